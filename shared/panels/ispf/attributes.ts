// The )ATTR section, and what its keywords come to.

import { encodingNamed } from '../../codec/encoding';
import type { Colour, Hilite } from '../../screen/screen';
import { excerpt } from '../../session/message';
import type { Look } from '../panel';
import { Flaw, readKeywords, substituted, unquoted, type Keywords, type Lookup, type SourceLine } from './source';

export interface Attribute {
  /** 0 for one that is predefined. */
  readonly line: number;
  readonly keywords: Keywords;
}

const PREDEFINED = ['TYPE(TEXT) INTENS(HIGH)', 'TYPE(TEXT) INTENS(LOW)', 'TYPE(INPUT) INTENS(HIGH)'];

/** What each of CUA's types stands for. */
const CUA_TYPES: Readonly<Record<string, Keywords>> = Object.fromEntries(
  Object.entries({
    'NEF CEF LEF': 'TYPE(INPUT) COLOR(TURQ) HILITE(USCORE) CAPS(OFF)',
    EE: 'TYPE(INPUT) COLOR(YELLOW) HILITE(REVERSE) CAPS(OFF)',
    VOI: 'TYPE(OUTPUT) COLOR(TURQ) CAPS(OFF)',
    LI: 'TYPE(OUTPUT) COLOR(WHITE) CAPS(OFF)',
    LID: 'TYPE(OUTPUT) COLOR(GREEN) CAPS(OFF)',
    PS: 'TYPE(TEXT) COLOR(TURQ) PAS(ON)',
    'PT CH ABSL WASL SUC GRPBOX': 'TYPE(TEXT) COLOR(BLUE)',
    'FP NT PIN CHAR': 'TYPE(TEXT) COLOR(GREEN)',
    'AB SAC SI RP SC': 'TYPE(TEXT) COLOR(WHITE)',
    ET: 'TYPE(TEXT) COLOR(TURQ)',
    CT: 'TYPE(TEXT) COLOR(YELLOW)',
    WT: 'TYPE(TEXT) COLOR(RED)',
    'DATAIN DATAOUT': 'TYPE(TEXT)',
  }).flatMap(([names, text]) => names.split(' ').map((name) => [name, readKeywords({ text, number: 0 })])),
);

export const CHOICES: Readonly<Record<string, readonly string[]>> = {
  TYPE: ['INPUT', 'TEXT', 'OUTPUT', ...Object.keys(CUA_TYPES)],
  INTENS: ['HIGH', 'LOW', 'NON'],
  COLOR: ['WHITE', 'RED', 'BLUE', 'GREEN', 'PINK', 'YELLOW', 'TURQ'],
  HILITE: ['USCORE', 'REVERSE', 'BLINK'],
  CAPS: ['ON', 'OFF', 'IN', 'OUT'],
  JUST: ['LEFT', 'RIGHT', 'ASIS'],
  SKIP: ['OFF', 'ON'],
  PAS: ['OFF', 'ON'],
  AREA: ['SCRL', 'DYNAMIC', 'GRAPHIC'],
  EXTEND: ['OFF', 'ON'],
};

/** Real panels shorten and lengthen values, as in HI and TURQUOISE. */
function choiceOf(keyword: string, typed: string): string | undefined {
  const [choices = [], value] = [CHOICES[keyword], typed.trim().toUpperCase()];
  if (value === '' || choices.includes(value)) return value || undefined;
  return choices.find((choice) => choice.startsWith(value) || (choice.length > 2 && value.startsWith(choice)));
}

/** Reads an attribute's keywords, and refuses a value that none can have. */
export function readAttribute(line: SourceLine): Map<string, string> {
  const keywords = readKeywords(line);
  for (const [keyword, value] of keywords) {
    const choices = CHOICES[keyword];
    if (!choices || /^(&|$|NONE$)/i.test(value) || choiceOf(keyword, value)) continue;
    throw new Flaw(line.number, `${keyword} takes ${choices.slice(0, 7).join(', ')}; not ${excerpt(value)}`);
  }
  return keywords;
}

/** Two hex digits are an EBCDIC code, which a download may or may not have translated. */
function charactersOf(written: string): string[] {
  if (!/^[\dA-F]{2}$/i.test(written)) return [written];
  const code = parseInt(written, 16);
  const translated = encodingNamed('EBCDIC').decode(Uint8Array.of(code));
  return code < 0x20 ? [String.fromCharCode(code), translated] : [translated];
}

const DEFINITION = /^ *(?!\/\*)([\dA-Fa-f]{2}|[^ ])(?: +|$|(?=TYPE\(|AREA\())(?!\()(.*)$/su;

export function readAttributes(defaults: string, lines: readonly SourceLine[]): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  Array.from(defaults).forEach((character, i) => {
    attributes.set(character, { line: 0, keywords: readKeywords({ text: PREDEFINED[i] ?? '', number: 0 }) });
  });
  let latest: Map<string, string> | undefined;
  for (const { text, number } of lines) {
    const [, written, rest = text] = DEFINITION.exec(text) ?? [];
    const keywords = readAttribute({ text: rest, number });
    if (written !== undefined) {
      latest = keywords;
      for (const character of charactersOf(written)) attributes.set(character, { line: number, keywords });
    } else if (keywords.size > 0 && (!latest || [...keywords.values()].includes('')))
      throw new Flaw(number, 'An attribute is one character, then keywords such as TYPE(INPUT)');
    else for (const [keyword, value] of keywords) latest?.set(keyword, value);
  }
  return attributes;
}

export interface Traits {
  readonly type: string;
  readonly look: Look;
  readonly hidden: boolean;
  readonly capsIn: boolean;
  readonly capsOut: boolean;
  readonly justify: string;
  readonly pad: string | undefined;
  readonly skip: boolean;
  readonly numeric: boolean;
  readonly selectable: boolean;
}

function padOf(written: string): string | undefined {
  const pad = unquoted(written);
  return Array.from(pad).length === 1 && pad !== ' ' ? pad : undefined;
}

/** Later sets of keywords override earlier ones. A keyword's value may be a variable. */
export function traitsOf(layers: readonly (Keywords | undefined)[], valueOf: Lookup): Traits {
  const own = new Map(layers.flatMap((keywords) => [...(keywords ?? [])]));
  const written = (keyword: string): string => substituted(own.get(keyword) ?? '', valueOf);
  const cua = CUA_TYPES[choiceOf('TYPE', written('TYPE')) ?? ''];
  const choice = (keyword: string): string | undefined => choiceOf(keyword, written(keyword)) ?? cua?.get(keyword);
  const type = cua?.get('TYPE') ?? choice('TYPE') ?? 'INPUT';
  const [intensity = 'HIGH', caps = 'ON'] = [choice('INTENS'), choice('CAPS')];
  const [bright, dim] = type === 'INPUT' ? ['RED', 'GREEN'] : ['WHITE', 'BLUE'];
  const colour = (choice('COLOR') ?? (intensity === 'HIGH' ? bright : dim)).toLowerCase() as Colour;
  return {
    type,
    look: { colour, hilite: choice('HILITE')?.toLowerCase() as Hilite | undefined },
    hidden: intensity === 'NON',
    capsIn: caps === 'ON' || caps === 'IN',
    capsOut: caps === 'ON' || caps === 'OUT',
    justify: choice('JUST') ?? 'LEFT',
    pad: padOf(written('PAD') || written('PADC')),
    skip: choice('SKIP') === 'ON',
    numeric: written('NUMERIC').toUpperCase() === 'ON',
    selectable: choice('PAS') === 'ON',
  };
}
