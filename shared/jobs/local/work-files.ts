// The copies that SUBMIT and RUN hand to other programs.

import * as z from 'zod/mini';
import type { EditSession } from '../../session/edit-session';
import { encodeLines, savingSettings } from '../../session/file-origin';
import { whole } from '../../session/fields';
import { Stored } from '../../session/stored';
import type { Workspace } from '../../session/workspace';
import type { Lines } from '../../text/lines';

const DAY = 24 * 60 * 60 * 1000;
/** The folder may hold the user's own scripts too, so only names of exactly these shapes are ever removed. */
const LIFETIMES: readonly (readonly [RegExp, number])[] = [
  [/^(SUBMIT|SUBRESULTS)_JOB\d{5}(\.[^.]*)?$/, 2 * DAY],
  [/^RUN_JOB\d{5}_/, DAY],
];

const [READ_BY_OTHERS, OWNER_ONLY] = [0o004, 0o600];
const COUNTER = { version: 1, schema: z.object({ lastNumber: whole(0) }) };

export async function nextJobId({ storage }: Workspace): Promise<string> {
  const counter = await Stored.open(storage, ['jobs.json'], COUNTER);
  const lastNumber = (counter.value.lastNumber % 99_999) + 1;
  await counter.change({ lastNumber });
  return `JOB${String(lastNumber).padStart(5, '0')}`;
}

/** Makes the folder, and clears it of old copies. */
export async function workFolder({ host, paths, settings }: Workspace): Promise<string> {
  const folder = await host.resolvePath(host.environment.home, settings.submitFolder || 'jobs');
  await host.makeFolder(folder);
  for (const name of await host.listNames(folder)) {
    const [path, lifetime] = [paths.join(folder, name), LIFETIMES.find(([shape]) => shape.test(name))?.[1]];
    const found = lifetime === undefined ? undefined : await host.fileInfo(path);
    if (lifetime && found?.kind === 'file' && found.modified < Date.now() - lifetime)
      await host.removeFile(path).catch(() => undefined);
  }
  return folder;
}

/** A job may hold a password, so nobody may read its copy who may not read its file. */
async function matchPrivacy({ host }: Workspace, original: string, copy: string): Promise<void> {
  const [facts] = await host.describeFiles([original]);
  if (!facts || facts.mode & READ_BY_OTHERS) return;
  await host.writeFile(copy, []);
  // Some drives keep no modes.
  await host.setPermissions(copy, OWNER_ONLY).catch(() => undefined);
}

/** In the format that SAVE would write. */
export async function writeCopy(workspace: Workspace, edit: EditSession, lines: Lines, path: string): Promise<void> {
  const format = { ...edit.origin.format, lastLineEnded: true };
  if (edit.origin.path !== undefined) await matchPrivacy(workspace, edit.origin.path, path);
  await workspace.host.writeFile(
    path,
    await encodeLines(workspace, lines, format, savingSettings(format, edit.options)),
  );
}
