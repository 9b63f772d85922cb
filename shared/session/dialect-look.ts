import type { Line } from '../text/line';
import { attached } from './attached';
import type { EditSession } from './edit-session';
import type { LineCursor } from './view';

/** What the screen shows of the dialect that a tab speaks. */
export interface DialectLook {
  /** For the status bar. */
  readonly name: string;
  /** What stands for a line's number in its line-command area. */
  numberOf?(line: Line): string | undefined;
  /** The line that its commands work from, or one that is out of their reach. */
  emphasisOf?(index: number): 'current' | 'dim' | undefined;
  /** A place that is marked besides the cursor's. */
  pointer?(): LineCursor;
  /** A question that is open. Its prompt stands for "Command >". */
  readonly question?: { readonly prompt: string };
}

/** The one record of it. Commands know it for a whole Dialect, which the screen has no need of. */
export const spokenIn = attached((_edit: EditSession): { dialect?: DialectLook } => ({}));

export function dialectLookOf(edit: EditSession): DialectLook | undefined {
  return spokenIn(edit).dialect;
}
