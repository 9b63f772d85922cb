import type { EditSession } from '../../session/edit-session';
import type { Message } from '../../session/message';
import type { LineCursor } from '../../session/view';
import type { Workspace } from '../../session/workspace';
import type { Extent } from '../../text/line';
import type { LineDraft } from '../../text/line-draft';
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
  /** The + and - modifiers. They are applied to the outcome's `affected` lines. */
  readonly afterwards: 'show' | 'exclude' | undefined;
  /** Where the cursor was at Enter, before other commands moved it. */
  readonly cursor: LineCursor | undefined;
}

/** A command's work done line by line, so that LINE can apply it to a million lines in one edit. */
export interface LinePass {
  /**
   * For a command with a `reach`: does ahead, with pauses, what would be too long for one visit. `extents` are all that
   * the pass will visit.
   */
  prepare?(extents: Iterable<Extent>): Promise<void>;
  /** `extent` is what one use of the command covers. The session's lines stay as they were until the pass is over. */
  visit(line: LineDraft, extent: Extent): void;
  /** Runs when the visits have taken effect. */
  report?(): Message | undefined;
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

export interface Description {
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
  /** Its block spelling may stand alone with `/` or `\`. */
  readonly blockToEdge?: boolean;
  /** On a =FILE> line it is for that whole file. */
  readonly takesFile?: boolean;
  /** It can't be typed on a note, nor be for another special line alone. */
  readonly dataOnly?: boolean;
  /** Where the single form's lines end, for a command that takes in more than those it is typed on. */
  reach?(edit: EditSession, extent: Extent): number | Promise<number>;
  /** Browse refuses it. */
  readonly changesData?: boolean;
}

export interface PlainCommand extends Description {
  /** Puts the cursor where the next command is likely, unless that is the first of its lines. */
  run(context: LineContext): Promise<LineOutcome | void> | LineOutcome | void;
  pass?(context: LineContext): LinePass;
}

export interface SourceCommand extends Description {
  readonly source: 'copy' | 'move';
}

export interface DestinationCommand extends Description {
  /** As ISPF's AK: it gets a copy, and the lines go on to the next destination below. */
  readonly passesOn?: boolean;
  receive(context: LineContext, cargo: Cargo): Promise<Landing> | Landing;
}

export type LineCommand = PlainCommand | SourceCommand | DestinationCommand;
