export interface Modifiers {
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly alt: boolean;
}

/**
 * A key's name is the DOM's `KeyboardEvent.code` (`F5`, `Enter`, `NumpadEnter`, `ArrowLeft`, `ControlRight`), but a
 * letter or digit is named by itself (`C`, `7`). The mouse buttons are `MouseLeft`, `MouseMiddle` and `MouseRight`.
 * A chord is a key with its modifiers, in this order: `Ctrl+Alt+Shift+F5`.
 */
export function chordName(key: string, { ctrl, alt, shift }: Modifiers): string {
  return `${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

/** Rows and cells are those of the Screen. While dragging they may lie outside it. */
export interface MouseInput {
  readonly type: 'mouse';
  readonly action: 'press' | 'drag' | 'double';
  readonly button: 'MouseLeft' | 'MouseMiddle' | 'MouseRight';
  readonly row: number;
  readonly cell: number;
  readonly modifiers: Modifiers;
}

/** Everything that a front can tell the engine. */
export type Input =
  | { readonly type: 'key'; readonly chord: string }
  | { readonly type: 'text'; readonly text: string }
  /** One line of a DO file: a primary command, or `(Primitive)`, `[text]` and `{line command}` items. */
  | { readonly type: 'entry'; readonly text: string }
  | MouseInput
  /** Scrolls down and right by so many rows and columns; negative goes back. `at` is where the pointer is. */
  | {
      readonly type: 'wheel';
      readonly rows: number;
      readonly columns: number;
      readonly at?: Pick<MouseInput, 'row' | 'cell'>;
    }
  /** Puts a row of the whole file at the top, as a scroll bar does. */
  | { readonly type: 'scroll'; readonly top: number }
  | { readonly type: 'tab'; readonly action: 'select' | 'close'; readonly index: number }
  /** A tab was dragged to another place. */
  | { readonly type: 'moveTab'; readonly index: number; readonly to: number }
  | { readonly type: 'open'; readonly paths: readonly string[] }
  | { readonly type: 'resize'; readonly rows: number; readonly columns: number };
