// The STATE folder: one JSON file for each edited file.

import * as z from 'zod/mini';
import { attached } from '../session/attached';
import type { Companion } from '../session/companions';
import { messageOf, Refusal } from '../session/message';
import { safeFileName } from '../session/paths';
import type { Workspace } from '../session/workspace';
import { STATE_SCHEMA, type State } from './content';

const FOLDER = 'state';
const VERSION = 1;
const KEPT_MILLISECONDS = 180 * 24 * 60 * 60 * 1000;
/** In UTF-16 units: what keeps a name within the 255 bytes that drives allow. */
const NAME_SHOWN = 48;

const header = z.looseObject({ version: z.number(), file: z.catch(z.optional(z.string()), undefined) });

/** STATE that must be neither used nor written over. */
export class LaterVersionError extends Refusal {}

/** The file's name, for people, and a 64-bit FNV-1a hash of its whole path. */
function placeOf({ paths }: Workspace, path: string): string {
  const key = paths.key(path);
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(key)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const name = paths.name(key).split('.').map(safeFileName).join('_');
  return paths.inHome(FOLDER, `${name.slice(0, NAME_SHOWN).replace(/\p{Cs}/u, '')}-${hash.toString(16)}.json`);
}

function parse(bytes: Uint8Array): z.infer<typeof header> | undefined {
  try {
    return header.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}

async function headerAt({ host }: Workspace, place: string): Promise<z.infer<typeof header> | undefined> {
  const content = await host.readFile(place);
  return content && parse(content.bytes);
}

/** The disk is asked each time, since a later Greenbar may be running too, and STATE may have been OFF at the opening. */
async function requireOwnVersion(workspace: Workspace, path: string): Promise<void> {
  const found = await headerAt(workspace, placeOf(workspace, path));
  if (found && found.version > VERSION)
    throw new LaterVersionError(
      `The STATE of ${workspace.paths.name(path)} is from a later Greenbar, and is left alone`,
    );
}

/** Without `fields` it removes the STATE. */
async function write(workspace: Workspace, path: string, fields: object | undefined): Promise<void> {
  const { host, paths } = workspace;
  await requireOwnVersion(workspace, path);
  if (!fields) return host.removeFile(placeOf(workspace, path));
  const text = JSON.stringify({ version: VERSION, file: path, ...fields }, undefined, 1);
  await host.makeFolder(paths.inHome(FOLDER));
  await host.writeFile(placeOf(workspace, path), [new TextEncoder().encode(`${text}\n`)]);
}

/** Undefined when there is none. Rejects what can't be used. */
export async function readState(workspace: Workspace, path: string): Promise<State | undefined> {
  const content = await workspace.host.readFile(placeOf(workspace, path));
  if (!content) return undefined;
  const fields = parse(content.bytes);
  if (fields && fields.version > VERSION) throw new LaterVersionError('it is from a later Greenbar');
  const { data } = STATE_SCHEMA.safeParse(fields);
  if (!data) throw new Refusal('it is damaged');
  return data;
}

async function allPlaces({ host, paths }: Workspace): Promise<string[]> {
  return (await host.listNames(paths.inHome(FOLDER))).map((name) => paths.inHome(FOLDER, name));
}

/** The path of the file whose STATE is in this place, unless that is of a later version. */
async function ownerOf(workspace: Workspace, place: string): Promise<string | undefined> {
  const found = await headerAt(workspace, place);
  return found && found.version <= VERSION ? found.file : undefined;
}

/** Once in a run, removes the STATE that is 180 days old and whose file is gone. */
const purge = attached(async (workspace: Workspace) => {
  const { host } = workspace;
  const places = await allPlaces(workspace);
  const facts = await host.describeFiles(places);
  for (const [index, place] of places.entries()) {
    const found = facts[index];
    if (found?.kind !== 'file' || found.modified > Date.now() - KEPT_MILLISECONDS) continue;
    const file = await ownerOf(workspace, place);
    if (file !== undefined && !(await host.fileInfo(file))) await host.removeFile(place);
  }
});

export async function writeState(workspace: Workspace, path: string, state: Partial<State>): Promise<void> {
  await write(workspace, path, state);
  // Tidying that fails costs only some room, and is tried again in the next run.
  await purge(workspace).catch(() => undefined);
}

/** Keeps STATE that can't be used from being written over, since it may hold notes. Returns where it went. */
export async function setStateAside(workspace: Workspace, path: string): Promise<string> {
  const place = placeOf(workspace, path);
  await workspace.host.renameFile(place, `${place}.unused`);
  return `${place}.unused`;
}

/** A file is renamed or restored even if its STATE can't go along. */
function unlessLater(workspace: Workspace, change: Promise<void>): Promise<void> {
  return change.catch((error: unknown) => {
    if (!(error instanceof LaterVersionError)) throw error;
    workspace.notices.push(messageOf(error).text);
  });
}

export function stateCompanion(workspace: Workspace): Companion {
  const { host } = workspace;
  return {
    suffix: '.STATE',
    read: async (path) => (await host.readFile(placeOf(workspace, path)))?.bytes,
    write(path, content) {
      const fields = content && parse(content);
      return unlessLater(workspace, write(workspace, path, fields && { ...fields, file: path }));
    },
  };
}

async function moveState(workspace: Workspace, from: string, to: string): Promise<void> {
  const fields = await headerAt(workspace, placeOf(workspace, from));
  if (!fields) return;
  await requireOwnVersion(workspace, from);
  await write(workspace, to, { ...fields, file: to });
  // Where letter case does not tell files apart, both names may have the one STATE.
  if (!workspace.paths.same(from, to)) await write(workspace, from, undefined);
}

/** Has STATE follow a file, or all the files within a folder, to a new path. */
export async function followRename(workspace: Workspace, from: string, to: string): Promise<void> {
  const { host, paths } = workspace;
  if ((await host.fileInfo(to))?.kind !== 'folder') return unlessLater(workspace, moveState(workspace, from, to));
  const inside = paths.join(from, '');
  for (const place of await allPlaces(workspace)) {
    const file = await ownerOf(workspace, place);
    if (file !== undefined && paths.same(file.slice(0, inside.length), inside))
      await unlessLater(workspace, moveState(workspace, file, paths.join(to, file.slice(inside.length))));
  }
}
