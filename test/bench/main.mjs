// npm run bench -- [PART]... [--lines N] [--runs N] [--only TEXT]

import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleBatch } from '../../build/bundle.mjs';
import { ensurePackages } from '../../build/packages.mjs';
import { runScript, SetupError } from '../../build/project.mjs';
import { cliffs } from './cliffs.mjs';
import { editors, scale, undo } from './everyday.mjs';
import { files } from './files.mjs';
import { heading, summary } from './report.mjs';
import { rexx } from './rexx.mjs';
import { freezes } from './window/freezes.mjs';
import { keys } from './window/keys.mjs';
import { monaco, start } from './window/starts.mjs';

const PARTS = { editors, undo, scale, cliffs, files, rexx, keys, start, monaco, freezes };

const OPTIONS = {
  lines: { type: 'string', default: '1000000' },
  runs: { type: 'string', default: '5' },
  only: { type: 'string', default: '' },
};

function atLeast(least, name, text) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new SetupError(`--${name} takes a whole number from ${least}, not ${text}.`);
}

function parseCall() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new SetupError(error.message);
  }
}

function readCall() {
  const { values, positionals } = parseCall();
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new SetupError(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  return {
    parts: positionals.length > 0 ? positionals : Object.keys(PARTS),
    lines: atLeast(10_000, 'lines', values.lines),
    runs: atLeast(1, 'runs', values.runs),
    chosen: (works) => works.filter(({ name }) => name.toLowerCase().includes(values.only.toLowerCase())),
  };
}

await runScript(async () => {
  const { parts, ...options } = readCall();
  ensurePackages();
  await bundleBatch();
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, ${memory} GiB, Node ${process.versions.node}`);
  for (const name of parts) {
    heading(`${name} (load ${loadavg()[0].toFixed(1)})`);
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'greenbar-bench-')));
    try {
      await PARTS[name]({ ...options, folder });
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 10 });
    }
  }
  return summary();
});
