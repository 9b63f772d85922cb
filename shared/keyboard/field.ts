import { FormTab } from '../screen/form-tab';
import { SCROLL_WIDTH } from '../screen/header';
import { EditSession } from '../session/edit-session';
import { powerLinesOf } from '../session/power-typing';
import type { Tab } from '../session/tab';
import type { HeaderCursor, LineCursor } from '../session/view';
import { sliceColumns } from '../text/columns';
import { Flag } from '../text/line';
import { isTypable, retype, retypeLines, type Rewrite } from './retyping';

/** The input field under the cursor: the command line, the scroll amount, a line-command area, a line's text, or a form's. */
export interface Field {
  readonly text: string;
  readonly column: number;
  /** It shows a number, flag or label that the first typed character sweeps away. */
  readonly pristine?: boolean;
  /** Changes its text, which in power typing is that of many lines, and puts the cursor in `column`. */
  change(rewrite: Rewrite, column: number): Promise<void> | void;
  moveTo(column: number): void;
}

function prefixField(edit: EditSession, cursor: LineCursor): Field {
  const { view, lines, prefixWidth } = edit;
  // The command on a run of excluded lines is kept on the run's first line.
  const index = view.rowStart(cursor.line);
  const { command, label, tag } = lines.marks(index) ?? {};
  const shownName = lines.flags(index) & Flag.excluded ? undefined : (label ?? tag);
  const old = command ?? shownName ?? '';
  return {
    text: old,
    column: cursor.column,
    pristine: command === undefined,
    moveTo: (column) => void (view.cursor = { ...cursor, column: Math.min(column, prefixWidth) }),
    change(rewrite, column) {
      const text = sliceColumns(rewrite(old, 0), 1, prefixWidth);
      // A blank command clears the label or tag that the area showed; blanking a typed command only withdraws that.
      const withdrawn = text.trim() === '' && (command === undefined ? shownName === undefined : command.trim() !== '');
      edit.buffer.update(index, (line) => line.mark({ command: withdrawn ? undefined : text }));
      view.cursor = column > prefixWidth ? { area: 'text', line: index, column: view.left + 1 } : { ...cursor, column };
    },
  };
}

export function textField(edit: EditSession, cursor: LineCursor): Field | undefined {
  if (!isTypable(edit.lines.flags(cursor.line))) return undefined;
  const hex = cursor.hex && { ...cursor.hex, byte: 0 };
  const moveTo = (column: number): void => edit.view.follow({ area: 'text', line: cursor.line, column, hex });
  return {
    text: edit.lines.text(cursor.line),
    column: cursor.column,
    moveTo,
    async change(rewrite, column) {
      const powerLines = powerLinesOf(edit);
      if (powerLines) await retypeLines(edit, powerLines, rewrite);
      else edit.buffer.update(cursor.line, (line) => retype(edit, line, rewrite(line.text, 0)));
      moveTo(column);
    },
  };
}

function headerField(edit: EditSession, cursor: HeaderCursor): Field {
  const isCommand = cursor.area === 'command';
  const text = isCommand ? edit.commandLine : (edit.typedScroll ?? edit.options.scroll);
  const moveTo = (column: number): void => {
    edit.view.cursor = { ...cursor, column: isCommand ? column : Math.min(column, SCROLL_WIDTH) };
  };
  return {
    text,
    column: cursor.column,
    moveTo,
    change(rewrite, column) {
      if (isCommand) edit.commandLine = rewrite(text, 0);
      else edit.typedScroll = sliceColumns(rewrite(text, 0), 1, SCROLL_WIDTH);
      moveTo(column);
    },
  };
}

function formField(form: FormTab): Field | undefined {
  const placed = form.currentField();
  if (!placed) return undefined;
  const { item } = placed;
  return {
    text: item.text,
    column: placed.column,
    moveTo: (column) => form.goToField(placed, column),
    change(rewrite, column) {
      const text = sliceColumns(rewrite(item.text, 0), 1, item.limit);
      item.set(text);
      form.goToField(placed, column, text);
    },
  };
}

/** Undefined where nothing can be typed. */
export function fieldAt(tab: Tab): Field | undefined {
  if (!(tab instanceof EditSession)) return tab instanceof FormTab ? formField(tab) : undefined;
  const { cursor } = tab.view;
  if (!('line' in cursor)) return headerField(tab, cursor);
  return cursor.area === 'prefix' ? prefixField(tab, cursor) : textField(tab, cursor);
}
