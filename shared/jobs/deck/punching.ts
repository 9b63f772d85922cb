// From lines to the bytes that a reader takes, one byte for each column.

import { hexOf } from '../../codec/bytes';
import type { Encoding } from '../../codec/encoding';
import { expandTabs } from '../../commands/text/tab-characters';
import { Refusal } from '../../session/message';
import { characterCount, trimBlanks } from '../../text/columns';

export interface Punch {
  /** Undefined for plain ASCII. */
  readonly encoding: Encoding | undefined;
  readonly lrecl: number;
  /** Undefined for records of `lrecl` bytes. */
  readonly lineEnd: string | undefined;
}

/** With blanks for tab characters, and without the blanks at the end, which a card has anyway. */
export function plainCards(cards: readonly string[], tabSize: number): string[] {
  const expand = expandTabs((column) => column + tabSize - ((column - 1) % tabSize));
  return cards.map((card) => trimBlanks(expand(card)));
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
    const code = `U+${hexOf(characters[at]?.codePointAt(0) ?? 0, 4)}`;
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
