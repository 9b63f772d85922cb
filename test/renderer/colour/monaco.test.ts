import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { GRAMMARS } from '../../../build/grammars.mjs';
import type { Language } from '../../../shared/colour/grammar';
import { awkwardLines, expectOrderlyRuns, marked } from '../../shared/colour/marking';
import { SAMPLES } from '../../shared/colour/samples';

const outdir = mkdtempSync(join(tmpdir(), 'greenbar-grammars-'));
const entry = join(outdir, 'grammars/languages.js');
let languages: Language[];

beforeAll(async () => {
  writeFileSync(join(outdir, 'package.json'), '{"type":"module"}');
  await build({ ...GRAMMARS, bundle: true, outdir });
  languages = (await import(pathToFileURL(entry).href)).LANGUAGES;
});
afterAll(() => rmSync(outdir, { recursive: true }));

const grammarFor = (extension: string) =>
  languages.find(({ extensions }) => extensions.includes(extension))!.grammar([]);

test('the list of languages holds none of their grammars', () => {
  expect(languages.length).toBeGreaterThan(80);
  expect(statSync(entry).size).toBeLessThan(40_000);
});

test('a Python string goes on over lines', async () => {
  const lines = marked(await grammarFor('PY'), SAMPLES['tally.py'].split('\n'));
  expect(lines[0]).toBe('‹keyword import› sys  ‹comment # the arguments›');
  expect(lines[4]).toBe('‹string     the lines."""›');
});

test('a script in HTML is JavaScript', async () => {
  expect(marked(await grammarFor('HTML'), SAMPLES['page.html'].split('\n'))[4]).toContain('‹keyword const› total');
});

test('every grammar colours something, and gets to the end of any line with its runs in order', async () => {
  const plain = [];
  for (const language of languages) {
    const grammar = await language.grammar([]);
    const probe = [
      '# a',
      '// a',
      '"a" 1 if',
      '<a b="c">',
      '; a',
      '{{ a }}',
      '.i 4',
      '**a**',
      'FROM a',
      'select 1',
      '<#if a>',
      '[#if a]',
      'img-src',
    ].flatMap((line) => grammar.colour(line, grammar.start).runs);
    if (probe.length === 0) plain.push(language.names[0]);
    fc.assert(
      fc.property(awkwardLines, (lines) => expectOrderlyRuns(grammar, lines)),
      { numRuns: 5 },
    );
  }
  expect(plain).toEqual([]);
});

test.each([
  ['CLJ', `(${'a.'.repeat(100)} :b)`],
  ['RST', `\`${'ab '.repeat(100)} **b**`],
])('the rule of %s that would never finish is mended', async (extension, line) => {
  const grammar = await grammarFor(extension);
  // The time limit only turns a hang into a failure.
  const { runs } = runInNewContext('grammar.colour(line, grammar.start)', { grammar, line }, { timeout: 20_000 });
  expect(runs).not.toEqual([]);
});
