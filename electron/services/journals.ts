// The folders of recovery journals: one for each running Greenbar, with a file that says whose it is.

import { randomBytes } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import type { JournalFolder } from '../../shared/recovery/safekeeping';
import { explained, hasCode } from './file-errors';
import { syncFolder } from './safe-write';

const OWNER_FILE = 'owner.json';
const FOLDER_NAME = /^\d+-[0-9a-f]{12}$/;
/** In milliseconds. An owner touches its file this often, which is all that another computer can see of it. */
const HEARTBEAT = 60_000;

interface Owner {
  readonly host?: string;
  readonly start?: string;
}

/** On Linux, what tells a process from a later one with its number. Undefined for one that has ended. */
async function startOf(pid: number): Promise<string | undefined> {
  const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
  const [boot, status] = await Promise.all([read('/proc/sys/kernel/random/boot_id'), read(`/proc/${pid}/stat`)]);
  const [state, ...fields] = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return status === '' || state === 'Z' ? undefined : `${boot.trim()} ${fields[18]}`;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    // A process that we may not signal is another user's, and so not the owner.
    return false;
  }
}

async function isInUse(folder: string, pid: number): Promise<boolean> {
  const path = join(folder, OWNER_FILE);
  const owner = await readFile(path, 'utf8')
    .then((text) => JSON.parse(text) as Owner | null)
    .catch(() => null);
  const silence = Date.now() - (await stat(owner ? path : folder)).mtimeMs;
  if (owner && owner.host !== hostname()) return silence < 3 * HEARTBEAT;
  if (owner?.start !== undefined) return owner.start === (await startOf(pid));
  return exists(pid) && silence < uptime() * 1000;
}

/** Renaming is atomic, so of two Greenbars that start together only one gets a journal. */
async function takeOver(other: string, own: string): Promise<string[]> {
  const taken: string[] = [];
  for (const name of (await readdir(other)).filter((listed) => listed.endsWith('.jsonl')).sort()) {
    try {
      await rename(join(other, name), join(own, name));
      taken.push(join(own, name));
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) return taken;
    }
  }
  await syncFolder(own);
  await rm(other, { recursive: true, force: true }).catch(() => {});
  return taken;
}

async function makeOwnFolder(root: string): Promise<string> {
  const folder = join(root, `${process.pid}-${randomBytes(6).toString('hex')}`);
  const path = join(folder, OWNER_FILE);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(path, JSON.stringify({ version: 1, host: hostname(), start: await startOf(process.pid) }));
  await syncFolder(root);
  setInterval(() => void utimes(path, new Date(), new Date()).catch(() => {}), HEARTBEAT).unref();
  return folder;
}

export function openJournals(home: string): Promise<JournalFolder> {
  const root = join(home, 'recovery');
  return explained(`use ${root}`, async () => {
    await mkdir(home, { recursive: true });
    const folder = await makeOwnFolder(root);
    const inherited: string[] = [];
    for (const name of (await readdir(root)).filter((listed) => FOLDER_NAME.test(listed))) {
      const other = join(root, name);
      if (await isInUse(other, parseInt(name)).catch(() => true)) continue;
      inherited.push(...(await takeOver(other, folder).catch(() => [])));
    }
    return { folder, inherited };
  });
}

export function appendJournal(path: string, text: string): Promise<void> {
  return explained(`write ${path}`, async () => {
    // The folder is gone if another computer took this one for dead while it slept.
    await mkdir(join(path, '..'), { recursive: true, mode: 0o700 });
    const file = await open(path, 'a', 0o600);
    try {
      await file.appendFile(text);
      await file.datasync();
    } finally {
      await file.close();
    }
  });
}
