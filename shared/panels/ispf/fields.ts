// A definition and its variables, made into a panel for the engine.

import { recase } from '../../search/characters';
import type { Size } from '../../session/edit-session';
import { excerpt, plural } from '../../session/message';
import type { Area, Field } from '../panel';
import { traitsOf, type Traits } from './attributes';
import type { Definition } from './definition';
import { Layout, rowWidth, type Region, type Slot } from './layout';
import { Flaw, isName, substituted, type Keywords, type Lookup, type SourceLine } from './source';

export interface PanelField extends Field {
  readonly traits: Traits;
  readonly slot: Slot;
}

export interface Form {
  readonly rows: number;
  readonly cells: number;
  readonly fields: readonly Field[];
  readonly areas: readonly Area[];
  /** Those of the body, then those of each area. */
  readonly all: readonly PanelField[];
  readonly commandField: string | undefined;
}

/** What the statements have made of the panel so far. */
interface Tailoring {
  readonly valueOf: Lookup;
  /** What an input or output field shows. */
  readonly shownIn: Lookup;
  readonly zvars: readonly string[];
  /** By a field's name, and by an attribute character. */
  readonly overrides: ReadonlyMap<string, Keywords>;
  readonly characterOverrides: ReadonlyMap<string, Keywords>;
  /** The room that the panel has. */
  readonly room: Size;
  readonly inWindow: boolean;
}

const PLAIN_TEXT: Keywords = new Map([
  ['TYPE', 'TEXT'],
  ['INTENS', 'LOW'],
]);
const LARGEST = 500;

/** WINDOW, else WIDTH, else 80 cells or the longest row. `rows` is what an area may grow to fill. */
export function sizeOf(
  { options, body }: Definition,
  { valueOf, room, inWindow }: Pick<Tailoring, 'valueOf' | 'room' | 'inWindow'>,
): Size {
  const numbers = (keyword: string): number[] => {
    const values = substituted(options.get(keyword) ?? '', valueOf).match(/[^\s,]+/g) ?? [];
    if (values.every((value) => Number(value) >= 1 && Number(value) <= LARGEST))
      return values.map((it) => parseInt(it));
    throw new Flaw(body.header.number, `${keyword} takes numbers from 1 to ${LARGEST}`);
  };
  const [width = numbers('WIDTH')[0], depth] = numbers('WINDOW');
  const widths = body.lines.map(({ text }) => rowWidth(text, options.get('EXPAND') ?? ''));
  const longest = widths.reduce((most, it) => Math.max(most, Math.min(it, LARGEST)), inWindow ? 76 : 80);
  return { columns: width ?? longest, rows: inWindow ? Math.min(depth ?? 22, room.rows - 2) : room.rows };
}

class Builder {
  readonly all: PanelField[] = [];
  private placeholders = 0;
  private shots = 0;

  constructor(
    private readonly definition: Definition,
    private readonly tailoring: Tailoring,
  ) {}

  fieldsOf(slots: readonly Slot[]): PanelField[] {
    const fields: PanelField[] = [];
    let open: PanelField | undefined;
    slots.forEach((slot, at) => {
      const blank = slot.text.trim() === '';
      if (slot.carried && blank && open) {
        open = { ...open, length: open.length + slot.length };
        fields[fields.length - 1] = open;
        return;
      }
      const field = this.fieldOf(slot, slots[at + 1]?.carried ? undefined : slots[at + 1]);
      if (field) fields.push(field);
      open = field?.traits.type === 'TEXT' ? undefined : field;
    });
    for (const field of fields) this.all.push(field);
    return fields;
  }

  /** Too many names matter only where a conditional line has taken a field away. */
  checkPlaceholders(): void {
    const { dropped } = this.definition;
    const lost = dropped.find(({ text }) => /(?<![A-Z\d])Z(?![A-Z\d])/i.test(text));
    if (lost && this.placeholders < this.tailoring.zvars.length)
      throw new Flaw(lost.number, '.ZVARS names a field of this line, which its <IF> has dropped');
  }

  private traits(character: string | undefined, name = ''): Traits {
    const { valueOf, overrides, characterOverrides } = this.tailoring;
    const own = this.definition.attributes.get(character ?? '')?.keywords ?? PLAIN_TEXT;
    return traitsOf([own, characterOverrides.get(character ?? ''), overrides.get(name)], valueOf);
  }

  private fieldOf(slot: Slot, next: Slot | undefined): PanelField | undefined {
    const base = this.traits(slot.character);
    const { row, cell, length } = slot;
    const blank = slot.text.trim() === '';
    if (base.type === 'TEXT' || slot.carried || blank) {
      const traits = base.type === 'TEXT' ? base : this.traits(undefined);
      const name = traits.selectable && !blank ? `ZPS00${`${++this.shots}`.padStart(3, '0')}` : undefined;
      if (blank && (slot.carried || !traits.look.hilite)) return undefined;
      const text = substituted(slot.text, this.tailoring.valueOf);
      const { look, hidden, selectable } = traits;
      return { row, cell, length, name, text, look, hidden, selectable, traits, slot };
    }
    const name = this.nameOf(slot);
    const traits = this.traits(slot.character, name);
    const { look, hidden, pad, numeric, selectable } = traits;
    const following = next && this.traits(next.character);
    const value = this.tailoring.shownIn(name);
    const justified = traits.justify === 'ASIS' ? value.trimEnd() : value.trim();
    const input = traits.type === 'INPUT';
    const text = input && justified !== '' && traits.justify === 'RIGHT' ? justified.padStart(length) : justified;
    const limit = substituted(this.definition.scrolling.get(name)?.get('LEN') ?? '', this.tailoring.valueOf);
    return {
      row,
      cell,
      length,
      name,
      look,
      hidden,
      pad,
      numeric,
      selectable,
      traits,
      slot,
      input,
      text: traits.capsOut ? recase(text, 'upper') : text,
      rightAligned: traits.justify === 'RIGHT',
      skips: following !== undefined && (following.skip || following.type === 'INPUT'),
      limit: Number(limit) > length ? Number(limit) : undefined,
    };
  }

  private nameOf({ text, line, character }: Slot): string {
    const word =
      /[^\s]+/
        .exec(text)?.[0]
        .replace(/^&|\.$/g, '')
        .toUpperCase() ?? '';
    if (!isName(word)) throw new Flaw(line, `${character} starts a field, but ${excerpt(word)} can't be its name`);
    if (word !== 'Z') return word;
    const { zvars } = this.tailoring;
    const name = zvars[this.placeholders++];
    if (name === undefined)
      throw new Flaw(line, `.ZVARS has ${plural(zvars.length, 'name')}, too few for the Z fields`);
    if (!isName(name)) throw new Flaw(line, `.ZVARS names this field ${excerpt(name)}, which is no variable`);
    return name;
  }
}

/** An area that is too long gives its first row to the sign that there is more. */
function areaOf(region: Region, lines: readonly SourceLine[], fields: readonly Field[]): [Area, Field[]] {
  const signed = lines.length > region.rows && region.rows > 1 ? 1 : 0;
  const { cell, cells } = region;
  const [row, rows, total] = [region.row + signed, region.rows - signed, lines.length];
  const area = {
    row,
    cell,
    rows,
    cells,
    total,
    top: 0,
    fieldsOn: (at: number) => fields.filter((it) => it.row === at),
  };
  const sign: Field = {
    row: region.row,
    cell,
    length: cells - 1,
    look: { colour: 'white' },
    rightAligned: true,
    get text() {
      return `More: ${area.top > 0 ? '-' : ' '} ${area.top + rows < total ? '+' : ' '}`;
    },
  };
  return [area, signed ? [sign] : []];
}

/** Blank lines at the end take no room. */
function trimmed(lines: readonly SourceLine[]): readonly SourceLine[] {
  return lines.slice(0, lines.findLastIndex(({ text }) => text !== '') + 1);
}

/** Repeats the last row of the area that may grow, until the body fills its depth. */
function grown(layout: Layout, spare: number): { regions: Region[]; slots: Slot[]; added: number } {
  const grower = layout.regions.find(({ grows }) => grows);
  const added = grower ? Math.max(0, spare) : 0;
  const end = grower ? grower.row + grower.rows : Infinity;
  const moved = <T extends { row: number }>(it: T): T => (it.row >= end ? { ...it, row: it.row + added } : it);
  const regions = layout.regions.map((it) => (it === grower ? { ...it, rows: it.rows + added } : moved(it)));
  return { regions, slots: layout.slots.map(moved), added };
}

export function formOf(definition: Definition, tailoring: Tailoring): Form {
  const size = sizeOf(definition, tailoring);
  const lines = trimmed(definition.body.lines);
  const { regions, slots, added } = grown(new Layout(definition, lines, size.columns), size.rows - lines.length);
  const builder = new Builder(definition, tailoring);
  const fields: Field[] = builder.fieldsOf(slots);
  const areas = [...definition.areas].flatMap(([name, section]) => {
    const region = regions.find((it) => it.name === name);
    if (!region) return [];
    const content = trimmed(section.lines);
    const [area, sign] = areaOf(region, content, builder.fieldsOf(new Layout(definition, content, region.cells).slots));
    fields.push(...sign);
    return area;
  });
  builder.checkPlaceholders();
  const { all } = builder;
  const named = definition.options.get('CMD')?.toUpperCase();
  const inputs = all.filter(({ input }) => input);
  const first = inputs.find(({ name }) => name === 'ZCMD') ?? inputs[0];
  const commandField = named === undefined ? first?.name : named || undefined;
  const rows = Math.max(lines.length + added, tailoring.inWindow ? size.rows : 0);
  return { rows, cells: size.columns, fields, areas, all, commandField };
}
