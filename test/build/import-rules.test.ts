import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../build/project.mjs';

/** Lints a tree whose files hold one import each, and returns the files that break the rule. */
function filesBreaking(rule: string, imports: Record<string, string>): string[] {
  const tree = mkdtempSync(join(tmpdir(), 'greenbar-imports-'));
  onTestFinished(() => rmSync(tree, { recursive: true }));
  copyFileSync(join(root, '.oxlintrc.json'), join(tree, '.oxlintrc.json'));
  for (const [file, target] of Object.entries(imports)) {
    mkdirSync(dirname(join(tree, file)), { recursive: true });
    writeFileSync(join(tree, file), `import type { A } from '${target}';\nexport type B = A;\n`);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: tree, encoding: 'utf8' });
  const found: { code: string; filename: string }[] = JSON.parse(stdout).diagnostics;
  const files = found.filter(({ code }) => code.includes(rule)).map(({ filename }) => filename.replaceAll('\\', '/'));
  return [...new Set(files)].sort();
}

test('the linter refuses each import that points the wrong way', () => {
  const wrong = {
    'shared/a.ts': '../renderer/x',
    'shared/session/a.ts': '../../electron/services/x',
    'shared/session/b.ts': 'node:fs',
    'shared/text/a.ts': '../codec/x',
    'shared/codec/a.ts': '../host',
    'shared/search/a.ts': 'electron',
    'shared/rexx/functions/a.ts': '../../session/x',
    'shared/search/mapping/calculation/a.ts': '../../../text/x',
    'renderer/a.ts': '../electron/x',
    'renderer/host/a.ts': 'electron',
    'electron/a.ts': '../renderer/x',
    'electron/services/a.ts': 'electron',
    'electron/services/b.ts': '../menu',
    'electron/batch/a.ts': '../../renderer/x',
  };
  expect(filesBreaking('no-restricted-imports', wrong)).toEqual(Object.keys(wrong).sort());
});

test('the linter lets imports through that point the right way', () => {
  const imports = {
    'shared/session/a.ts': '../text/x',
    'shared/search/regex/a.ts': '../spec',
    'shared/search/mapping/calculation/a.ts': '../../spec',
    'renderer/a.ts': '../shared/x',
    'electron/a.ts': 'electron',
    'electron/batch/a.ts': '../services/x',
    'electron/services/a.ts': 'node:fs',
    'shared/wrong.ts': 'electron',
  };
  expect(filesBreaking('no-restricted-imports', imports)).toEqual(['shared/wrong.ts']);
});

test('the linter refuses a cycle, even one of types', () => {
  const cycle = { 'shared/a.ts': './b', 'shared/b.ts': './a' };
  expect(filesBreaking('no-cycle', cycle)).toEqual(Object.keys(cycle));
});
