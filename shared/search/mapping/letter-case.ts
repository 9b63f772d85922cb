import { mapCharacters } from './characters';

/** Upper, lower, inverted, as is. */
export type CaseCode = '>' | '<' | '><' | '<>';

/** Keeps every column and offset in place: ß stays ß rather than becoming SS. */
function keepingLength(convert: (text: string) => string): (text: string) => string {
  const convertOne = (character: string): string => {
    const converted = convert(character);
    return converted.length === character.length ? converted : character;
  };
  return (text) => {
    const converted = convert(text);
    return converted.length === text.length ? converted : mapCharacters(text, convertOne);
  };
}

export const upperCase = keepingLength((text) => text.toUpperCase());
export const lowerCase = keepingLength((text) => text.toLowerCase());

export function invertCase(text: string): string {
  return mapCharacters(text, (character) => (isUpper(character) ? lowerCase(character) : upperCase(character)));
}

function isUpper(character: string): boolean {
  return character.toLowerCase() !== character;
}

function isLetter(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

export function recase(text: string, code: CaseCode): string {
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

/** Cases each character like the one in the same place of `model`; past its end, like its last letter. */
export function conformCase(text: string, model: string): string {
  const guides = model[Symbol.iterator]();
  let upper = false;
  return mapCharacters(text, (character) => {
    const guide = guides.next().value;
    if (guide !== undefined) {
      if (!isLetter(guide)) return character;
      upper = isUpper(guide);
    }
    return upper ? upperCase(character) : lowerCase(character);
  });
}
