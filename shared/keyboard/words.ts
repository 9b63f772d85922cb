// Words are runs of the characters that the WORD line lists.

import { wordCharacterTest } from '../search/words';
import { EditSession } from '../session/edit-session';
import type { Tab } from '../session/tab';
import { columnOfOffset, offsetOfColumn, unitsAt } from '../text/columns';

/** Finds words in a tab's texts. Places are columns. */
export class Words {
  private readonly isWordCharacter: (character: string) => boolean;

  constructor(tab: Tab) {
    this.isWordCharacter = wordCharacterTest(tab instanceof EditSession ? tab.options.wordLine : '');
  }

  /** The start of the first word that begins right of `column`, which may be 0. */
  after(text: string, column: number): number | undefined {
    const outside = column === 0 ? 0 : this.skipRight(text, offsetOfColumn(text, column), true);
    const start = this.skipRight(text, outside, false);
    return start < text.length ? columnOfOffset(text, start) : undefined;
  }

  /** The start of the last word that begins left of `column`, which may be Infinity. */
  before(text: string, column: number): number | undefined {
    const end = this.skipLeft(text, Math.min(offsetOfColumn(text, column), text.length), false);
    return end > 0 ? columnOfOffset(text, this.skipLeft(text, end, true)) : undefined;
  }

  /** The first and last column of the word at `column`; on a delimiter, that column alone. */
  around(text: string, column: number): [left: number, right: number] {
    const offset = offsetOfColumn(text, column);
    const end = this.skipRight(text, offset, true);
    if (end === offset) return [column, column];
    return [columnOfOffset(text, this.skipLeft(text, offset, true)), columnOfOffset(text, end) - 1];
  }

  private skipRight(text: string, offset: number, inWord: boolean): number {
    let at = offset;
    while (at < text.length && this.isWordCharacter(text.slice(at, at + 2)) === inWord) at += unitsAt(text, at);
    return at;
  }

  private skipLeft(text: string, offset: number, inWord: boolean): number {
    let at = offset;
    while (at > 0) {
      const start = at - (unitsAt(text, at - 2) === 2 ? 2 : 1);
      if (this.isWordCharacter(text.slice(start, at)) !== inWord) break;
      at = start;
    }
    return at;
  }
}
