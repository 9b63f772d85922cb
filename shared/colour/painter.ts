import type { Lines } from '../text/lines';
import type { Coloured, Grammar, Run } from './grammar';
import { LineStates } from './line-states';

/** In UTF-16 units. The rest of a longer line is plain. */
export const COLOURED_LENGTH = 10_000;

/** How long one drawing of the screen may spend on the lines above it, and on a slow grammar in all. */
const LOOK_BACK_MS = 4;
const DRAWING_MS = 12;
const REMEMBERED_LINES = 1000;

/** The time that colouring has taken in one drawing of the screen. If any work was put off, it asks for another. */
export class Allowance {
  private began: number | undefined;
  private putOff = false;
  private waived = false;

  constructor(private readonly repaint: () => void) {}

  /** Does work that can't be drawn again, however long it takes. */
  waive<T>(work: () => T): T {
    this.waived = true;
    try {
      return work();
    } finally {
      this.waived = false;
    }
  }

  lasts(milliseconds: number): boolean {
    if (this.waived) return true;
    if (this.began === undefined) {
      this.began = Date.now();
      // A screen is composed in one go, so this runs when it is done.
      void Promise.resolve().then(() => this.renew());
    }
    const lasts = Date.now() - this.began <= milliseconds;
    this.putOff ||= !lasts;
    return lasts;
  }

  private renew(): void {
    const { putOff } = this;
    [this.began, this.putOff] = [undefined, false];
    if (putOff) this.repaint();
  }
}

/** Colours the lines on the screen with one grammar, and never makes the screen wait. */
export class Painter {
  private readonly states: LineStates;
  private readonly limit: number;
  private readonly painted = new Map<string, { readonly from: unknown; readonly coloured: Coloured }[]>();
  /** Until a line's state is known it carries on from the line drawn before it, which is nearly always right. */
  private guess: { readonly index: number; readonly state: unknown } | undefined;

  constructor(
    readonly grammar: Grammar,
    private readonly allowance: Allowance,
  ) {
    this.limit = grammar.limit ?? COLOURED_LENGTH;
    this.states = new LineStates(grammar, {
      after: (text, state) => (text.length > this.limit ? state : grammar.colour(text, state).state),
      hasTime: () => allowance.lasts(LOOK_BACK_MS),
    });
  }

  runsOf(lines: Lines, index: number, text: string): readonly Run[] {
    const state = this.stateBefore(lines, index);
    const coloured = this.colour(text.slice(0, this.limit), state);
    this.guess = { index: index + 1, state: coloured && text.length <= this.limit ? coloured.state : state };
    return coloured?.runs ?? [];
  }

  /** As `runsOf`, but puts nothing off. */
  finalRunsOf(lines: Lines, index: number, text: string): readonly Run[] {
    return this.allowance.waive(() => this.runsOf(lines, index, text));
  }

  private stateBefore(lines: Lines, index: number): unknown {
    const { start } = this.grammar;
    if (start === undefined) return undefined;
    const known = this.states.before(lines, index) ?? (this.guess?.index === index ? this.guess : undefined);
    return known ? known.state : start;
  }

  private colour(text: string, from: unknown): Coloured | undefined {
    const earlier = this.painted.get(text) ?? [];
    const known = earlier.find((entry) => this.states.same(entry.from, from));
    if (known) return known.coloured;
    if (this.grammar.limit !== undefined && !this.allowance.lasts(DRAWING_MS)) return undefined;
    const coloured = this.grammar.colour(text, from);
    if (this.painted.size >= REMEMBERED_LINES) this.painted.clear();
    this.painted.set(text, [{ from, coloured }, ...earlier.slice(0, 99)]);
    return coloured;
  }
}
