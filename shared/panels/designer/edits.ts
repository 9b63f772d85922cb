// The designer's changes to a panel's text. Each is an ordinary edit.

import type { EditSession } from '../../session/edit-session';
import { excerpt, Refusal } from '../../session/message';
import { rectangleOf } from '../../session/selection';
import { characterCount, sliceColumns, spliceColumns } from '../../text/columns';
import { newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { readAttribute, traitsOf, type Traits } from '../ispf/attributes';
import type { Definition, Section } from '../ispf/definition';
import { sizeOf } from '../ispf/fields';
import { Layout, type Slot } from '../ispf/layout';
import { inFile, isName, namesIn, type Keywords } from '../ispf/source';
import { openDraft, placeIn, STANDARD } from './draft';

/** A slot, with its variable if it is an input or output field that has one. */
interface Spot extends Slot {
  readonly isField: boolean;
  readonly word: string;
  readonly name: string | undefined;
}

const SPARE_CHARACTERS = Array.from('~!{}^`|?@#$¬¢[]');
/** Where a field's name stands without an ampersand. */
const NAMES_FIELDS = /^\s*(IF\b.*?)?(\.CURSOR|\.ATTR|VGET|VPUT|REFRESH)\b|\b(FIELD|VAR|CMD|LENGTH|UPPER) *\(/i;

const plainTraits = (keywords: Keywords | undefined): Traits => traitsOf([keywords], () => '');

/** A panel's text as the edits see it. Unlike the preview, it bears fields that have no names yet. */
export class Outline {
  private constructor(
    private readonly edit: EditSession,
    private readonly definition: Definition,
    private readonly spots: readonly Spot[],
  ) {}

  static async of(edit: EditSession): Promise<Outline> {
    edit.requireChangeable();
    const { definition, member, dialog, logic } = await openDraft(edit, STANDARD);
    const zvars = namesIn(logic.controls.get('ZVARS') ?? '');
    const slots = await inFile(member, () => {
      const { columns } = sizeOf(definition, { valueOf: dialog.variables.get, room: STANDARD, inWindow: false });
      return [definition.body, ...definition.areas.values()].flatMap(
        ({ lines }) => new Layout(definition, lines, columns).slots,
      );
    });
    const spots = slots.map((slot): Spot => {
      const attribute = slot.carried ? undefined : definition.attributes.get(slot.character ?? '');
      const isField = attribute !== undefined && plainTraits(attribute.keywords).type !== 'TEXT';
      const word = /\S+/.exec(slot.text)?.[0].toUpperCase() ?? '';
      return { ...slot, isField, word, name: isField ? (word === 'Z' ? zvars.shift() : word || undefined) : undefined };
    });
    return new Outline(edit, definition, spots);
  }

  /** Makes a field the one where the cursor starts, and gives its name. */
  startCursorAt(wanted: string | undefined): string {
    const { name } = this.field(wanted);
    if (name === undefined) throw new Refusal('That field has no name yet; PANEL NAME gives it one');
    this.assignInInit('.CURSOR', name);
    return name;
  }

  /** A name that does not fit its field goes into .ZVARS. */
  rename(old: string | undefined, name: string): void {
    if (!isName(name) || name === 'Z' || name.length > 8) throw new Refusal(`${excerpt(name)} can't be a field's name`);
    const field = this.field(old);
    if (this.spots.some((it) => it.name === name && it !== field))
      throw new Refusal(`There is a field ${name} already`);
    const renamed = this.spots.filter((it) => it === field || (it.name !== undefined && it.name === field.name));
    const placeholders = this.spots.flatMap((spot) => {
      const word = renamed.includes(spot) ? this.writeName(spot, name) : spot.word;
      return spot.isField && word === 'Z' ? (renamed.includes(spot) ? name : (spot.name ?? [])) : [];
    });
    if (field.name !== undefined) this.renameMentions(field.name, name);
    if (placeholders.length > 0 || field.word === 'Z')
      this.assignInInit('.ZVARS', placeholders.length > 0 ? `'(${placeholders.join(' ')})'` : undefined);
  }

  /** Gives the selected text, or else the cursor's field, an attribute character with these keywords. */
  setAttribute(text: string): string {
    const { edit, definition } = this;
    const wanted = JSON.stringify(plainTraits(readAttribute({ text, number: 0 })));
    const known = [...definition.attributes].find(
      ([, { keywords }]) => JSON.stringify(plainTraits(keywords)) === wanted,
    )?.[0];
    const character = known ?? this.spareCharacter();
    const area = edit.selection ? rectangleOf(edit.selection) : edit.onCommandLine ? edit.lastSelected : undefined;
    if (!area) this.enclose(character, this.spotAt());
    for (let index = area?.from ?? 0; area && index < area.to; index++)
      this.enclose(character, { line: edit.lines.numberOf(index), left: area.left - 1, after: area.right + 1 });
    const attr = this.section('ATTR');
    const added = [...(attr ? [] : [')ATTR']), `  ${character} ${text}`];
    if (known === undefined)
      this.replaceLines(
        (attr?.header.number ?? definition.body.header.number - 1) + (attr?.lines.length ?? 0) + 1,
        0,
        added,
      );
    return character;
  }

  private section(wanted: string): Section | undefined {
    return this.definition.sections.find(({ name }) => name === wanted);
  }

  private spotAt(place = placeIn(this.edit)): Spot {
    const spot = this.spots.findLast(({ line, left }) => line === place?.line && left <= place.column);
    if (!spot) throw new Refusal('Put the cursor in the body of the panel first');
    return spot;
  }

  private field(name: string | undefined): Spot {
    const spot = name === undefined ? this.spotAt() : this.spots.find((it) => it.name === name);
    if (spot?.isField) return spot;
    throw new Refusal(
      name === undefined ? 'The cursor is on no input or output field' : `There is no field ${excerpt(name)}`,
    );
  }

  private change(line: number, rewrite: (text: string) => string): void {
    this.edit.buffer.update(this.edit.lines.indexOfNumber(line), (draft) => void (draft.text = rewrite(draft.text)));
  }

  private replaceLines(first: number, count: number, texts: readonly string[]): void {
    const { lines, buffer } = this.edit;
    const indexOf = (number: number): number =>
      number > lines.dataCount ? buffer.body.to : lines.indexOfNumber(number);
    buffer.splice({ from: indexOf(first), to: indexOf(first + count) }, Lines.of(texts.map((text) => newLine(text))));
  }

  /** Gives what it wrote: the name, or Z. */
  private writeName({ line, left, right, length }: Spot, name: string): string {
    const text = this.edit.lines.text(this.edit.lines.indexOfNumber(line));
    const old = /^ *[\w#$@]* */.exec(sliceColumns(text, left + 1, right))?.[0].length ?? 0;
    const endsLine = left + old >= characterCount(text.trimEnd());
    const word = name.length <= (endsLine ? length : old) ? name : 'Z';
    this.change(line, () => spliceColumns(text, left + 1, old, endsLine ? word : word.padEnd(old)));
    return word;
  }

  /** In the body a longer name takes the blanks after it, so that nothing moves. */
  private renameMentions(old: string, name: string): void {
    const word = `${old.replaceAll('$', '\\$')}(?![A-Z\\d#$@])`;
    const [variable, bare] = [new RegExp(`&${word}( *)`, 'gi'), new RegExp(`(?<![\\w#$@.&])${word}`, 'gi')];
    for (const { name: section, header, lines } of this.definition.sections) {
      const fixed = section === 'BODY' || section === 'AREA';
      const rewrite = (text: string, isHeader: boolean): string => {
        const named = text.replace(variable, (found, blanks: string) =>
          fixed && blanks.length > 1 ? `&${name} `.padEnd(found.length) : `&${name}${blanks}`,
        );
        return (isHeader || !fixed) && NAMES_FIELDS.test(text) ? named.replace(bare, () => name) : named;
      };
      for (const line of section === '' ? lines : [header, ...lines])
        this.change(line.number, (text) => rewrite(text, line === header));
    }
  }

  /** Replaces the assignment, or adds it, and )INIT too if need be. Without a value it only removes. */
  private assignInInit(target: string, value: string | undefined): void {
    const init = this.section('INIT');
    const added = value === undefined ? [] : [`  ${target} = ${value}`];
    const old = this.definition.init.find((it) => it.kind === 'assign' && it.target.text.toUpperCase() === target);
    if (init && old) {
      const rest = init.lines.filter(({ number }) => number >= old.line);
      return this.replaceLines(old.line, rest.findIndex(({ text }) => !text.endsWith('+')) + 1, added);
    }
    if (init) return this.replaceLines(init.header.number + 1, 0, added);
    const next = this.definition.sections.find(
      ({ name, header }) => name !== 'AREA' && header.number > this.definition.body.header.number,
    );
    this.replaceLines(next?.header.number ?? this.edit.lines.dataCount + 1, 0, [')INIT', ...added]);
  }

  private spareCharacter(): string {
    const { body, areas, attributes } = this.definition;
    const used = [body, ...areas.values()]
      .flatMap(({ header, lines }) => [header, ...lines].map(({ text }) => text))
      .join('');
    const spare = SPARE_CHARACTERS.find((it) => !attributes.has(it) && !used.includes(it));
    if (spare === undefined) throw new Refusal('The body uses every character that could be an attribute');
    return spare;
  }

  /** Puts the character in column `left`, and in column `after` the attribute that held there before. */
  private enclose(character: string, { line, left, after }: { line: number; left: number; after?: number }): void {
    const { attributes } = this.definition;
    const former = this.spotAt({ line, column: after ?? left }).character ?? '+';
    this.change(line, (text) => {
      const at = (column: number): string => sliceColumns(text, column, column).trim();
      if (left < 1 || (at(left) !== '' && !attributes.has(at(left))))
        throw new Refusal(`Line ${line} needs a blank before the text, where its attribute goes`);
      const opened = spliceColumns(text, left, 1, character);
      return after !== undefined && at(after) === '' ? spliceColumns(opened, after, 1, former) : opened;
    });
  }
}
