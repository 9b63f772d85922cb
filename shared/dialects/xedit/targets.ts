// Line targets: `:n`, `n`, `*`, `.name` and strings.

import { excerpt, Refusal } from '../../session/message';
import { sliceColumns } from '../../text/columns';
import { isSaved, type Extent } from '../../text/line';
import type { Reader } from '../reader';
import { count, NotFound, type Call } from './command';
import { edgeOf, seek, step, type Direction, type LineTest } from './scope';
import type { XeditState } from './state';
import { DELIMITER, patternOf, readUpTo, type Pattern } from './strings';

export interface Term {
  readonly pattern: Pattern;
  readonly negated: boolean;
  /** It follows `&` and not `|`. */
  readonly required: boolean;
}

export interface StringTarget {
  readonly kind: 'string';
  readonly typed: string;
  readonly direction: Direction;
  readonly terms: readonly Term[];
}

export type Target =
  | { readonly kind: 'number'; readonly number: number }
  | { readonly kind: 'distance'; readonly distance: number }
  | { readonly kind: 'name'; readonly label: string }
  | StringTarget;

/** SPAN with `*` joins no more lines than this. */
const MOST_SPANNED = 100;

function readTerm(state: XeditState, operands: Reader, required: boolean): Term {
  const negated = operands.take(/^[~¬]/) !== undefined;
  const delimiter = operands.take(DELIMITER)?.[0] ?? operands.lacks('a target, such as :12, 3, *, .name or /text/');
  return {
    pattern: patternOf(state, readUpTo(state, operands, delimiter), state.settings.varblank),
    negated,
    required,
  };
}

export function readTarget({ state, operands }: Pick<Call, 'state' | 'operands'>): Target {
  const typed = operands.rest;
  if (operands.take(/^:/)) return { kind: 'number', number: operands.number() ?? operands.lacks('a number after :') };
  const label = operands.take(/^\.\S+/)?.[0];
  if (label) return { kind: 'name', label: label.toUpperCase() };
  const direction = operands.take(/^[+-]/)?.[0] === '-' ? -1 : 1;
  const distance = count(operands);
  if (distance !== undefined) return { kind: 'distance', distance: direction * distance };
  const terms = [readTerm(state, operands, false)];
  for (let joint; (joint = operands.take(/^([&|]) *[+-]?/));) terms.push(readTerm(state, operands, joint[1] === '&'));
  return { kind: 'string', typed: typed.slice(0, typed.length - operands.rest.length).trim(), direction, terms };
}

/** Without a target a command is for the current line alone. */
export function optionalTarget(call: Call): Target {
  return call.operands.ended ? { kind: 'distance', distance: 1 } : readTarget(call);
}

/** The text that SPAN lets a string run on into. */
function spanned({ edit: { lines }, settings, zone, bottom }: XeditState, index: number): string {
  let text = '';
  let left = Math.min(settings.spanLines, MOST_SPANNED) - 1;
  for (let at = index + 1; left > 0 && at < bottom; at++) {
    if (!isSaved(lines.flags(at))) continue;
    text += (settings.spanBlank ? ' ' : '') + sliceColumns(lines.text(at), zone.left, zone.right).trimEnd();
    left--;
  }
  return text;
}

/** `&` and `|` are of equal rank, and are read from left to right. */
export function lineTestOf(state: XeditState, { terms }: StringTarget): LineTest {
  const { left, right } = state.zone;
  const { span } = state.settings;
  const whole = left === 1 && right === Infinity;
  return (chunk, at, index) => {
    const own = whole ? chunk.textAt(at) : sliceColumns(chunk.textAt(at), left, right);
    const [start, text] = span ? [own.trimEnd().length, own.trimEnd() + spanned(state, index)] : [Infinity, own];
    let holds = false;
    for (const { pattern, negated, required } of terms) {
      if (holds !== required) continue;
      const match = pattern.next(own.length > right - left ? text : text + pattern.padding, 0);
      holds = (match !== undefined && match.start < start) !== negated;
    }
    return holds;
  };
}

/** With `wraps` the search goes round, and ends on the current line. */
export async function search(
  state: XeditState,
  direction: Direction,
  test: LineTest,
  wraps: boolean,
): Promise<number | undefined> {
  const { current } = state;
  const found = await seek(state, current, direction, test);
  if (found !== undefined || !wraps) return found;
  const limit = Math.max(state.top, Math.min(current + direction, state.bottom));
  return seek(state, edgeOf(state, direction > 0 ? -1 : 1), direction, test, limit);
}

export function notFound(typed: string): NotFound {
  return new NotFound(`${excerpt(typed)} was not found`);
}

/** The index of the line that a target names. */
export async function resolve(state: XeditState, target: Target): Promise<number> {
  if (target.kind === 'number') return state.indexOfNumber(target.number);
  if (target.kind === 'distance') return step(state, state.current, target.distance);
  if (target.kind === 'string') {
    const found = await search(state, target.direction, lineTestOf(state, target), false);
    if (found === undefined) throw notFound(target.typed);
    return found;
  }
  const index = state.edit.lines.indexOfLabel(target.label);
  if (index === undefined) throw new NotFound(`No line is named ${excerpt(target.label)}`);
  if (state.isEdge(index)) throw new Refusal(`${target.label} is outside the RANGE`);
  return index;
}

export interface Stretch extends Extent {
  readonly backward: boolean;
}

/** The lines from the current one up to, but not including, a target. */
export async function stretchTo(state: XeditState, target: Target): Promise<Stretch> {
  const { current, top, bottom } = state;
  const index = await resolve(state, target);
  if (index < current) return { from: index + 1, to: Math.min(current + 1, bottom), backward: true };
  const from = Math.max(current, top + 1);
  return { from, to: Math.max(index, from), backward: false };
}

/** Reads a target that is the command's last operand, if there is one. */
export function readStretch(call: Call): Promise<Stretch> {
  const target = optionalTarget(call);
  call.operands.end();
  return stretchTo(call.state, target);
}
