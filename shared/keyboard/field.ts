import { SCROLL_WIDTH } from '../screen/header';
import type { EditSession } from '../session/edit-session';
import type { LineCursor } from '../session/view';
import { Flag, isData, kindOf, type Kind } from '../text/line';

/** The input field under the cursor: the command line, the scroll amount, a line-command area or a line's text. */
export interface Field {
  readonly text: string;
  readonly column: number;
  /** The most characters that it holds. */
  readonly width: number;
  /** It shows a number, flag or label that the first typed character sweeps away. */
  readonly pristine?: boolean;
  /** Sets its text, and puts the cursor in this column. */
  write(text: string, column: number): void;
}

const TYPABLE: readonly Kind[] = ['data', 'note', 'bnds', 'mask', 'tabs', 'mark', 'word'];

export function isTypable(flags: number): boolean {
  return !(flags & Flag.excluded) && TYPABLE.includes(kindOf(flags));
}

function prefixField(edit: EditSession, cursor: LineCursor): Field {
  // The command on a run of excluded lines is kept on the run's first line.
  const index = edit.view.rowStart(cursor.line);
  const { command, label, tag } = edit.lines.marks(index) ?? {};
  const shownName = edit.lines.flags(index) & Flag.excluded ? undefined : (label ?? tag);
  return {
    text: command ?? shownName ?? '',
    column: cursor.column,
    width: edit.prefixWidth,
    pristine: command === undefined,
    write(text, column) {
      // A blank command clears the label or tag that the area showed; blanking a typed command only withdraws that.
      const withdrawn = text.trim() === '' && (command === undefined ? shownName === undefined : command.trim() !== '');
      edit.buffer.update(index, (line) => line.mark({ command: withdrawn ? undefined : text }));
      edit.view.cursor =
        column > edit.prefixWidth ? { area: 'text', line: index, column: edit.view.left + 1 } : { ...cursor, column };
    },
  };
}

/** Sets a line's text as typing does, which makes an unused line a line of the file. */
export function retype(edit: EditSession, index: number, text: string): void {
  edit.buffer.update(index, (line) => {
    const data = isData(line.flags);
    if (data) edit.requireChangeable();
    line.flags &= ~Flag.unused;
    line.text = data && edit.options.caps === 'ON' ? text.toUpperCase() : text;
  });
}

function textField(edit: EditSession, cursor: LineCursor): Field | undefined {
  if (!isTypable(edit.lines.flags(cursor.line))) return undefined;
  return {
    text: edit.lines.text(cursor.line),
    column: cursor.column,
    width: Infinity,
    write(text, column) {
      retype(edit, cursor.line, text);
      edit.view.follow({ ...cursor, column });
    },
  };
}

/** Undefined where nothing can be typed. */
export function fieldAt(edit: EditSession): Field | undefined {
  const { view } = edit;
  const { cursor } = view;
  if ('line' in cursor) return cursor.area === 'prefix' ? prefixField(edit, cursor) : textField(edit, cursor);
  const isCommand = cursor.area === 'command';
  return {
    text: isCommand ? edit.commandLine : (edit.typedScroll ?? edit.options.scroll),
    column: cursor.column,
    width: isCommand ? Infinity : SCROLL_WIDTH,
    write(text, column) {
      if (isCommand) edit.commandLine = text;
      else edit.typedScroll = text;
      view.cursor = { ...cursor, column: isCommand ? column : Math.min(column, SCROLL_WIDTH) };
    },
  };
}
