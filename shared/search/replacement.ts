import { type LetterCase, recase } from './characters';
import { parseSearchPicture, type PictureItem, pictureItems, type SearchPicture } from './picture';
import { PatternError, type SearchSpec } from './spec';

type Replace = (found: string) => string;

/** One position of a change picture or format. 'copy' converts one character found, and 'insert' the whole string. */
type Step =
  | { readonly type: 'copy' | 'insert'; readonly convert: Replace }
  | { readonly type: 'indent' | 'trailing' }
  | { readonly type: 'bar' };

const asFound: Replace = (text) => text;
const upper: Replace = (text) => recase(text, 'upper');
const lower: Replace = (text) => recase(text, 'lower');

const CODES: Readonly<Record<string, Step>> = {
  '=': { type: 'copy', convert: asFound },
  '>': { type: 'copy', convert: upper },
  '<': { type: 'copy', convert: lower },
  '~': { type: 'copy', convert: () => '' },
  '!': { type: 'insert', convert: asFound },
  '!=': { type: 'insert', convert: asFound },
  '!>': { type: 'insert', convert: upper },
  '!<': { type: 'insert', convert: lower },
  '»': { type: 'insert', convert: upper },
  '«': { type: 'insert', convert: lower },
  '{': { type: 'indent' },
  '}': { type: 'trailing' },
  '|': { type: 'bar' },
};

function parseSteps(source: string): Step[] {
  const items = pictureItems(source);
  const isCode = (item: PictureItem | undefined): item is PictureItem => item?.escaped === false;
  const steps: Step[] = [];
  for (let item = items.shift(); item; item = items.shift()) {
    const { character, escaped } = item;
    const pair = !escaped && isCode(items[0]) ? CODES[character + items[0].character] : undefined;
    if (pair) items.shift();
    steps.push(pair ?? (escaped ? undefined : CODES[character]) ?? { type: 'insert', convert: () => character });
  }
  return steps;
}

/** The blanks that the search picture's `{` and `}` matched. */
function edgeBlanks(found: string, picture: SearchPicture | undefined): { indent: number; trailing: number } {
  const spare = found.length - (picture?.items.length ?? 0);
  let indent = 0;
  let trailing = 0;
  if (picture?.leftEdge === '{') while (indent < spare && found[indent] === ' ') indent++;
  if (picture?.rightEdge === '}') while (indent + trailing < spare && found.at(-1 - trailing) === ' ') trailing++;
  return { indent, trailing };
}

/** `atBar` is told the length of the result when it comes to a bar, which takes up a position of a picture. */
function compilePicture(
  kind: 'picture' | 'format',
  steps: readonly Step[],
  search: SearchSpec,
  atBar?: (length: number) => void,
): Replace {
  const picture = search.kind === 'picture' ? parseSearchPicture(search.source) : undefined;
  const copies = steps.some((step) => step.type === 'copy');
  const replace: Replace = (found) => {
    const blanks = edgeBlanks(found, picture);
    const characters = copies ? Array.from(found) : [];
    let position = 0;
    let result = '';
    for (const step of steps) {
      if (step.type === 'copy') {
        const character = characters[position++];
        if (character !== undefined) result += step.convert(character);
        else throw new PatternError(`The ${kind} needs character ${position} of a string of ${characters.length}`);
      } else if (step.type === 'insert') {
        result += step.convert(found);
        if (kind === 'picture') position++;
      } else if (step.type === 'bar') {
        atBar?.(result.length);
        if (kind === 'picture') position++;
      } else {
        result += ' '.repeat(blanks[step.type]);
        // A leading { stands opposite the search picture's, so the codes after it line up with the text.
        if (step.type === 'indent' && position === 0) position = blanks.indent;
      }
    }
    return result;
  };
  // Where every match has the same length, a copy code past its end is refused before anything is searched.
  if (search.kind === 'text') replace(search.source);
  else if (picture && picture.leftEdge !== '{' && picture.rightEdge !== '}') replace('x'.repeat(picture.items.length));
  return replace;
}

function caseOf(character: string): LetterCase | undefined {
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return 'upper';
  return /\p{Ll}/u.test(character) ? 'lower' : undefined;
}

/** Each character takes the case of the one it replaces, and a longer string goes on as the last letter was. */
export function compileConformant(source: string): Replace {
  const characters = Array.from(recase(source, 'lower'));
  return (found) => {
    const cases = Array.from(found, caseOf);
    const tail = cases.findLast((letterCase) => letterCase !== undefined);
    const caseAt = (index: number): LetterCase => (index < cases.length ? cases[index] : tail) ?? 'lower';
    return characters.map((character, index) => recase(character, caseAt(index))).join('');
  };
}

/**
 * The function from the text found to its replacement; 'conform' is the T'..' change string. A fault is thrown as a
 * PatternError: at once, or from the function where it depends on the match.
 */
export function compileReplacement(
  kind: 'text' | 'conform' | 'picture' | 'format',
  source: string,
  search: SearchSpec,
): (found: string) => string {
  if (kind === 'text') return () => source;
  if (kind === 'conform') return compileConformant(source);
  // Only SPLIT gives the bar a meaning; other commands pass over it.
  return compilePicture(
    kind,
    parseSteps(source).filter(({ type }) => type !== 'bar'),
    search,
  );
}

/** As `compileReplacement`, for SPLIT: the function gives the text before the picture's one bar, and the text after. */
export function compileSplit(
  kind: 'picture' | 'format',
  source: string,
  search: SearchSpec,
): (found: string) => [string, string] {
  const steps = parseSteps(source);
  if (steps.filter(({ type }) => type === 'bar').length !== 1)
    throw new PatternError(`The ${kind} must have exactly one |, where the line is to break`);
  let bar = 0;
  const replace = compilePicture(kind, steps, search, (length) => (bar = length));
  return (found) => {
    const text = replace(found);
    return [text.slice(0, bar), text.slice(bar)];
  };
}
