// Where the fields of )BODY and )AREA lie.

import { excerpt } from '../../session/message';
import { cellWidth } from '../../text/cells';
import type { Box } from '../panel';
import type { Attribute } from './attributes';
import type { Definition } from './definition';
import { Flaw, type SourceLine } from './source';

/** One character of a row, with its column in the source line. */
interface Glyph {
  readonly character: string;
  readonly column: number;
}

/** What an attribute character governs on one row, or for a field that goes on past the row's end, from there. */
export interface Slot {
  readonly character: string | undefined;
  readonly row: number;
  readonly cell: number;
  length: number;
  text: string;
  readonly line: number;
  /** The columns of the source line: its attribute character's, and its last. */
  readonly left: number;
  right: number;
  /** It has no attribute character of its own, and goes on with the last one of the rows above. */
  readonly carried: boolean;
}

export interface Region extends Box {
  readonly name: string;
  readonly line: number;
  readonly grows: boolean;
  rows: number;
}

const widthOf = ({ character }: Glyph): number => (character < '\xa0' ? 1 : cellWidth(character.codePointAt(0) ?? 0));
const totalWidth = (glyphs: readonly Glyph[]): number => glyphs.reduce((sum, glyph) => sum + widthOf(glyph), 0);

/** EXPAND: what stands between the two characters is repeated, so that the row is `cells` wide. */
export function expanded(text: string, expand: string, cells: number): Glyph[] {
  const [opener, closer] = Array.from(expand);
  const glyphs = Array.from(text, (character, i): Glyph => ({ character, column: i + 1 }));
  const parts: Glyph[][] = [];
  for (let at = 0; ;) {
    const start = glyphs.findIndex(({ character }, i) => i >= at && character === opener);
    const end = start < 0 ? -1 : glyphs.findIndex(({ character }, i) => i > start && character === closer);
    parts.push(glyphs.slice(at, end < 0 ? undefined : start));
    if (end < 0) break;
    parts.push(end > start + 1 ? glyphs.slice(start + 1, end) : [{ character: ' ', column: end }]);
    at = end + 1;
  }
  const count = (parts.length - 1) / 2;
  const spare = Math.max(0, cells - totalWidth(parts.filter((_, i) => i % 2 === 0).flat()));
  return parts.flatMap((part, i) => {
    if (i % 2 === 0) return part;
    const share = Math.floor((spare + (i - 1) / 2) / count);
    return Array.from(
      { length: Math.floor((share * part.length) / totalWidth(part)) },
      (_, n) => part[n % part.length]!,
    );
  });
}

export function rowWidth(text: string, expand: string): number {
  return totalWidth(expanded(text, expand, 0));
}

function areaKind(attribute: Attribute | undefined): string | undefined {
  return attribute?.keywords.get('AREA')?.toUpperCase();
}

export class Layout {
  readonly slots: Slot[] = [];
  readonly regions: Region[] = [];

  constructor(
    private readonly definition: Definition,
    lines: readonly SourceLine[],
    private readonly cells: number,
  ) {
    const expand = definition.options.get('EXPAND') ?? '';
    lines.forEach(({ text, number }, row) => this.scan(expanded(text, expand, cells), row, number));
  }

  private scan(glyphs: readonly Glyph[], row: number, line: number): void {
    const open = (character: string | undefined, cell: number, left: number, carried: boolean): Slot => {
      const slot = { character, row, cell, length: 0, text: '', line, left, right: left, carried };
      this.slots.push(slot);
      return slot;
    };
    let slot = open(this.slots.at(-1)?.character, 0, 0, true);
    for (let at = 0, cell = 0; at < glyphs.length && cell < this.cells; at++) {
      const glyph = glyphs[at]!;
      const attribute = this.definition.attributes.get(glyph.character);
      if (!attribute) {
        slot.text += glyph.character;
        slot.right = glyph.column;
        cell += widthOf(glyph);
        continue;
      }
      slot.length = cell - slot.cell;
      const inside = areaKind(attribute) ? this.region(glyphs.slice(at), { row, cell, line }) : [glyph];
      at += inside.length - 1;
      cell += totalWidth(inside);
      slot = open(areaKind(attribute) ? undefined : glyph.character, cell, glyph.column, false);
    }
    slot.length = Math.max(0, this.cells - slot.cell);
  }

  /** Notes the row of an area that the glyphs start with, and returns those that it takes. */
  private region(glyphs: readonly Glyph[], place: { row: number; cell: number; line: number }): readonly Glyph[] {
    const { row, cell, line } = place;
    const edge = glyphs[0]?.character ?? '';
    const attribute = this.definition.attributes.get(edge);
    if (areaKind(attribute) !== 'SCRL') throw new Flaw(line, `AREA(${areaKind(attribute)}) is not supported`);
    const end = glyphs.findIndex(({ character }, at) => at > 0 && character === edge);
    const inside = end < 0 ? glyphs : glyphs.slice(0, end + 1);
    const text = inside.map(({ character }) => (character === edge ? ' ' : character)).join('');
    const name = /[\w#$@]+/.exec(text)?.[0].toUpperCase();
    const above = this.regions.find((region) => region.cell === cell && region.row + region.rows === row);
    if (above && name === undefined) above.rows++;
    else if (name !== undefined && this.definition.areas.has(name)) {
      const cells = Math.min(end < 0 ? Infinity : totalWidth(inside), this.cells - cell);
      const grows = attribute?.keywords.get('EXTEND')?.toUpperCase() === 'ON';
      this.regions.push({ name, line, row, cell, rows: 1, cells, grows });
    } else
      throw new Flaw(line, name ? `There is no )AREA ${excerpt(name)}` : 'An area needs its name on its first row');
    return inside;
  }
}
