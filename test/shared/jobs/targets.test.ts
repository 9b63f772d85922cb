import { expect, test } from 'vitest';
import { editing } from '../../support/editing';
import { targetsFile } from './submitting';

const stored = (editor: Awaited<ReturnType<typeof editing>>) => JSON.parse(editor.read('home/targets.json'));
/** Types over a field of the form: 0 is the name. */
const field = (index: number, text: string) => `keys (Home)${'(Tab)'.repeat(index + 2)}(EraseEOL)[${text}](Enter)`;

test('TARGETS adds, changes and deletes targets, and TARGET chooses one for the profile', async () => {
  const editor = await editing(['x'], { files: { 'home/targets.json': targetsFile({ type: 'hercules', port: 1 }) } });
  await editor.do('> TARGETS zos', field(1, 'FTP'), field(3, '2121'), '> END');
  expect(editor.message?.text).toBe('Target zos: it needs a user');
  await editor.do('keys (Home)(EraseEOL)', field(4, 'IBMUSER'), field(5, 'on'), field(0, 'MVS'), '> DELETE', '> END');
  const zos = { type: 'ftp', host: '127.0.0.1', port: 2121, user: 'IBMUSER', tls: true };
  expect(stored(editor)).toEqual({ version: 1, targets: { zos } });
  await editor.do('> TARGET ZOS');
  const again = await editing(undefined, { folder: editor.folder });
  await again.do('> TARGET');
  expect(again.message?.text).toBe('TARGET is zos');
});

test('a wrong value stays in the form, and CANCEL stores nothing', async () => {
  const file = targetsFile({ type: 'hercules', port: 1 });
  const editor = await editing(['x'], { files: { 'home/targets.json': file } });
  await editor.do('> TARGETS', field(3, '70000'));
  expect(editor.message?.text).toBe('Port must be a number from 1 to 65535');
  await editor.do('> CANCEL');
  expect([editor.tabs, editor.read('home/targets.json')]).toEqual([['case.txt'], file]);
});

test.each([
  [{ type: 'telnet' }, '"type" must be one of hercules, ftp, zosmf, command'],
  [{ type: 'hercules', prot: 1 }, '"prot" is no field; did you mean port?'],
  [{ type: 'hercules', port: '3505' }, '"port" must be a number'],
  [{ type: 'ftp', user: 'A', password: 'B' }, 'a password is never read from a file'],
  [{ type: 'ftp', user: 'A\r\nDELE X' }, '"user" must be text on one line'],
  [{ type: 'zosmf', user: 'A', encoding: 'UTF8' }, "a zosmf target can't take UTF8"],
])('the target %j is refused by its name, and the file stays', async (target, text) => {
  const editor = await editing(['x'], { files: { 'home/targets.json': targetsFile(target) } });
  await editor.do('> TARGET mvs');
  expect(editor.message?.text).toContain(`Target mvs: ${text}`);
  expect(stored(editor).targets.mvs).toMatchObject(target);
});

test('no target exists at first', async () => {
  const editor = await editing(['x']);
  await editor.do('> SUBMIT');
  expect(editor.message?.text).toContain('SUBMIT has nowhere to send to');
  await editor.do('> TARGET mvs');
  expect(editor.message?.text).toBe('There is no target mvs; TARGETS adds one');
});
