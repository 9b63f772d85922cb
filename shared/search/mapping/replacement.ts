import { countCharacters } from '../characters';
import { PatternError } from '../spec';
import { mapCharacters } from './characters';
import { inOrder } from './columns';
import { applyCaseCode, upperCase } from './letter-case';
import type { ItemCompiler, Operands } from './operands';
import { checkLength, copyColumns, modifyColumns, type Run, spend, type Step } from './run';
import { casedReplacement, ignoresCase, readPair, type StringPair } from './string-pair';

/** The text as it is compared. Its offsets are those of `text`. */
function folded(text: string, ignoreCase: boolean | undefined, run: Run): string {
  return (ignoreCase ?? run.ignoreCase) ? upperCase(text) : text;
}

/** Looks a character up in `characters`, giving its last place there. */
function characterIndex(
  characters: string,
  ignoreCase: boolean | undefined,
): (character: string, run: Run) => number | undefined {
  const places = (text: string): Map<string, number> => new Map(Array.from(text, (each, place) => [each, place]));
  const exact = places(characters);
  const caseless = places(upperCase(characters));
  return (character, run) =>
    (ignoreCase ?? run.ignoreCase) ? caseless.get(upperCase(character)) : exact.get(character);
}

export function replaceCharacters(operands: Operands): Step {
  const pair = readPair(operands);
  const after = [...pair.second];
  if (countCharacters(pair.first) !== after.length) {
    throw new PatternError('it needs as many characters after the = as before it');
  }
  const indexOf = characterIndex(pair.first, pair.ignoreCase);
  return modifyColumns(operands.resultColumns(), (text, run) =>
    mapCharacters(text, (character) => {
      const index = indexOf(character, run);
      return index === undefined ? character : casedReplacement(after[index] ?? '', character, pair, run);
    }),
  );
}

export function deleteCharacters(operands: Operands): Step {
  const list = operands.requiredQuoted('the characters to delete');
  const characters = operands.decode(list);
  if (characters === '') throw new PatternError('the list of characters is empty');
  const indexOf = characterIndex(characters, ignoresCase(list));
  return modifyColumns(operands.resultColumns(), (text, run) =>
    mapCharacters(text, (character) => (indexOf(character, run) === undefined ? character : '')),
  );
}

type Occurrences = 'all' | 'leftmost' | 'rightmost';

function replaceIn(text: string, pair: StringPair, which: Occurrences, run: Run): string {
  const searched = folded(text, pair.ignoreCase, run);
  const wanted = folded(pair.first, pair.ignoreCase, run);
  // At worst a search compares all of `wanted` at each place.
  spend(run, (text.length * wanted.length) / 100);
  let replaced = '';
  let done = 0;
  let start = which === 'rightmost' ? searched.lastIndexOf(wanted) : searched.indexOf(wanted);
  while (start >= 0) {
    const end = start + wanted.length;
    replaced += text.slice(done, start) + casedReplacement(pair.second, text.slice(start, end), pair, run);
    checkLength(run, replaced.length);
    done = end;
    start = which === 'all' ? searched.indexOf(wanted, end) : -1;
  }
  return replaced + text.slice(done);
}

export function replaceString(which: Occurrences): ItemCompiler {
  return (operands) => {
    const pair = readPair(operands);
    return modifyColumns(operands.resultColumns(), (text, run) => replaceIn(text, pair, which, run));
  };
}

function exchanged(text: string, pair: StringPair, run: Run): string | undefined {
  const value = folded(text, pair.ignoreCase, run);
  if (value === folded(pair.first, pair.ignoreCase, run)) return casedReplacement(pair.second, text, pair, run);
  if (value === folded(pair.second, pair.ignoreCase, run)) return casedReplacement(pair.first, text, pair, run);
  return undefined;
}

/** Unlike the other copying items, X with a dot works in place. */
export function exchange(operands: Operands): Step {
  const pair = readPair(operands);
  if (pair.second === '') throw new PatternError("it needs two strings, as in X'one=two'");
  const columns = operands.columns();
  if (columns.dotted) {
    return modifyColumns(columns, (text, run) => exchanged(inOrder(text, columns), pair, run) ?? text);
  }
  return copyColumns(columns, (text, run) => exchanged(text, pair, run) ?? applyCaseCode(text, run.caseCode));
}
