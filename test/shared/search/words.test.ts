import { describe, expect, it } from 'vitest';
import { PatternError } from '../../../shared/search/spec';
import { wordCharacterTest } from '../../../shared/search/words';

describe('the WORD line', () => {
  it.each([
    ['A-Z a-z 0-9', 'Az7Éß字٣𐐀', ' _-€\udc80'],
    ['  ', 'Az7', '_'],
    ['A-Z', 'AÉ', 'aé1'],
    ['a-f ñ', 'añ', 'gé'],
    ['FF 30-39 5f - ] ^ \\', 'ÿ5_-]^\\', 'F'],
    ['00-7F 20', '\t!', ' '],
    ['--/ 😀', '-./😀', ','],
  ])('%s holds %s', (wordLine, words, delimiters) => {
    expect([...words, ...delimiters].filter(wordCharacterTest(wordLine)).join('')).toBe(words);
  });

  it.each(['Z-A', '0-39', '30-9', 'GG', 'abc'])('refuses %s', (wordLine) => {
    expect(() => wordCharacterTest(wordLine)).toThrow(PatternError);
  });
});
