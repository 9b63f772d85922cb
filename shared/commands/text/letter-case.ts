import { recase, type LetterCase } from '../../search/characters';

export type CaseChange = LetterCase | 'sentence' | 'title';

/** Only blanks part words, so `o'brien` and `year-end` each have one initial. */
const WORD = /[^ \t]+/g;
const SENTENCE_END = /[.?!]$/;

function capitalise(word: string): string {
  const [initial = ''] = word;
  return recase(initial, 'upper') + word.slice(initial.length);
}

/**
 * Makes a function that changes the case of one text after another, without moving a column. A sentence runs on from
 * one text to the next, so each command needs a converter of its own.
 */
export function caseConverter(change: CaseChange): (text: string) => string {
  if (change === 'upper' || change === 'lower') return (text) => recase(text, change);
  let beginsSentence = true;
  return (text) =>
    recase(text, 'lower').replace(WORD, (word) => {
      const hasCapital = change === 'title' || beginsSentence;
      beginsSentence = SENTENCE_END.test(word);
      return hasCapital ? capitalise(word) : word;
    });
}
