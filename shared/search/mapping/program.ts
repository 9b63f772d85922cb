import { PatternError } from '../spec';
import { abbreviated } from './characters';
import { TEXT_RANGES } from './insertion';
import { compileItem } from './items';
import { Operands } from './operands';
import { checkLength, type MappingEnvironment, modifyColumns, select, spend, type Step } from './run';

/** What surrounds the items being compiled. */
interface Scope {
  readonly environment: MappingEnvironment;
  /** The SET variables being included, outermost first. */
  readonly including: readonly string[];
  /** The items come from DV. */
  readonly dynamic: boolean;
  /** The text compiled so far, counting a variable each time that it is included. */
  readonly size: { characters: number };
}

const MAX_NESTING = 10;
const MAX_SIZE = 10_000;
/** Compiling one character of a mapping takes about as long as mapping this many of the data. */
const COMPILING_COST = 500;

/** Blanks and semicolons separate items, except in quotes and text ranges. */
const ITEM = new RegExp(`${TEXT_RANGES.source.slice(1)}[^\\s;]*|(?:(['"\`]).*?(?:\\1|$)|[^\\s;])+`, 'gsu');

export function hasItems(source: string): boolean {
  return /[^\s;]/.test(source);
}

/** Wraps `action` so that the message of a PatternError from it begins with `prefix`. */
export function blaming<A extends unknown[], R>(prefix: string, action: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    try {
      return action(...args);
    } catch (error) {
      throw error instanceof PatternError ? new PatternError(prefix + error.message) : error;
    }
  };
}

function includeVariable(operands: Operands, scope: Scope): Step {
  const symbol = operands.decode(operands.requiredQuoted('a name'));
  if (!/^\w+$/.test(symbol)) throw new PatternError('a name is made of letters, digits and underscores');
  const name = `MAPSTR.SV.${symbol.toUpperCase()}`;
  if (scope.including.includes(name)) throw new PatternError(`${name} includes itself`);
  if (scope.including.length === MAX_NESTING) throw new PatternError(`SV nests more than ${MAX_NESTING} deep`);
  const source = scope.environment.variable(name);
  if (source === undefined) throw new PatternError(`the SET variable ${name} is not defined`);
  return compileItems(source, { ...scope, including: [...scope.including, name] });
}

function dynamicValue(operands: Operands, scope: Scope): Step {
  if (scope.dynamic) throw new PatternError("what DV runs can't hold another DV");
  const option = (operands.text() ?? 'D').toUpperCase();
  if (!/^[KDE]$/.test(option)) throw new PatternError("the option is 'K' (keep), 'D' (delete) or 'E' (erase)");
  const columns = { ...operands.resultColumns(), dotted: true };
  const deleteColumns = modifyColumns(columns, () => '');
  let latest: { source: string; program: Step; cost: number } | undefined;
  return (run) => {
    const source = select(run, columns);
    if (latest?.source !== source) {
      const size = { characters: 0 };
      const program = compileItems(source, { ...scope, dynamic: true, size });
      latest = { source, program, cost: size.characters * COMPILING_COST };
    }
    spend(run, latest.cost);
    if (option === 'D') deleteColumns(run);
    if (option === 'E') run.result = '';
    latest.program(run);
  };
}

function compileStep(item: string, scope: Scope): Step {
  const operands = new Operands(item, scope.environment);
  let step: Step;
  if (operands.take(/^SV/i)) step = includeVariable(operands, scope);
  else if (operands.take(/^DV/i)) step = dynamicValue(operands, scope);
  else step = compileItem(item, operands);
  operands.end();
  return (run) => {
    spend(run, run.found.length + run.result.length);
    step(run);
    checkLength(run, run.result.length);
  };
}

function compileItems(source: string, scope: Scope): Step {
  scope.size.characters += source.length;
  if (scope.size.characters > MAX_SIZE) {
    throw new PatternError(`${abbreviated(source)}: the mapping is longer than ${MAX_SIZE} characters`);
  }
  const steps = Array.from(source.matchAll(ITEM), ([item]) => {
    const prefix = `${abbreviated(item)}: `;
    return blaming(prefix, blaming(prefix, compileStep)(item, scope));
  });
  return (run) => {
    for (const step of steps) step(run);
  };
}

/** The message of each error, now or from the step, begins with the item at fault. */
export function compileProgram(source: string, environment: MappingEnvironment): Step {
  return compileItems(source, { environment, including: [], dynamic: false, size: { characters: 0 } });
}
