import type { EditSession } from '../../session/edit-session';
import type { Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { Extent } from '../../text/line';
import type { Lines } from '../../text/lines';

export interface LineContext {
  readonly workspace: Workspace;
  readonly edit: EditSession;
  /** The lines that the command covers. It may hold special lines, and a run of excluded lines is in it whole. */
  readonly extent: Extent;
  /** The number, where it is not a count of lines. */
  readonly amount: number | undefined;
  /** As typed, in upper case, without number and modifiers. */
  readonly spelling: string;
  readonly form: 'single' | 'block' | 'toEdge';
}

export interface LineOutcome {
  /** The lines that a + or - modifier is to show or exclude, if they are no longer the command's own. */
  readonly affected?: Extent;
  readonly message?: Message;
}

/** What a destination is given. */
export interface Cargo {
  readonly lines: Lines;
  /** The same lines without their labels, for every copy after the first. */
  readonly copy: Lines;
  /** Undefined when they come from a file or a clipboard. */
  readonly source?: { readonly moved: boolean; readonly times: number };
}

export interface Landing extends LineOutcome {
  /** Where the lines are now. */
  readonly affected: Extent;
  /** What is to stand where moved lines were, instead of nothing. */
  readonly leftBehind?: Lines;
}

interface Description {
  readonly name: string;
  /** Other spellings of the single form. */
  readonly aliases?: readonly string[];
  /** The spellings of the block form, the usual one first. */
  readonly block?: readonly string[];
  readonly summary: string;
  /** What a number means on the single form: how many rows it covers, or the command's own `amount`. */
  readonly number?: 'lines' | 'amount';
  /** The block form takes an amount. It always does when the single form does. */
  readonly blockAmount?: boolean;
  /** Which modifiers it takes: `&`, `/` (and so `\`), `+` (and so `-`). */
  readonly modifiers?: string;
  /** It may be typed on Top of Data, or on Bottom of Data, too. */
  readonly also?: 'top' | 'bottom';
  /** Browse refuses it. */
  readonly changesData?: boolean;
}

export interface PlainCommand extends Description {
  /** Puts the cursor where the next command is likely, unless that is the first of its lines. */
  run(context: LineContext): Promise<LineOutcome | void> | LineOutcome | void;
}

export interface SourceCommand extends Description {
  readonly source: 'copy' | 'move';
}

export interface DestinationCommand extends Description {
  receive(context: LineContext, cargo: Cargo): Promise<Landing> | Landing;
}

export type LineCommand = PlainCommand | SourceCommand | DestinationCommand;
