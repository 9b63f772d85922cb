// What HILITE's options make of a language's grammar.

import type { ProfileValues } from '../session/profile';
import { offsetOfColumn } from '../text/columns';
import type { Grammar, Logic, Run } from './grammar';
import { withNesting, type NestingGrammar } from './nesting';

const PLAIN: Grammar = { start: undefined, colour: () => ({ runs: [], state: undefined }) };

/** What lies outside the columns is blank to the grammar, and looks like a sequence field. */
function withMargins(grammar: Grammar, margins: string): Grammar {
  if (margins === 'OFF') return grammar;
  const [left = 1, right = 1] = margins.split(' ').map(Number);
  return {
    start: grammar.start,
    limit: grammar.limit,
    same: grammar.same?.bind(grammar),
    disguise: grammar.disguise?.bind(grammar),
    colour(text, from) {
      const start = Math.min(offsetOfColumn(text, left), text.length);
      const end = Math.min(offsetOfColumn(text, right + 1), text.length);
      const { runs, state } = grammar.colour(' '.repeat(start) + text.slice(start, end), from);
      const inside = runs.map((run) => ({ ...run, start: Math.max(run.start, start) }));
      const all: Run[] = [
        { start: 0, end: start, token: 'sequence' },
        ...inside,
        { start: end, end: text.length, token: 'sequence' },
      ];
      return { runs: all.filter((run) => run.end > run.start), state };
    },
  };
}

/** Undefined unless LOGIC or PAREN is on. */
export function nestingOf(
  grammar: Grammar | undefined,
  logic: Logic | undefined,
  options: ProfileValues,
): NestingGrammar | undefined {
  const { hiliteLogic: kind, hiliteParen: parentheses, hiliteMargins } = options;
  if (kind === 'OFF' && !parentheses) return undefined;
  const wanted = { blocks: kind === 'ON' || kind === 'DO', ifs: kind === 'ON' || kind === 'IF', parentheses };
  return withNesting(withMargins(grammar ?? PLAIN, hiliteMargins), wanted, logic);
}

export function refined(
  grammar: Grammar | undefined,
  logic: Logic | undefined,
  options: ProfileValues,
): Grammar | undefined {
  if (!options.hiliteAuto) return undefined;
  return nestingOf(grammar, logic, options) ?? (grammar && withMargins(grammar, options.hiliteMargins));
}
