// The values that a command line takes from the tab that it is entered in.

import { wordCharacterTest } from '../../search/words';
import { EditSession } from '../../session/edit-session';
import type { Paths } from '../../session/paths';
import type { Tab } from '../../session/tab';
import { offsetOfColumn, unitsAt } from '../../text/columns';
import { isData } from '../../text/line';

/** By substitution letter, `@` or `#`. Each is undefined where the tab has none to give. */
export type TabValues = Readonly<Record<string, (() => string | undefined) | undefined>>;

function wordAt(text: string, column: number, wordLine: string): string | undefined {
  const isWord = wordCharacterTest(wordLine);
  const isWordAt = (offset: number): boolean => isWord(text.slice(offset, offset + 2));
  const before = (offset: number): number => offset - (offset > 1 ? unitsAt(text, offset - 2) : 1);
  let start = offsetOfColumn(text, column);
  if (!isWordAt(start)) return undefined;
  let end = start;
  while (start > 0 && isWordAt(before(start))) start = before(start);
  while (isWordAt(end)) end += unitsAt(text, end);
  return text.slice(start, end);
}

function cursorValues({ view, lines, options }: EditSession): TabValues {
  const cursor = view.lineCursor;
  if (!cursor || !isData(lines.flags(cursor.line))) return {};
  return {
    L: () => lines.text(cursor.line),
    W: () => (cursor.area === 'text' ? wordAt(lines.text(cursor.line), cursor.column, options.wordLine) : undefined),
  };
}

function fileValues(paths: Paths, path: string): TabValues {
  return {
    F: () => paths.name(path).replace(/\.[^.]*$/, ''),
    P: () => paths.folder(path),
    X: () => paths.extension(path),
  };
}

function selectionValues({ lastSelected, lines }: EditSession): TabValues {
  if (!lastSelected) return {};
  const { left, right, from, to } = lastSelected;
  return { '@': () => `${left} ${right}`, '#': () => `.${lines.numberOf(from)} .${lines.numberOf(to - 1)}` };
}

/** They stay as they are now, whatever commands then do to the cursor and the text. */
export function valuesOfTab(paths: Paths, tab: Tab): TabValues {
  if (!(tab instanceof EditSession)) return {};
  const { path } = tab.origin;
  return { ...cursorValues(tab), ...selectionValues(tab), ...(path === undefined ? {} : fileValues(paths, path)) };
}
