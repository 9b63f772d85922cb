import { recase } from '../characters';
import { mapCharacters } from './characters';

/** Upper, lower, inverted, as is. */
export type CaseCode = '>' | '<' | '><' | '<>';

export const upperCase = (text: string): string => recase(text, 'upper');
export const lowerCase = (text: string): string => recase(text, 'lower');

export function invertCase(text: string): string {
  return mapCharacters(text, (character) => (isUpper(character) ? lowerCase(character) : upperCase(character)));
}

function isUpper(character: string): boolean {
  return character.toLowerCase() !== character;
}

function isLetter(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

export function applyCaseCode(text: string, code: CaseCode): string {
  if (code === '<>') return text;
  if (code === '><') return invertCase(text);
  return code === '>' ? upperCase(text) : lowerCase(text);
}

/** A word begins only at the start or after a blank. */
export function titleCase(text: string): string {
  let previous = ' ';
  return mapCharacters(lowerCase(text), (character) => {
    const beginsWord = previous === ' ';
    previous = character;
    return beginsWord ? upperCase(character) : character;
  });
}

/** A sentence begins at the first word, and at a word after a full stop and blanks. */
export function sentenceCase(text: string): string {
  let previous = ' ';
  let lastVisible = '';
  let sawWord = false;
  return mapCharacters(lowerCase(text), (character) => {
    const beginsWord = previous === ' ' && isLetter(character);
    const beginsSentence = beginsWord && (!sawWord || lastVisible === '.');
    sawWord ||= beginsWord;
    previous = character;
    if (character !== ' ') lastVisible = character;
    return beginsSentence ? upperCase(character) : character;
  });
}
