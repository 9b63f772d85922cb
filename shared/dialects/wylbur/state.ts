// What WYLBUR keeps for each tab, and what its commands are given.

import type { EditContext, Outcome } from '../../commands/command';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import type { Reader } from '../reader';
import { ONE, type Numbered } from './numbering';

/** A first line number and the step to the next, in thousandths. */
export interface Series {
  readonly start: number;
  readonly step: number;
}

/** A command's request for the text of a line. */
export interface Question {
  readonly number: number;
  /** It may ask the next one. */
  answer(reply: string): Promise<Outcome> | Outcome;
  /** Takes back what the replies for this line have done. */
  withdraw?(): void;
}

interface WylburState {
  length: number;
  delta: number;
  /** SET LOWER. SET UPPER is the profile's CAPS. */
  lowerCase: boolean;
  /** LIST UNNUMBERED. */
  unnumbered: boolean;
  /** Where COLLECT goes on. */
  collecting?: Series;
  question?: Question;
}

export const wylburOf = attached((_edit: EditSession): WylburState => ({
  length: 72,
  delta: ONE,
  lowerCase: false,
  unnumbered: false,
}));

export interface Call extends EditContext {
  readonly state: WylburState;
  readonly operands: Reader;
  /** The lines as the command finds them. */
  readonly file: Numbered;
}

export interface WylburCommand {
  /** Capitals show the short form. */
  readonly names: readonly string[];
  readonly changesData?: boolean;
  run(call: Call): Promise<Outcome> | Outcome;
}
