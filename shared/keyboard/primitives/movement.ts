import type { EditSession } from '../../session/edit-session';
import { characterCount } from '../../text/columns';
import { fieldAt } from '../field';
import { countOf, type Primitive } from '../primitive';

function toPrefix({ view }: EditSession, line: number): void {
  view.follow({ area: 'prefix', line, column: 1 });
}

function newLine(edit: EditSession): void {
  const { view } = edit;
  toPrefix(edit, view.lineCursor ? view.step(view.lineCursor.line, 1) : view.top);
}

function vertically(edit: EditSession, rows: number): void {
  const { view } = edit;
  const cursor = view.lineCursor;
  if (!cursor) view.follow({ area: 'prefix', line: rows > 0 ? view.top : (view.shownLines().at(-1) ?? 0), column: 1 });
  else if (rows < 0 && cursor.line === 0) edit.goHome();
  else view.follow({ ...cursor, line: view.step(cursor.line, rows) });
}

function sideways({ view, prefixWidth }: EditSession, columns: number): void {
  const { cursor } = view;
  const column = cursor.column + columns;
  if (cursor.area === 'text' && column < 1) view.follow({ ...cursor, area: 'prefix', column: prefixWidth });
  else if (cursor.area === 'prefix' && column > prefixWidth)
    view.follow({ ...cursor, area: 'text', column: view.left + 1 });
  else view.follow({ ...cursor, column: Math.max(1, column) });
}

export const MOVEMENT: readonly Primitive[] = [
  { name: 'Home', summary: 'Go to the start of the command line', run: ({ edit }) => edit.goHome() },
  {
    name: 'FirstLineCmd',
    summary: 'Go to the first line-command area',
    run: ({ edit }) => toPrefix(edit, edit.view.top),
  },
  { name: 'NewLine', summary: "Go to the next row's line-command area", run: ({ edit }) => newLine(edit) },
  { name: 'Up', summary: 'Go up', argument: 'count', run: (key) => vertically(key.edit, -countOf(key)) },
  { name: 'Down', summary: 'Go down', argument: 'count', run: (key) => vertically(key.edit, countOf(key)) },
  { name: 'Left', summary: 'Go left', argument: 'count', run: (key) => sideways(key.edit, -countOf(key)) },
  { name: 'Right', summary: 'Go right', argument: 'count', run: (key) => sideways(key.edit, countOf(key)) },
  {
    name: 'Column',
    summary: 'Go to a column of the text',
    argument: 'count',
    run(key) {
      const { view } = key.edit;
      if (view.lineCursor) view.follow({ area: 'text', line: view.lineCursor.line, column: Math.max(1, countOf(key)) });
    },
  },
  {
    name: 'EndOfLine',
    summary: 'Go past the last character of the line',
    run({ edit }) {
      const field = fieldAt(edit);
      if (field)
        edit.view.follow({ ...edit.view.cursor, column: Math.min(characterCount(field.text) + 1, field.width) });
    },
  },
];
