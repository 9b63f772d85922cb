import { anyNumberOf, LINE_END, LINE_START, literal, noneOf, oneOf, type Pattern, sequence } from './pattern';
import { PatternError, type SearchSpec } from './spec';
import { wordMembers } from './words';

/** One position of a picture. An escaped character is data, whatever code it looks like. */
export interface PictureItem {
  readonly character: string;
  readonly escaped: boolean;
}

export interface SearchPicture {
  /** `[` is the line's edge, and `{` the edge with any blanks beside it. */
  readonly leftEdge: '[' | '{' | undefined;
  readonly rightEdge: ']' | '}' | undefined;
  /** What stands between the edge codes; never empty. */
  readonly items: readonly PictureItem[];
}

const LETTERS = '\\p{L}\\p{M}';
const UNDISPLAYABLE = '\\p{C}\\p{Zl}\\p{Zp}';
const ANY_UNDISPLAYABLE = new RegExp(`[${UNDISPLAYABLE}]`, 'u');
const BLANKS = anyNumberOf(oneOf(' '));

const CODES: Readonly<Record<string, Pattern>> = {
  '=': noneOf(''),
  '^': noneOf(' '),
  '¬': noneOf(' '),
  '#': oneOf('0-9'),
  '-': noneOf('0-9'),
  '@': oneOf(LETTERS),
  '<': oneOf('\\p{Ll}'),
  '>': oneOf('\\p{Lu}\\p{Lt}'),
  $: noneOf(`${LETTERS}0-9 `),
  '.': oneOf(UNDISPLAYABLE),
};

const EDGES = { '[': [LINE_START], '{': [LINE_START, BLANKS], ']': [LINE_END], '}': [BLANKS, LINE_END] };

/** Resolves the escapes of a search picture, change picture or format. A final backslash is data. */
export function pictureItems(source: string): PictureItem[] {
  return Array.from(source.matchAll(/\\(.)|./gsu), ([whole, escaped]) => ({
    character: escaped ?? whole,
    escaped: escaped !== undefined,
  }));
}

function codeAmong<Code extends string>(item: PictureItem | undefined, codes: readonly Code[]): Code | undefined {
  return codes.find((code) => item?.character === code && !item.escaped);
}

export function parseSearchPicture(source: string): SearchPicture {
  const all = pictureItems(source);
  const leftEdge = codeAmong(all[0], ['[', '{']);
  const rightEdge = codeAmong(all.at(-1), [']', '}']);
  const items = all.slice(leftEdge ? 1 : 0, rightEdge ? -1 : undefined);
  if (items.length === 0) throw new PatternError(`The picture P'${source}' has no character to find`);
  for (const item of items) {
    const edge = codeAmong(item, ['[', '{', ']', '}']);
    if (!edge) continue;
    const place = '[{'.includes(edge) ? 'first' : 'last';
    throw new PatternError(`${edge} must come ${place} in a picture; write \\${edge} to find the character itself`);
  }
  return { leftEdge, rightEdge, items };
}

function itemPattern({ character, escaped }: PictureItem, spec: SearchSpec): Pattern {
  if (escaped) return literal(character, false);
  if (character === '&') return oneOf(wordMembers(spec.wordCharacters));
  if (character === '%') return noneOf(wordMembers(spec.wordCharacters));
  return CODES[character] ?? literal(character, spec.ignoreCase);
}

export function picturePattern(spec: SearchSpec): Pattern {
  const { leftEdge, rightEdge, items } = parseSearchPicture(spec.source);
  const edge = leftEdge ?? rightEdge;
  if (edge && (spec.left > 1 || spec.right !== Infinity || spec.anchored)) {
    throw new PatternError(`A picture with the edge code ${edge} can't be limited to columns`);
  }
  return sequence([
    ...(leftEdge ? EDGES[leftEdge] : []),
    ...items.map((item) => itemPattern(item, spec)),
    ...(rightEdge ? EDGES[rightEdge] : []),
  ]);
}

/** Whether `P'.'` would find something in the text. */
export function holdsUndisplayable(text: string): boolean {
  return ANY_UNDISPLAYABLE.test(text);
}
