// The STATE folder: one JSON file for each edited file.

import * as z from 'zod/mini';
import { attached } from '../session/attached';
import type { Companion } from '../session/companions';
import { Refusal } from '../session/message';
import { safeFileName } from '../session/paths';
import type { Workspace } from '../session/workspace';
import { STATE_SCHEMA, type State } from './content';

const FOLDER = 'state';
const VERSION = 1;
const KEPT_MILLISECONDS = 180 * 24 * 60 * 60 * 1000;
/** In UTF-16 units: what keeps a name within the 255 bytes that drives allow. */
const NAME_SHOWN = 48;

const header = z.looseObject({ version: z.number(), file: z.string() });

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

async function write(workspace: Workspace, path: string, fields: object): Promise<void> {
  const { host, paths } = workspace;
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

/** Once in a run, removes the STATE that is 180 days old and whose file is gone. */
const purge = attached(async ({ host, paths }: Workspace) => {
  const places = (await host.listNames(paths.inHome(FOLDER))).map((name) => paths.inHome(FOLDER, name));
  const facts = await host.describeFiles(places);
  for (const [index, place] of places.entries()) {
    const found = facts[index];
    if (found?.kind !== 'file' || found.modified > Date.now() - KEPT_MILLISECONDS) continue;
    const content = await host.readFile(place);
    const file = content && parse(content.bytes)?.file;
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

export function stateCompanion(workspace: Workspace): Companion {
  const { host } = workspace;
  return {
    suffix: '.STATE',
    read: async (path) => (await host.readFile(placeOf(workspace, path)))?.bytes,
    write(path, content) {
      const fields = content && parse(content);
      return fields ? write(workspace, path, { ...fields, file: path }) : host.removeFile(placeOf(workspace, path));
    },
  };
}
