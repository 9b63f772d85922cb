import { rexxError } from '../errors';
import { toWhole } from '../numbers/operators';
import type { Connection, Resource } from '../syntax/tree';
import type { CommandResult } from '../system';
import { type Task, wait } from '../task';
import { canonical, upper } from '../values';
import type { Environment, Frame } from './frame';
import { FileStream } from './streams';
import { traceClause } from './tracing';
import { RC, variableAt } from './variables';

export function* runCommand(frame: Frame, { name, connection }: Environment, command: string): Task {
  const { runner } = frame;
  if (frame.settings.trace.inhibited) return conclude(frame, command, { rc: 0 });
  const environment = upper(name).trim();
  const stackCode = environment === 'TSO' || environment === 'MVS' ? runner.stack.command(command) : undefined;
  if (stackCode !== undefined) return conclude(frame, command, { rc: stackCode });

  const result = connection
    ? yield* runRedirected(frame, environment, command, connection)
    : yield* wait(runner.system.command(environment, command, frame));
  conclude(frame, command, result);
}

function conclude(frame: Frame, command: string, { rc, condition, stop }: CommandResult): void {
  if (stop) return frame.runner.stop();
  const { reserved } = frame.runner;
  variableAt(frame.scope, RC).value = reserved['.RC'] = canonical(`${rc}`);
  reserved['.RS'] = condition === 'FAILURE' ? -1 : condition ? 1 : 0;
  if (!condition) return;
  const { letter } = frame.settings.trace;
  const tracedNow = letter === 'E' || (condition === 'FAILURE' && 'NF'.includes(letter));
  if (tracedNow) traceClause(frame, frame.place);
  if (tracedNow || 'ACIR'.includes(letter)) frame.runner.traceLine(`       +++ RC(${rc}) +++`);
  if (condition === 'ERROR' || !frame.raise('FAILURE', command)) frame.raise('ERROR', command);
}

function* runRedirected(
  frame: Frame,
  environment: string,
  command: string,
  connection: Connection,
): Task<CommandResult> {
  const { INPUT, OUTPUT, ERROR } = connection;
  const output: string[] = [];
  const together = OUTPUT && ERROR && OUTPUT.kind === ERROR.kind && nameOf(frame, OUTPUT) === nameOf(frame, ERROR);
  const errors = together ? output : [];
  const result = yield* wait(
    frame.runner.system.command(environment, command, frame, {
      ...(INPUT && { input: yield* readResource(frame, INPUT) }),
      ...(OUTPUT && { output: (line: string) => void output.push(line) }),
      ...(ERROR && { error: (line: string) => void errors.push(line) }),
    }),
  );
  if (OUTPUT) yield* writeResource(frame, OUTPUT, output);
  if (ERROR && !together) yield* writeResource(frame, ERROR, errors);
  return result;
}

function nameOf(frame: Frame, { kind, name, indirect }: Resource): string {
  return indirect && kind !== 'STEM' ? (frame.get(name) ?? name) : name;
}

function lineCount(frame: Frame, stem: string): number {
  const value = frame.get(`${stem}0`) ?? `${stem}0`;
  const count = toWhole(value, frame.numeric) ?? -1;
  if (count < 0) throw rexxError(54, 1, `${stem}0`, value);
  return count;
}

function* readResource(frame: Frame, resource: Resource): Task<string[]> {
  const name = nameOf(frame, resource);
  if (resource.kind === 'STEM') {
    return Array.from({ length: lineCount(frame, name) }, (_, i) => frame.get(name + (i + 1)) ?? name + (i + 1));
  }
  const lines: string[] = [];
  for (;;) {
    const line = resource.kind === 'STREAM' ? yield* frame.runner.streams.get(name).readLine() : frame.stack.pull();
    if (line === undefined) return lines;
    lines.push(line);
  }
}

function* writeResource(frame: Frame, resource: Resource, lines: readonly string[]): Task {
  const name = nameOf(frame, resource);
  if (resource.kind === 'STEM') {
    let count = resource.append ? lineCount(frame, name) : 0;
    for (const line of lines) frame.set(name + ++count, line);
    frame.set(`${name}0`, `${count}`);
  } else if (resource.kind === 'STREAM') {
    const stream = frame.runner.streams.get(name);
    if (stream instanceof FileStream && !resource.append) yield* stream.create();
    yield* stream.write(lines.map((line) => `${line}\n`).join(''));
  } else for (const line of lines) frame.stack[resource.kind === 'LIFO' ? 'push' : 'queue'](line);
}
