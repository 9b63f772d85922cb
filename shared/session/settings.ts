import * as z from 'zod/mini';
import { onOff, text, whole } from './fields';
import type { StoredFormat } from './stored';

const schema = z.object({
  commandSeparator: text(';', /^[^\w\s'"`]$/),
  /** How far a shift goes without a count. */
  shiftColumns: whole(2, 1, 999),
  /** What G and TG put between the lines that they glue. */
  glueWith: text(''),
  lineNumberWidth: whole(6, 5, 8),
  /** The cells between the stops that a tab character reaches. */
  tabSize: whole(8, 1, 64),
  startInInsert: onOff(false),
  /** Enter goes back to the mode that the keyboard starts in. */
  enterResetsInsert: onOff(true),
  /** At the edge of the screen a cursor key scrolls, instead of wrapping round. */
  cursorScrolls: onOff(true),
  searchForWords: onOff(false),
  resetRevertsUserLines: onOff(false),
  /** Shorter commands are not kept for RETRIEVE. */
  shortestRetrieved: whole(1, 1, 9),
  /** Shade every other three rows, as green-bar paper does. */
  banding: onOff(true),
});

/** The options that hold for every file. */
export type Settings = z.infer<typeof schema>;

export const SETTINGS_FORMAT: StoredFormat<Settings> = { version: 1, schema };
