import { expect, test } from 'vitest';
import type { RexxSystem } from '../../../shared/rexx/index';
import { says, start } from './run';

test('a program waits in the middle of an expression', async () => {
  const { seen, outcome } = start('say 1 + twice(twice(3)) * 2; exit 5', {
    findFunction: () => (args) => Promise.resolve(`${Number(args[0]) * 2}`),
  });
  expect(await outcome).toEqual({ kind: 'exit', value: '5' });
  expect(seen.output).toBe('25\n');
});

test('a command sees the variables and stack of the running routine', () => {
  const command: RexxSystem['command'] = (environment, text, caller) => {
    caller.set('row.i', `${environment} ${text} ${caller.stack.pull()}`);
    return { rc: 4, condition: 'ERROR' };
  };
  expect(says("i = 2; push 'p'; address edit 'go'; say row.2 rc", { command })).toBe('EDIT go p 4');
});

test('a command can stop the run', () => {
  expect(start("signal on error; 'x'; error: say 1", { command: () => ({ rc: 20, stop: true }) })).toMatchObject({
    outcome: { kind: 'stopped' },
    seen: { output: '' },
  });
});

test('ADDRESS WITH connects stems', () => {
  const command: RexxSystem['command'] = (_environment, _text, _caller, redirection) => {
    for (const line of redirection?.input ?? []) redirection?.output?.(`<${line}>`);
    return { rc: 0 };
  };
  expect(says("a.0 = 1; a.1 = 'x'; address sh 'c' with input stem a. output stem b.; say b.0 b.1", { command })).toBe(
    '1 <x>',
  );
});

test('an external routine has its own variables, and its errors name it', () => {
  const loadRoutine = (name: string) => ({ name, text: 'parse source . how .\nreturn how a 1 / arg(1)' });
  const { seen, outcome } = start('a = 1; say ext(2); say ext(0)', { loadRoutine });
  expect(seen.output).toBe('FUNCTION A 0.5\n');
  expect(outcome).toMatchObject({ error: { code: 42, program: 'EXT', line: 2, lineText: 'return how a 1 / arg(1)' } });
});

test('a second halt ends a program that traps the first', () => {
  const program = "call on halt; do forever; end; halt: say 'caught'; return";
  expect(says(program, { pause: () => 'halt' })).toBe('caught\nerror 4.0');
});

test('a failure of the system is error 48', async () => {
  const { outcome } = start("'x'", { command: () => Promise.reject(new Error('no shell')) });
  expect(await outcome).toMatchObject({ error: { code: 48, message: expect.stringContaining('no shell') } });
});

test('interactive tracing runs what the user types', () => {
  const typed = ['a = 5', 'say 1 +', 'trace off'];
  expect(says('trace ?r\na = 1\nsay a', { readLine: () => typed.shift() })).toBe('5');
});
