// Kills an editor with SIGKILL at a random moment, and looks at what is left.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { lineOfKey } from './typing.mjs';

const PROMISED_MILLISECONDS = 2000;

const linesOf = (count, word) => Array.from({ length: count }, (_, n) => `${word} record ${n}`.padEnd(79));
const textOf = (lines) => `${lines.join('\n')}\n`;

export async function prepare() {
  const root = mkdtempSync(join(tmpdir(), 'greenbar-faults-'));
  const victim = join(root, 'victim.cjs');
  await build({
    entryPoints: [join(import.meta.dirname, 'victim.ts')],
    bundle: true,
    platform: 'node',
    outfile: victim,
  });
  return { root, victim, remove: () => rmSync(root, { recursive: true, force: true }) };
}

function start(rig, role, folder) {
  const child = spawn(process.execPath, [rig.victim, role, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
  const said = [];
  const output = createInterface(child.stdout).on('line', (line) => said.push(line));
  const ended = once(child, 'close');
  return {
    said,
    ended,
    nextLine: () => Promise.race([once(output, 'line'), ended.then(() => Promise.reject(new Error(`${role} ended`)))]),
    kill: () => (child.kill('SIGKILL'), ended),
  };
}

async function withFile(rig, text, trial) {
  const folder = mkdtempSync(join(rig.root, 'trial-'));
  writeFileSync(join(folder, 'data.txt'), text);
  try {
    return await trial(folder, () => readFileSync(join(folder, 'data.txt'), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const [OLD, NEW] = ['OLD', 'NEW'].map((word) => textOf(linesOf(100_000, word)));

/** In milliseconds: how long a save takes that is left alone. */
export function timeSave(rig) {
  return withFile(rig, OLD, async (folder) => {
    const victim = start(rig, 'save', folder);
    await victim.nextLine();
    const began = performance.now();
    if (victim.said.length < 2) await victim.nextLine();
    const taken = performance.now() - began;
    await victim.kill();
    return taken;
  });
}

/** Says what the file is afterwards: old, new or damaged. */
export function killWhileSaving(rig, wait) {
  return withFile(rig, OLD, async (folder, read) => {
    const victim = start(rig, 'save', folder);
    await victim.nextLine();
    await setTimeout(wait);
    await victim.kill();
    const text = read();
    const outcome = text === NEW ? 'new' : text === OLD && !victim.said.includes('saved') ? 'old' : 'damaged';
    return { outcome, finished: victim.said.includes('saved') };
  });
}

/** `lostFor` is the age, in milliseconds, of the oldest key that recovery did not bring back. */
export function killWhileTyping(rig, wait, lineCount) {
  const lines = linesOf(lineCount, 'OLD');
  return withFile(rig, textOf(lines), async (folder, read) => {
    const victim = start(rig, 'type', folder);
    await victim.nextLine();
    await setTimeout(wait);
    const killedAt = Date.now();
    await victim.kill();
    await start(rig, 'recover', folder).ended;
    const text = read();
    const kept = text.split('#').length - 1;
    for (let key = 0; key < kept; key++)
      lines[lineOfKey(key, lineCount)] = `#${lines[lineOfKey(key, lineCount)].slice(1)}`;
    const lostFor = Math.max(0, killedAt - Number(victim.said[kept] ?? killedAt));
    const outcome = text !== textOf(lines) ? 'damaged' : lostFor > PROMISED_MILLISECONDS ? 'late' : 'recovered';
    return { outcome, lostFor };
  });
}
