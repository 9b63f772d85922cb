import { PatternError } from '../spec';
import { blaming, compileProgram, hasItems } from './program';
import { type MappingEnvironment, type MappingPlace, startRun } from './run';

export type { MappingEnvironment, MappingPlace };

const PREFIX = 'Mapping item ';

/**
 * Compiles the text of M'...' for one CHANGE and its RCHANGEs. Each call of the result maps one found string and
 * advances the sequence number. Compiling and mapping both throw PatternError.
 */
export function compileMapping(
  source: string,
  environment: MappingEnvironment,
): (found: string, place: MappingPlace) => string {
  if (!hasItems(source)) throw new PatternError('The mapping string is empty');
  const program = blaming(PREFIX, compileProgram)(source, environment);
  const execute = blaming(PREFIX, program);
  let sequence = 0;
  return (found, place) => {
    const run = startRun(found, place, ++sequence, environment.ignoreCase);
    execute(run);
    return run.result;
  };
}
