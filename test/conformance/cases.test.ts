import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { batch } from '../support/batch';
import { scratchFolder, writeFiles } from '../support/folders';
import { formatLine, keystrokes, parseCases } from './case-format.mjs';
import { DISPUTED } from './disputed';

const root = join(import.meta.dirname, '../cases');

async function play({ files, steps, cursor, result, saved, expect: lines }) {
  const folder = scratchFolder();
  const pathOf = (name: string) => (name.startsWith('macros/') ? `home/${name}` : name);
  writeFiles(folder, Object.fromEntries(files.map((file) => [pathOf(file.name), file.lines])));
  writeFiles(folder, { 'home/steps.do': steps.map(keystrokes) });
  const { stdout, stderr } = await batch(folder, [
    '--script',
    'home/steps.do',
    '--keep-going',
    '--dump',
    files[0].name,
  ]);
  const dump = JSON.parse(stdout);
  const onDisk = (name: string) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8').split(/\r?\n/).slice(0, -1) : undefined;
  return {
    stderr,
    wanted: { lines: lines.map(formatLine), cursor, result, saved },
    got: {
      lines: dump.lines.map(formatLine),
      cursor: cursor === undefined ? undefined : dump.cursor,
      result: result && (dump.message?.severity === 'error' ? 'error' : 'ok'),
      saved: saved.map(({ name }) => ({ name, lines: onDisk(name) })),
    },
  };
}

const groups = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.cases'))
  .map((path) => {
    const id = path.replace(/\.cases$/, '').replaceAll('\\', '/');
    return { id, cases: parseCases(readFileSync(join(root, path), 'utf8')) };
  });

describe.each(groups)('$id', ({ id, cases }) => {
  const isDisputed = ({ name }) => `${basename(id)}/${name}` in DISPUTED;

  it.for(cases.filter((item) => !isDisputed(item)))('$name', async (item) => {
    const { got, wanted, stderr } = await play(item);
    expect(got, [...item.steps, stderr].join('\n')).toEqual(wanted);
  });

  // So the list can only shrink.
  it.for(cases.filter(isDisputed))('$name is still disputed', async (item) => {
    const { got, wanted } = await play(item);
    expect(got).not.toEqual(wanted);
  });
});
