// Where the window was when it last closed.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { files } from './services/files';

const VERSION = 1;
/** So much of the title bar must be on a screen, in pixels, for the window to be dragged by it. */
const GRIP = { width: 100, height: 20 };

const size = z.int().check(z.positive());
const schema = z.object({ x: z.int(), y: z.int(), width: size, height: size, maximised: z.boolean() });

/** The bounds are those that the window has when it is not maximised. */
export type Place = z.infer<typeof schema>;
type Area = Omit<Place, 'maximised'>;

function stored(home: string): { version?: unknown } | undefined {
  try {
    return JSON.parse(readFileSync(join(home, 'window.json'), 'utf8')) as { version?: unknown };
  } catch {
    return undefined;
  }
}

function showsTitleBar(screen: Area, { x, y, width }: Area): boolean {
  const across = Math.min(x + width, screen.x + screen.width) - Math.max(x, screen.x);
  return across >= GRIP.width && y >= screen.y - GRIP.height && y + GRIP.height <= screen.y + screen.height;
}

/** As much of the last place as suits today's screens, of which the first is the main one. */
export function lastPlace(home: string, screens: readonly Area[]): Partial<Place> {
  const content = stored(home);
  const { data: place } = schema.safeParse(content?.version === VERSION ? content : undefined);
  const [main] = screens;
  if (!place || !main) return {};
  if (screens.some((screen) => showsTitleBar(screen, place))) return place;
  const { width, height, maximised } = place;
  return { width: Math.min(width, main.width), height: Math.min(height, main.height), maximised };
}

/** A file from a later Greenbar is left alone. */
export async function keepPlace(home: string, place: Place): Promise<void> {
  if (Number(stored(home)?.version) > VERSION) return;
  const text = JSON.stringify({ version: VERSION, ...place }, undefined, 2);
  await files.makeFolder(home);
  await files.writeFile(join(home, 'window.json'), [Buffer.from(`${text}\n`)]);
}
