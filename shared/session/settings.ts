import * as z from 'zod/mini';
import { oneOf, onOff, text, whole } from './fields';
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
  /** For Left and Right. SAME is as `cursorScrolls` says. */
  cursorScrollsSideways: oneOf('SAME', 'ON', 'OFF'),
  /** The largest number that a typed line command may have; 0 for any. */
  repeatLimit: whole(0, 0, 9_999_999),
  /** END asks before it drops the changes of a View, if the profile has PROMPT. */
  warnModifiedView: onOff(true),
  /** Where a file dialog starts: at the active tab's file, in the working folder, or where the last one ended. */
  dialogFolder: oneOf('TAB', 'WORKING', 'LAST'),
  highlightKeywords: onOff(false),
  searchForWords: onOff(false),
  resetRevertsUserLines: onOff(false),
  /** Shorter commands are not kept for RETRIEVE. */
  shortestRetrieved: whole(1, 1, 9),
  /** Shade every other three rows, as green-bar paper does. */
  banding: onOff(true),
  /** A file with no extension takes the profile of its folder's name, instead of DEFAULT. */
  folderNamesProfile: onOff(false),
  /** Started with no file, the window opens the tabs that it had at its last EXIT. */
  reopenTabs: onOff(true),
  /** Where macros are looked for after the home folder's `macros`, with semicolons between. */
  macroFolders: text(''),

  /** What SUBMIT runs for a profile that has no target. */
  submitCommand: text(''),
  /** Where SUBMIT and RUN put their copies. A relative name starts in the home folder. */
  submitFolder: text(''),
  includeKey: text('#INCLUDE', /^\S+$/),
  includeColumn: whole(1, 1, 80),
  /** Where panels and messages are looked for after the macro's folder and the home folder's `panels`. */
  panelFolders: text(''),

  /** Closing the last file ends the editor, instead of going to the File Manager. */
  quitWithLastTab: onOff(false),
  /** The File Manager lists its line commands under the files. */
  fileManagerHelp: onOff(true),
  /** It colours the dates of files that were changed since the editor started, or since yesterday. */
  highlightDates: onOff(true),
  /** Its columns after the name. */
  fileManagerColumns: text(
    'DATETIME,SIZELONG',
    /^((EXT|DATE|DATETIME|SIZESHORT|SIZELONG|LINES|NOTE|PERMISSIONS)(,|$))*$/,
  ),
  fileManagerCommandWidth: whole(5, 5, 20),
  noteWidth: whole(20, 5, 80),
  /** How many entries Recent Files and Recent Paths keep. */
  recentEntries: whole(35, 1, 99),
  /** Extensions, with blanks or commas between, of the files that are not to be numbered or searched by FF. */
  nonTextTypes: text('EXE DLL SO DYLIB O OBJ LIB CLASS JAR ZIP GZ 7Z TAR PDF PNG JPG JPEG GIF BMP ICO'),
  /** Which tabs tell of a change that another program makes to their file. */
  notify: oneOf('ALL', 'EDIT', 'NONE'),
  deleteToTrash: onOff(true),
  confirmDeletes: onOff(true),

  /** An error sounds, and flashes the command line. */
  audibleBeep: onOff(false),
  visualBeep: onOff(false),
  /** Rows or columns for a notch of the mouse wheel. */
  wheelStep: whole(3, 0, 99),
  /** A drag leaves its line without Shift, Ctrl or Alt. */
  dragsRectangles: onOff(true),

  theme: oneOf('GREENBAR', '3270', 'DARK', 'CONTRAST', 'SYSTEM'),
  /** What the user has changed of the themes: `DARK.role-text` to `#rrggbb`. */
  colours: z._default(z.record(z.string(), z.string().check(z.regex(/^#[\da-f]{6}$/i))), {}),
  font: text('JetBrains Mono', /^[^"\\\n]+$/),
  /** In CSS pixels. */
  fontSize: whole(15, 8, 48),
  /** Of the whole window, in per cent. */
  zoom: whole(100, 50, 300),
  overtypeCursor: oneOf('BLOCK', 'UNDERLINE', 'BAR', 'BOX'),
  insertCursor: oneOf('BAR', 'BLOCK', 'UNDERLINE', 'BOX'),
  cursorBlinks: onOff(false),
  /** Lines right across and down the screen, which follow the cursor. */
  rowRuler: onOff(false),
  columnRuler: onOff(false),
  /** The most rows that key labels take at the foot of the screen. */
  keyLabelRows: whole(1, 0, 6),
  statusBoxes: text(
    'MODE,LINNO,LINES,COLS,BNDS,INSOVR,CASE,CHANGE,STATE,MISC,SELECT,CAPS,SOURCE,EOL',
    /^((MODE|LINNO|LINES|COLS|BNDS|INSOVR|CASE|CHANGE|STATE|MISC|SELECT|CAPS|SOURCE|EOL)(,|$))*$/,
  ),
});

/** The options that hold for every file. */
export type Settings = z.infer<typeof schema>;

export const SETTINGS_FORMAT: StoredFormat<Settings> = { version: 1, schema };
