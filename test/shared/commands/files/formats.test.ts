import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodingNamed } from '../../../../shared/codec/encoding';
import { batch } from '../../../support/batch';
import { editing } from '../../../support/editing';
import { scratchFolder, writeFiles } from '../../../support/folders';

const encoded = (name: string, text: string) => Buffer.from(encodingNamed(name).encode(text)!);
const profile = (fields: object) => ({ 'home/profiles/TXT.json': JSON.stringify({ version: 1, ...fields }) });
const records = encoded('IBM-1047', 'A[1]B[2]');

it('reads an unmodified file again at once, and remembers how', async () => {
  const user = await editing(records);
  await user.do('> SOURCE ibm-1047', '> RECFM F', '> EOL NONE', '> LRECL 4');
  expect(user.texts).toEqual(['A[1]', 'B[2]']);
  expect(user.status).toMatchObject({ Mode: 'Edit', Encoding: 'IBM-1047', 'Record format': 'RECFM F LRECL 4' });
  await user.do('> UNDO');
  expect(user.texts).toEqual(['A[1]', 'B[2]']);
  const later = await editing(undefined, { folder: user.folder });
  await later.do('> CHANGE B C', '> SAVE');
  expect(later.bytes()).toEqual(encoded('IBM-1047', 'A[1]C[2]'));
});

it('keeps a modified text, says that the save will convert it, and stays modified after UNDO', async () => {
  const user = await editing('café\n');
  await user.do('> CHANGE caf th', '> SOURCE ANSI');
  expect(user.message).toMatchObject({
    severity: 'warning',
    text: expect.stringMatching(/SAVE will write.*ANSI.*RELOAD/),
  });
  expect(user.texts).toEqual(['thé']);
  await user.do('> UNDO');
  expect(user.edit.modified).toBe(true);
  await user.do('> SAVE');
  expect(user.bytes()).toEqual(Buffer.from('café\n', 'latin1'));
});

it('converts an unmodified file when asked to', async () => {
  const user = await editing('a\nb\n');
  await user.do('> EOL CRLF CONVERT', '> SOURCE UTF16 CONVERT', '> SAVE');
  expect(user.bytes()).toEqual(Buffer.from('\ufeffa\r\nb\r\n', 'utf16le'));
});

it('does not convert another tab of the same profile', async () => {
  const user = await editing('café\n', { files: { 'host.txt': encoded('EBCDIC', 'A\n') } });
  await user.do('> EDIT host.txt', '> SOURCE EBCDIC', '> LRECL 2', '> CANCEL', '> CHANGE c C', '> SAVE');
  expect(user.read()).toBe('Café\n');
});

it('keeps labels when the lines come out the same, and refuses a line past LRECL with the cursor on it', async () => {
  const user = await editing(['abc', 'abcdef']);
  await user.do('@1 .A', '> LRECL 4', '> CHANGE abc xyz', '> SAVE');
  expect(user.lines[0]).toContain('.A');
  expect(user.message).toMatchObject({ severity: 'error', text: expect.stringContaining('Line 2 has 6') });
  expect(user.cursor).toEqual({ line: 2, column: 5 });
  expect(user.read()).toBe('abc\nabcdef\n');
});

it.each(['SAVE', 'MEDIT other.txt; SAVE'])('%s goes to the character that the encoding lacks', async (command) => {
  const user = await editing(['abc', 'def'], { files: { 'other.txt': ['other'] } });
  await user.do('> SOURCE ANSI', '> CHANGE f 😀', `> ${command}`);
  expect(user.message.text).toContain('Line 2 has 😀 (U+1F600) in column 3');
  expect(user.cursor).toEqual({ line: 2, column: 3 });
});

it.each([
  'SOURCE KLINGON',
  'SOURCE ../x',
  'EOL 0',
  'RECFM VBS',
  'LRECL -1',
  'MINLEN 99999999',
  'COLLATE NOPE',
  'EOL CONVERT',
])('refuses %s and stores nothing', async (command) => {
  const user = await editing(['a']);
  await user.do(`> ${command}`);
  expect(user.message?.severity).toBe('error');
  expect(existsSync(join(user.folder, 'home/profiles'))).toBe(false);
});

it.each([{ source: 'GONE' }, { source: '' }, { eol: 'XYZ' }, { collate: 'GONE' }])(
  'opens and saves under %j',
  async (bad) => {
    const files = { ...profile(bad), 'home/profiles/DEFAULT.json': JSON.stringify({ version: 1, ...bad }) };
    const user = await editing('é\n', { files });
    expect(user.message).toMatchObject({ severity: 'warning', text: expect.stringContaining("profile's") });
    await user.do('> CHANGE é ü', '> SAVE');
    expect(user.read()).toBe('ü\n');
  },
);

it("reads and writes through a user's table", async () => {
  const hex = (byte: number) => byte.toString(16).padStart(2, '0');
  const swapped = (byte: number) => (byte === 0x41 ? 0x5a : byte === 0x5a ? 0x41 : byte);
  const row = (r: number) =>
    `${r.toString(16)}_ ${Array.from({ length: 16 }, (_, c) => hex(swapped(r * 16 + c))).join(' ')}`;
  const table = ['EA', ...Array.from({ length: 16 }, (_, r) => row(r))];
  const user = await editing('AB\n', { files: { 'home/mine.source': table } });
  await user.do('> SOURCE MINE', '> CHANGE B A', '> SAVE');
  expect([user.texts, user.read()]).toEqual([['ZA'], 'AZ\n']);
  expect((await editing(undefined, { folder: user.folder })).texts).toEqual(['ZA']);
  const other = await editing('AB\n', { name: 'other.dat', folder: user.folder });
  await other.do('> CREATE made.txt ALL');
  expect(other.read('made.txt')).toBe('ZB\n');
});

it("shows COLLATE's bytes under HEX, also in a later run", async () => {
  const user = await editing(['A1']);
  await user.do('> COLLATE EBCDIC', '> HEX ON');
  const later = await editing(undefined, { folder: user.folder });
  expect(later.screen.slice(4, 6).map((row) => row.trim())).toEqual(['CF', '11']);
  await later.do('> COLLATE SOURCE');
  expect(later.screen.slice(4, 6).map((row) => row.trim())).toEqual(['43', '11']);
});

it('pads to MINLEN at once and after each change, but not on opening', async () => {
  const user = await editing(['a', '', 'abcd']);
  await user.do('> MINLEN 3', '> CHANGE abcd z');
  expect(user.texts).toEqual(['a  ', '   ', 'z  ']);
  expect((await editing(undefined, { folder: user.folder })).texts).toEqual(['a', '', 'abcd']);
});

it('applies a format to standard input', async () => {
  const run = await batch(
    scratchFolder(),
    ['-c', 'LRECL 2', '-c', 'EOL NONE', '-c', 'CHANGE c z', '-c', 'EOL LF', '-'],
    'abcd',
  );
  expect(run.stdout).toBe('ab\nzd\n');
});

it('shows and turns printed pages', async () => {
  const user = await editing(`one\n\ftwo\nmore\n\f${'long\n'.repeat(60)}\flast\n`);
  const shown = () =>
    user.screen
      .slice(2)
      .map((row) => row.trim())
      .filter(Boolean);
  await user.do('> EOL AUTO', '> PAGE + 10', '> DOWN PAGE');
  expect([shown(), user.status.Page]).toEqual([['=PAGE> two', '000003 more'], 'Page 12']);
  await user.do('> DOWN PAGE', '> DOWN PAGE');
  expect(shown()[0]).toBe('=PAGE> last');
  await user.do('> UP PAGE', '> PAGE SCROLL', '> DOWN PAGE');
  expect([shown()[0], user.status.Page]).toEqual(['000045 long', 'Page 3']);
});

describe('the same text, however it was saved', () => {
  const forms = [
    ['UTF8', ''],
    ['UTF8', '\ufeff'],
    ['UTF16', '\ufeff'],
    ['UTF16', ''],
    ['UTF16BE', '\ufeff'],
    ['ANSI', ''],
  ].flatMap(([name, bom]) => ['\n', '\r\n', '\r'].map((end) => ({ name, bom, end })));

  it.each(forms)('gives the same results as a file, a DO file and settings in %j', async ({ name, bom, end }) => {
    const saved = (...lines: string[]) => encoded(name, bom + lines.map((line) => line + end).join(''));
    const folder = scratchFolder();
    writeFiles(folder, {
      'list.txt': saved('Zoë 3 €', 'café 1', 'Müller 2'),
      'job.do': saved("FIND ALL 'CAFÉ'", "CHANGE 'café' 'thé' ALL § CHANGE '€' '£' ALL", 'SORT', 'SAVE'),
      'home/settings.json': saved('{ "version": 1,', '"commandSeparator": "§" }'),
    });
    const { status, stderr } = await batch(folder, ['--script', 'job.do', 'list.txt']);
    expect([status, stderr.split('\n')[0]]).toEqual([0, expect.stringContaining('1 time')]);
    expect(readFileSync(join(folder, 'list.txt'))).toEqual(saved('Müller 2', 'thé 1', 'Zoë 3 £'));
  });
});

const samples = join(import.meta.dirname, '../../../../../shared/samples/ebcdic');

describe.skipIf(!existsSync(samples))('real mainframe files', () => {
  async function opened(name: string) {
    const user = await editing(readFileSync(join(samples, name)), { name });
    await user.do(`> SOURCE EBCDIC; RECFM F; EOL NONE; LRECL ${name.split('.fb')[1]}`);
    return user;
  }

  it.each(['dailytran.fb350', 'trancatg.fb60'])('%s reads as its ASCII copy', async (name) => {
    const copy = await editing(readFileSync(join(samples, name.replace(/fb\d+/, 'txt'))));
    expect((await opened(name)).texts).toEqual(copy.texts);
  });

  it('keeps every packed and binary byte around a changed word', async () => {
    const user = await opened('export.fb500');
    const expected = user.bytes();
    const word = /[A-Z]{6}/.exec(user.texts.join())![0];
    encoded('EBCDIC', 'Zzzzzz').copy(expected, expected.indexOf(encoded('EBCDIC', word)));
    await user.do(`> CHANGE C'${word}' C'Zzzzzz'`, '> SAVE');
    expect(user.bytes().equals(expected)).toBe(true);
  });
});
