import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ShellLine, typedLine } from '../../../shared/jobs/local/shell-line';
import { batch } from '../../support/batch';
import { editing } from '../../support/editing';
import { scratchFolder, writeFiles, type Files } from '../../support/folders';

const onWindows = process.platform === 'win32';
const AWKWARD = `it's "a" $(echo x) & b`;
/** Prints each argument on a line. */
const EACH = String.raw`printf '<%s>\n'`;

async function script(files: Files, name: string, entries: string[], settings = {}) {
  const folder = scratchFolder();
  writeFiles(folder, { ...files, 'home/settings.json': JSON.stringify({ version: 1, ...settings }) });
  return { folder, ...(await batch(folder, [name, ...entries.flatMap((entry) => ['-c', entry])])) };
}

describe.skipIf(onWindows)('CMD', () => {
  test('leaves the editor usable, and fills its tab when the program ends', async () => {
    const editor = await editing(['a'], { files: { wait: ['until test -e go; do sleep 0.02; done'] } });
    await editor.do('> CMD sh wait && ls case* && ls none');
    const output = editor.edit;
    await editor.do('> SWAP case', '> CHANGE a b');
    expect(editor.texts).toEqual(['b']);
    writeFileSync(join(editor.folder, 'go'), '');
    await expect.poll(() => editor.message?.text, { timeout: 10_000 }).toMatch(/^sh ended with code [12]/);
    expect(editor.edit.title).toBe('case.txt');
    expect([2, 3].map((line) => output.lines.text(line))).toEqual(['case.txt', 'Standard error']);
    expect(output.modified).toBe(false);
  });

  test('P in JOBS ends a program', async () => {
    const editor = await editing(['a'], { host: { ask: async () => 'Purge' } });
    await editor.do('> CMD exec sleep 60', '> JOBS', 'keys (Home)(Tab)(Tab)[P](Enter)');
    await expect.poll(() => editor.message?.text, { timeout: 10_000 }).toBe('exec ended with code 137');
  });

  test.each([AWKWARD, 'a b', "it's $HOME", 'a\\b', 'a;b*'])('keeps the file name %s one argument', async (name) => {
    const { stdout } = await script({ [`${name}.txt`]: [] }, `${name}.txt`, [`CMD ${EACH} ~F.txt '~F' | cat`]);
    expect(stdout).toBe(`<${name}.txt>\n<${name}>\n`);
  });

  test.each(['\n', '\r', '\u2028'])('keeps a file name with %j one argument, as SUBMIT does', async (lineEnd) => {
    const name = `it's${lineEnd}$(echo x)`;
    const entries = [`CMD ${EACH} ~F`, 'SWAP PRIOR', 'SUBMIT [~F]'];
    const { stdout } = await script({ [`${name}.txt`]: ['a'] }, `${name}.txt`, entries, {
      submitCommand: `${EACH} ~1`,
    });
    expect(stdout).toBe(`<${name}>\n`.repeat(2));
  });

  test("runs in the original's folder when the tab is a clone", async () => {
    const { stdout } = await script({ a: [], 'sub/b': [] }, 'a', ['CLONE sub/b', 'CMD ls']);
    expect(stdout).toBe('b\n');
  });

  test('a script waits for it, and fails when it does', async () => {
    const { status, stderr } = await script({ a: [] }, 'a', ['CMD sleep 0.1 && echo b > b', 'BROWSE b', 'CMD exit 3']);
    expect([status, stderr]).toEqual([1, 'sleep ended with code 0\nerror: exit ended with code 3\n']);
  });
});

describe('a shell line', () => {
  test.skipIf(onWindows)('gives sh any value as one argument, inside any quotes', () => {
    const value = fc.string({ unit: fc.constantFrom(...'a \'"`$\\;&|*(){}\n!#~é') });
    fc.assert(
      fc.property(value, fc.constantFrom('', "'", '"'), (text, quote) => {
        const line = new ShellLine('linux');
        line.addSyntax(`${EACH} ${quote}`);
        line.addValue(text);
        line.addSyntax(quote);
        expect(execFileSync('/bin/sh', ['-c', line.command], { env: line.variables }).toString()).toBe(`<${text}>\n`);
      }),
      { numRuns: 40 },
    );
  });

  test('gives cmd.exe a value through a variable in quotes', () => {
    expect(typedLine('win32', String.raw`copy 'a & %PATH%' 'C:\my dir\' 'say "x"' C:\x\y > nul`)).toMatchObject({
      command: String.raw`copy "%GREENBAR_1%" "%GREENBAR_2%" "%GREENBAR_3%" C:\x\y > nul`,
      variables: { GREENBAR_1: 'a & %PATH%', GREENBAR_2: 'C:\\my dir\\\\', GREENBAR_3: 'say ""x""' },
    });
  });
});

describe.skipIf(onWindows)('RUN', () => {
  test('runs the text as it stands, in its folder, with each operand an argument', async () => {
    const name = `${AWKWARD}.sh`;
    const { stdout, folder } = await script({ [name]: [`${EACH} old "$@" "$PWD"`] }, name, [
      'C old new',
      'RUN a "b c" ~F',
    ]);
    expect(stdout).toBe(`<new>\n<a>\n<b c>\n<${AWKWARD}>\n<${folder}>\n`);
  });

  test('a #! line chooses the interpreter, and SUBCMD RUN makes SUBMIT run it', async () => {
    const files = { tool: ['#!/usr/bin/env sh', 'echo "got $1"'] };
    expect((await script(files, 'tool', ['SUBCMD RUN', 'SUBMIT x'])).stdout).toBe('got x\n');
  });

  test.each([
    ['RUN', 'RUN_JOB00001_a.sh'],
    ['SUBMIT', 'SUBMIT_JOB00001.sh'],
  ])("%s's copy of a private file is private", async (command, copy) => {
    const folder = scratchFolder();
    writeFiles(folder, { 'a.sh': ['true'], 'home/settings.json': '{"version":1,"submitCommand":"true"}' });
    chmodSync(join(folder, 'a.sh'), 0o400);
    expect((await batch(folder, ['a.sh', '-c', command])).status).toBe(0);
    expect(statSync(join(folder, 'home/jobs', copy)).mode & 0o777).toBe(0o600);
  });

  test('REXX runs in the built-in interpreter', async () => {
    expect((await script({ 'a.rexx': ['parse arg n; say n * 2'] }, 'a.rexx', ['RUN 21'])).stdout).toBe('42\n');
  });

  test.each([
    [{ 'a.txt': ['x'] }, 'Nothing is known to run a .TXT file'],
    [{ 'a.txt': ['#!/no/such/program'] }, "Can't run /no/such/program"],
  ])('%j is an error', async (files, text) => {
    expect(await script(files, 'a.txt', ['RUN'])).toMatchObject({ status: 1, stderr: expect.stringContaining(text) });
  });
});

describe.skipIf(onWindows)('SUBMIT to a command', () => {
  const submit = (submitCommand: string, entries: string[], files: Files = {}, settings = {}) =>
    script({ 'my prog.c': ['one', 'two'], ...files }, 'my prog.c', entries, { submitCommand, ...settings });

  test('puts in each code as one argument, quoted in the prototype or not', async () => {
    const { stdout, folder } = await submit(`${EACH} ~1 ^2 ~3 "~A" ~F '~N' ~P ~X ~J ~Z ^S(v) ~M ~I ~C`, [
      'SUBARG "x y"',
      'SET v = val',
      'SUBMIT [one "two $three"]',
    ]);
    const mode = ['-SUB:S', '-EOL:LF', '-LEN:0', '-FMT:U', '-SRC:UTF8', '-TAB:0', '-EBC:D'];
    const file = ['my prog', `${folder}/my prog.c`, folder, '.c'];
    const places = [`${folder}/home/jobs/SUBMIT_JOB00001.c`, `${folder}/home`];
    const values = ['one', 'TWO $THREE', 'one two $three', ...file, 'JOB00001', 'x y', 'VAL', ...mode, ...places];
    expect(stdout).toBe(values.map((value) => `<${value}>\n`).join(''));
  });

  test('~9 is the ninth argument and all after it, and ~F may stand among the arguments', async () => {
    expect((await submit(`${EACH} ~1 ~9`, ['SUB [~F 2 3 4 5 6 7 8 9 ~F]'])).stdout).toBe('<my prog>\n<9>\n<my prog>\n');
  });

  test('sends unsaved lines with nested includes, numbers the jobs, and shows the response file', async () => {
    const files = {
      'my prog.c': ['one', '  ++INC "sub/a b"', '++INC no'],
      'sub/a b': ['  ++inc c'],
      'sub/c': ['deep'],
    };
    const settings = { includeKey: '++INC', includeColumn: 3 };
    const { stdout, stderr } = await submit('cat ~I && echo fine > ~R', ['C one 1', 'SUB', 'SUB .1'], files, settings);
    expect(stdout).toBe('1\ndeep\n++INC no\n1\n');
    expect(stderr).toContain('1 line submitted as JOB00002. JOB00002 ended with code 0: fine');
  });

  test("leaves a C program's own #include alone", async () => {
    const lines = ['#include <stdio.h>', '#include "own.h"'];
    expect((await submit('cat ~I', ['SUB'], { 'my prog.c': lines })).stdout).toBe(`${lines.join('\n')}\n`);
  });

  test('a macro that SUBCMD names can issue the real SUBMIT', async () => {
    const files = { 'home/macros/mine.rexx': ["address isredit; 'MACRO'; 'CHANGE one 1'; 'SUBMIT'"] };
    expect((await submit('cat ~I', ['SUBCMD mine', 'SUBMIT'], files)).stdout).toBe('1\ntwo\n');
  });

  test('old copies are cleared away, and nothing else is', async () => {
    const old = ['SUBMIT_JOB00007.c', 'RUN_JOB00008_a.sh', 'SUBMIT.sh'];
    const { folder } = await submit('true', [], Object.fromEntries(old.map((name) => [`home/jobs/${name}`, ''])));
    for (const name of old) utimesSync(join(folder, 'home/jobs', name), 0, 0);
    await batch(folder, ['my prog.c', '-c', 'SUBMIT']);
    expect(readdirSync(join(folder, 'home/jobs')).sort()).toEqual(['SUBMIT.sh', 'SUBMIT_JOB00001.c']);
  });

  test('DEBUG shows the command in a tab', async () => {
    const editor = await editing(['a'], { files: { 'home/settings.json': '{"version":1,"submitCommand":"echo ~J"}' } });
    await editor.do('> SUBMIT DEBUG');
    await expect
      .poll(() => editor.texts, { timeout: 10_000 })
      .toEqual(['echo JOB00001', 'JOB00001', 'Ended with code 0']);
  });

  test("the File Manager's J submits a file that is not open", async () => {
    const settings = JSON.stringify({ version: 1, submitCommand: 'cp ~I ~P/copy && echo ~M' });
    const editor = await editing(['a'], { files: { 'home/settings.json': settings, 'in/b.txt': ['b'] } });
    await editor.editor.send({ type: 'open', paths: [join(editor.folder, 'in')] });
    const form = editor.editor.workspace.active as unknown as { goTo(row: number, cell: number): void };
    form.goTo(
      editor.screen.findIndex((row) => row.includes('b.txt')),
      0,
    );
    await editor.do('keys [J](Enter)');
    await expect.poll(() => editor.editor.workspace.active.message?.text, { timeout: 10_000 }).toContain('-SUB:J');
    expect(existsSync(join(editor.folder, 'in/copy')) && editor.read('in/copy')).toBe('b\n');
  });
});

test('JOBS keeps only the latest outputs, but never takes one from an open tab', async () => {
  const output = `${'x'.repeat(9999)}\n`.repeat(800);
  const editor = await editing(['a'], {
    host: { runProcess: async () => ({ exitCode: 0, output, errors: '' }), print: async () => {} },
  });
  const tabs = [];
  for (let run = 0; run < 5; run++) {
    await editor.do('> CMD report');
    tabs.push(editor.edit);
    if (run > 0) await editor.do('> END');
  }
  expect(tabs.map(({ lines }) => lines.dataCount)).toEqual([800, 0, 800, 800, 800]);
  expect(tabs[1].lines.text(2)).toContain('was dropped');
});

test.skipIf(onWindows)('what is added to the response file after its command has ended shows too', async () => {
  const settings = JSON.stringify({ version: 1, submitCommand: 'echo sent > ~R' });
  const editor = await editing(['a'], { files: { 'home/settings.json': settings } });
  await editor.do('> SUBMIT');
  await expect.poll(() => editor.message?.text, { timeout: 10_000 }).toBe('JOB00001 ended with code 0: sent');
  writeFileSync(join(editor.folder, 'home/jobs/SUBRESULTS_JOB00001.TXT'), 'sent\nMAXCC=0\n');
  await expect.poll(() => editor.message?.text, { timeout: 10_000 }).toBe('JOB00001: MAXCC=0');
  await editor.do('> EXIT');
});
