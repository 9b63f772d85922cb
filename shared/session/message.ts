import { distance } from 'fastest-levenshtein';

export interface Message {
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: string;
}

/** Thrown to turn a request down. The message names the cause, and the command that throws it changes nothing. */
export class Refusal extends Error {}

export const info = (text: string): Message => ({ severity: 'info', text });
export const warning = (text: string): Message => ({ severity: 'warning', text });

/** For a command that went wrong but whose changes are to stay. Otherwise throw a Refusal. */
export const failure = (text: string): Message => ({ severity: 'error', text });

export function isFailure(message: Message | undefined): boolean {
  return message?.severity === 'error';
}

const SEVERITIES: readonly Message['severity'][] = ['info', 'warning', 'error'];

/** What to show of two steps that both ran: the graver message or, if they are as grave, the later. */
export function graver(earlier: Message | undefined, later: Message | undefined | void): Message | undefined {
  if (!earlier || !later) return earlier ?? later ?? undefined;
  return SEVERITIES.indexOf(earlier.severity) > SEVERITIES.indexOf(later.severity) ? earlier : later;
}

/** What to tell the user about anything that was thrown. The language's own errors are faults of the editor. */
export function messageOf(error: unknown): Message {
  const isFault = [TypeError, RangeError, ReferenceError, SyntaxError].some((type) => error instanceof type);
  const text = error instanceof Error ? error.message : String(error);
  return failure(isFault ? `Internal error: ${text}` : text);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps what the user typed short enough to quote in a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${Array.from(text.slice(0, 80)).slice(0, 37).join('')}...` : text;
}

/** The candidate that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toUpperCase();
  const letters = (text: string): string => Array.from(text).sort().join('');
  let best: string | undefined;
  let least = typed.length < 3 ? 1 : typed.length < 6 ? 2 : 3;
  for (const candidate of typed.length > 40 ? [] : candidates) {
    const name = candidate.toUpperCase();
    const transposed = letters(name) === letters(typed) && distance(typed, name) === 2;
    const begins = typed.length > 1 && name.startsWith(typed);
    const cost = transposed ? 0.5 : distance(typed, name) + (name[0] === typed[0] ? 0 : 0.25) - (begins ? 0.1 : 0);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** The end of a message about a mistyped word. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? '' : `; did you mean ${meant}?`;
}
