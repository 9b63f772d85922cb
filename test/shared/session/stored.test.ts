import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { editing } from '../../support/editing';

const files = ['settings.json', 'keymap.json', 'profiles/TXT.json'];
const damage = ['{ "version": 1, "hex"', '', 'null', '\0\0\0\0', '{ "hex": true }'];

it.each(files.flatMap((file) => damage.map((text) => [file, text])))(
  'sets %s aside if it holds %j',
  async (file, text) => {
    const user = await editing(['a'], { files: { [`home/${file}`]: text } });
    expect([user.texts, user.message?.text]).toEqual([['a'], expect.stringContaining('set aside')]);
    const kept = readdirSync(join(user.folder, 'home'), { recursive: true }).filter((name) =>
      name.includes('.damaged-'),
    );
    expect(kept.map((name) => user.read(`home/${String(name)}`))).toEqual([text]);
  },
);

it("leaves a later version's file alone", async () => {
  const later = '{ "version": 99, "lrecl": "wide" }';
  const user = await editing(['a'], { files: { 'home/profiles/TXT.json': later } });
  await user.do('> LRECL 80');
  expect([user.message?.text, user.read('home/profiles/TXT.json')]).toEqual([expect.stringContaining('later'), later]);
});

it('stores readable text with a version, and keeps what another Greenbar has stored meanwhile', async () => {
  const first = await editing(['a']);
  const second = await editing(undefined, { folder: first.folder });
  await first.do('> LRECL 80');
  await second.do('> PRESERVE OFF');
  expect(JSON.parse(first.read('home/profiles/TXT.json'))).toEqual({ version: 1, lrecl: 80, preserve: 'OFF' });
});

it('keeps a field that it does not know when all the others are replaced', async () => {
  const user = await editing(['a'], { files: { 'home/profiles/TXT.json': '{"version":1,"hex":true,"novel":7}' } });
  await user.do('> PROFILE RESET');
  expect(JSON.parse(user.read('home/profiles/TXT.json'))).toEqual({ version: 1, novel: 7 });
});
