import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keepPlace, lastPlace } from '../../electron/window-place';
import { scratchFolder } from '../support/folders';

const main = { x: 0, y: 0, width: 1280, height: 720 };
const left = { x: -1920, y: 0, width: 1920, height: 1080 };
const place = { x: -1800, y: 50, width: 1500, height: 600, maximised: true };

test('the place comes back while its screen is there, and only a size that fits once it is gone', async () => {
  const home = join(scratchFolder(), 'home');
  await keepPlace(home, place);
  expect(lastPlace(home, [main, left])).toEqual(place);
  expect(lastPlace(home, [main])).toEqual({ width: 1280, height: 600, maximised: true });
});

test.each(['', 'null', '{ "version": 1, "width": "wide" }'])('the damaged file %j gives the usual window', (text) => {
  const home = scratchFolder();
  writeFileSync(join(home, 'window.json'), text);
  expect(lastPlace(home, [main])).toEqual({});
});

test('a file from a later version is neither used nor written over', async () => {
  const home = scratchFolder();
  const text = JSON.stringify({ ...place, version: 2 });
  writeFileSync(join(home, 'window.json'), text);
  await keepPlace(home, place);
  expect([lastPlace(home, [main, left]), readFileSync(join(home, 'window.json'), 'utf8')]).toEqual([{}, text]);
});
