// From lines to the bytes that a reader takes, one byte for each column.

import type { Encoding } from '../../codec/encoding';
import { Refusal } from '../../session/message';
import { characterCount, trimBlanks } from '../../text/columns';

export interface Punch {
  /** Undefined for plain ASCII. */
  readonly encoding: Encoding | undefined;
  readonly lrecl: number;
  /** Undefined for records of `lrecl` bytes. */
  readonly lineEnd: string | undefined;
}

/** Also takes off the blanks at the end, which a card has anyway. */
export function expandTabs(text: string, tabSize: number): string {
  if (!text.includes('\t')) return trimBlanks(text);
  let column = 0;
  const parts = text.split('\t').map((part) => {
    const width = characterCount(part);
    const blanks = tabSize - ((column + width) % tabSize);
    column += width + blanks;
    return part + ' '.repeat(blanks);
  });
  return trimBlanks(parts.join(''));
}

/** A control character could end a card early, or the deck. In a record of EBCDIC any byte is data. */
function fits(character: string, { encoding, lineEnd }: Punch): boolean {
  if (lineEnd !== undefined && /\p{Cc}/u.test(character)) return false;
  return encoding ? encoding.encode(character) !== undefined : character <= '~';
}

/** Refuses the first card that the reader would cut short or change. */
export function requirePunchable(cards: readonly string[], punch: Punch, placeOf: (card: number) => string): void {
  for (const [card, text] of cards.entries()) {
    const length = characterCount(text);
    if (length > punch.lrecl)
      throw new Refusal(`${placeOf(card)} has ${length} characters; the target takes ${punch.lrecl}. Nothing was sent`);
    const characters = /^[ -~]*$/.test(text) && !punch.encoding ? [] : Array.from(text);
    const at = characters.findIndex((character) => !fits(character, punch));
    if (at < 0) continue;
    const code = `U+${characters[at]?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const lack = `which the target's ${punch.encoding?.name ?? 'ASCII'} can't carry`;
    throw new Refusal(`${placeOf(card)} has ${code} in column ${at + 1}, ${lack}. Nothing was sent`);
  }
}

export function punched(cards: readonly string[], { encoding, lrecl, lineEnd }: Punch): Uint8Array {
  const text = cards.map((card) => (lineEnd === undefined ? card.padEnd(lrecl) : card + lineEnd)).join('');
  const bytes = encoding ? encoding.encode(text) : new TextEncoder().encode(text);
  if (!bytes) throw new Refusal(`The user or the password has a character that ${encoding?.name} lacks`);
  return bytes;
}
