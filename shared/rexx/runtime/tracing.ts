import { rexxError } from '../errors';
import { isNumber, toWhole } from '../numbers/operators';
import { type Task, wait } from '../task';
import type { Value } from '../values';
import { beginInterpret, programFrame, returnFrom } from './control';
import type { Frame, Place } from './frame';
import { changeTrace, tracesResults } from './trace-setting';

const DEEPEST_INDENT = 40;

function indent(frame: Frame, place: Place): string {
  return ' '.repeat(Math.min(frame.depth + place.depth, DEEPEST_INDENT));
}

export function traceClause(frame: Frame, place: Place): void {
  const line = frame.resumption ? '' : `${place.clause.line}`;
  frame.runner.traceLine(`${line.padStart(6)} *-* ${indent(frame, place)}${place.clause.text}`);
}

/** `>>>` and `>.>` show under TRACE R and I, and the other tags under I alone. */
export function traceValue<T extends Value>(frame: Frame, tag: string, value: T): T {
  const { trace } = frame.settings;
  const shown = tag === '>>>' || tag === '>.>' ? tracesResults(trace) : trace.letter === 'I';
  if (shown && frame.runner.traceCount >= 0) {
    frame.runner.traceLine(`       ${tag}   ${indent(frame, frame.place)}"${value}"`);
  }
  return value;
}

/** The TRACE instruction. While tracing is interactive, only the user's counts. */
export function requestTrace(frame: Frame, request: string): void {
  const typed = frame.resumption?.typed === true;
  if (frame.settings.trace.interactive && !typed) return;
  if (typed) frame.pauseAfter = undefined;
  if (isNumber(request)) {
    const count = toWhole(request, frame.numeric);
    if (count === undefined) throw rexxError(26, 7, request);
    frame.runner.traceCount = count;
    return;
  }
  const setting = changeTrace(frame.settings.trace, request);
  if (!setting) throw rexxError(24, 1, request);
  if (setting.interactive && !frame.settings.trace.interactive) {
    frame.runner.traceLine('       +++ Interactive trace. TRACE OFF to end debug, ENTER to continue. +++');
  }
  frame.setTrace(setting);
}

/** Shows the clause that is about to run, if the setting asks for it. False if it is not to run. */
export function announceClause(frame: Frame, place: Place): boolean {
  const { runner } = frame;
  const { letter, interactive } = frame.settings.trace;
  if (letter === 'S') {
    for (const rest of frame.unit.places.slice(frame.next)) if (rest.starts) traceClause(frame, rest);
    returnFrom(programFrame(frame), undefined);
    return false;
  }
  const shown =
    letter === 'L' ? place.starts === 'label' : letter === 'C' ? place.starts === 'command' : 'AIR'.includes(letter);
  if (!shown) return true;
  if (runner.traceCount < 0 && ++runner.traceCount <= 0) return true;
  traceClause(frame, place);
  if (runner.traceCount > 0) runner.traceCount--;
  else if (interactive && !frame.resumption) frame.pauseAfter = frame.next;
  return true;
}

/** A null line goes on, `=` runs the clause again, and anything else is interpreted. */
export function* pauseForUser(frame: Frame, clauseStart: number): Task {
  const typed = frame.settings.trace.interactive ? yield* wait(frame.runner.system.readLine()) : undefined;
  if (typed?.trim() === '=') frame.next = clauseStart;
  else if (typed?.trim()) return beginInterpret(frame, typed, true);
  frame.pauseAfter = undefined;
}
