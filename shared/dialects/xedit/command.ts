// What an XEDIT command is, and how it ends.

import type { EditContext } from '../../commands/command';
import type { Request } from '../../macros/macro';
import { info, Refusal, warning, type Message } from '../../session/message';
import { shortForm, type Reader } from '../reader';
import type { XeditState } from './state';

export const Rc = { done: 0, edge: 1, notFound: 2, unchanged: 4, refused: 5, unknown: -3 } as const;

export interface Result {
  readonly rc: number;
  readonly message?: Message;
  /** The user asked for the message, so MSGMODE SHORT shows it. */
  readonly requested?: boolean;
}

export const done = (text: string): Result => ({ rc: Rc.done, message: info(text) });
export const unchanged = (text: string): Result => ({ rc: Rc.unchanged, message: warning(text) });

/** Ends a command with a warning, and with nothing changed. */
export class NotFound extends Refusal {}

export interface Call extends EditContext {
  readonly state: XeditState;
  readonly operands: Reader;
  /** The macro that issued the command. */
  readonly request: Request | undefined;
  /** Runs another command, by default through any synonym. */
  perform(command: string, synonyms?: boolean): Promise<Result>;
}

export interface XeditCommand {
  /** Capitals show the shortest form. */
  readonly name: string;
  readonly changesData?: boolean;
  run(call: Call): Promise<Result | void> | Result | void;
}

export function abbreviates(typed: string, word: string): boolean {
  return typed.length >= shortForm(word).length && word.toUpperCase().startsWith(typed.toUpperCase());
}

/** Takes the next operand if it is short for one of these words, and gives that word in capitals. */
export function keyword<const Word extends string>(operands: Reader, ...words: Word[]): Uppercase<Word> | undefined {
  const typed = /^ *([a-z]+)(?![^ ])/i.exec(operands.rest)?.[1] ?? '';
  const word = words.find((it) => abbreviates(typed, it));
  if (word) operands.take(/^\S+/);
  return word?.toUpperCase() as Uppercase<Word> | undefined;
}

/** A number, or Infinity for `*`. */
export function count(operands: Reader): number | undefined {
  return operands.take(/^\*/) ? Infinity : operands.number();
}

/** A count that is the command's only operand, and 1 if it is left out. */
export function soleCount(operands: Reader): number {
  const value = count(operands) ?? 1;
  operands.end();
  return value;
}

/** How a command ends that has moved the current line. */
export function arrive(state: XeditState, index: number): Result {
  state.current = index;
  return { rc: state.atEdge ? Rc.edge : Rc.done };
}

export function requireLine(state: XeditState, command: string): number {
  if (!state.atEdge) return state.current;
  throw new Refusal(
    `${command} needs a line of data, and the current line is ${state.current === state.top ? 'above the first' : 'below the last'}`,
  );
}
