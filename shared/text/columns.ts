// A column is one character, counted from 1. An offset is a UTF-16 index into a string, counted from 0.
// Past the end of a line both go on as if it were padded with blanks.

/** Scrolling and bounds go no further, so that typing there can't ask for a line longer than a string can be. */
export const FARTHEST_COLUMN = 100_000_000;

const HAS_PAIR = /[\ud800-\udbff]/;

/** How many UTF-16 units the character at an offset takes. */
export function unitsAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function offsetOfColumn(text: string, column: number): number {
  if (!HAS_PAIR.test(text)) return column - 1;
  let offset = 0;
  let passed = 1;
  for (; passed < column && offset < text.length; passed++) offset += unitsAt(text, offset);
  return offset + column - passed;
}

export function columnOfOffset(text: string, offset: number): number {
  if (!HAS_PAIR.test(text)) return offset + 1;
  let column = 0;
  for (let at = 0; at <= offset; at += unitsAt(text, at)) column++;
  return column;
}

export function characterCount(text: string): number {
  return columnOfOffset(text, text.length) - 1;
}

/** The characters in columns `left` to `right`, both included. */
export function sliceColumns(text: string, left: number, right = Infinity): string {
  return text.slice(offsetOfColumn(text, left), offsetOfColumn(text, right + 1));
}

export function padToLength(text: string, length: number): string {
  return text.padEnd(offsetOfColumn(text, length + 1));
}

/** Replaces `count` characters from `column` on. A short line is padded only when there is text to put beyond it. */
export function spliceColumns(text: string, column: number, count: number, inserted: string): string {
  const start = offsetOfColumn(text, column);
  if (start > text.length) return inserted === '' ? text : text.padEnd(start) + inserted;
  return text.slice(0, start) + inserted + text.slice(offsetOfColumn(text, column + count));
}

/** Unlike `trimEnd`, this leaves tabs and other white space, which are data. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

/** The column of the first character that is no blank or tab; undefined for a blank line. */
export function indentColumn(text: string): number | undefined {
  const offset = text.search(/[^ \t]/);
  return offset < 0 ? undefined : offset + 1;
}
