import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const shared = join(import.meta.dirname, '../../shared');
const architecture = readFileSync(join(shared, '../docs/architecture.md'), 'utf8');

/** The engine's folders, in the order of the architecture page's table. */
const layers = Array.from(architecture.matchAll(/^\| `shared\/([\w-]+)\/`/gm), ([, folder]) => folder);

const folderOf = (path: string) => (path.includes(sep) ? path.split(sep)[0] : path);
const sources = readdirSync(shared, { recursive: true, encoding: 'utf8' }).filter((path) => /[\\/].*\.ts$/.test(path));

it('the architecture page lists every folder of the engine', () => {
  expect(layers.toSorted()).toEqual([...new Set(sources.map(folderOf))].toSorted());
});

it('a folder imports code only from those above it on that page', () => {
  const upward = sources.flatMap((path) =>
    Array.from(
      readFileSync(join(shared, path), 'utf8').matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']*)'/gm),
    )
      .map(([, target]) => relative(shared, join(shared, dirname(path), target)))
      .filter((target) => {
        const layer = layers.indexOf(folderOf(target));
        return layer > layers.indexOf(folderOf(path)) || (layer < 0 && !target.startsWith('..'));
      })
      .map((target) => `${path} imports ${target}`),
  );
  expect(upward).toEqual([]);
});
