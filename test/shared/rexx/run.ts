import { type Outcome, type RexxSystem, runRexx } from '../../../shared/rexx/index';

/** A system that keeps its output and files in memory, and knows no command. */
export function start(text: string, overrides: Partial<RexxSystem> = {}) {
  const seen = { output: '', trace: '', files: new Map<string, string>() };
  const system: RexxSystem = {
    write: (written) => void (seen.output += written),
    trace: (written) => void (seen.trace += written),
    readLine: () => undefined,
    command: () => ({ rc: -3, condition: 'FAILURE' }),
    readFile: (name) => seen.files.get(name),
    writeFile: (name, content) => void seen.files.set(name, content),
    ...overrides,
  };
  return { seen, outcome: runRexx({ name: 'TEST', text }, system) };
}

/** What the program says, followed by `error n.m` if it fails. The system must not wait. */
export function says(text: string, overrides: Partial<RexxSystem> = {}) {
  const { seen, outcome } = start(text, overrides);
  const ended = outcome as Outcome;
  return (seen.output + (ended.kind === 'error' ? `error ${ended.error.code}.${ended.error.subcode}` : '')).trimEnd();
}
