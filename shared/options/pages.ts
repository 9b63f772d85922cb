// Every setting's place in OPTIONS. What values a setting can have comes from its field in session/settings.ts.

import { STATUS_CHOICES } from '../screen/status-boxes';
import type { Settings } from '../session/settings';
import { PEN_SWATCHES, SCREEN_SWATCHES, SCHEME_SWATCHES, type Swatch } from './swatches';

export interface SettingRow {
  readonly setting: keyof Settings;
  readonly label: string;
  /** For a text that has rules, they end the sentence "It must be ...". */
  readonly wants?: string;
  readonly hint?: string;
  /** What the dialog calls each choice. */
  readonly names?: Readonly<Record<string, string>>;
  /** The text is some of these names, in the user's order and with commas between. */
  readonly list?: Readonly<Record<string, string>>;
  readonly swatches?: readonly Swatch[];
}

/** A button that closes the dialog and runs a command. */
export interface CommandRow {
  readonly label: string;
  readonly command: string;
}

export interface Page {
  /** Its keyword and then any other spellings, with blanks between. A beginning of one will do, and earlier pages win. */
  readonly words: string;
  readonly title: string;
  /** By heading. */
  readonly groups: Readonly<Record<string, readonly (SettingRow | CommandRow)[]>>;
}

const CURSORS = { BLOCK: 'Block', UNDERLINE: 'Underline', BAR: 'Bar', BOX: 'Outline' };

const GENERAL: Page = {
  words: 'GENERAL',
  title: 'General',
  groups: {
    Commands: [
      {
        setting: 'commandSeparator',
        label: 'Command separator',
        wants: 'one character, not a letter, digit, blank or quote',
      },
      { setting: 'shortestRetrieved', label: 'Shortest command that RETRIEVE keeps' },
      { setting: 'shiftColumns', label: 'Columns for a shift without a count' },
      { setting: 'repeatLimit', label: 'Largest number on a line command', hint: '0 for no limit' },
      { setting: 'glueWith', label: 'Text between glued lines' },
      { setting: 'searchForWords', label: 'FIND and CHANGE look for whole words' },
      { setting: 'resetRevertsUserLines', label: 'RESET also reverts user lines' },
      { setting: 'panelFolders', label: 'More folders of panels', hint: 'With semicolons between' },
      { setting: 'macroFolders', label: 'More folders of macros', hint: 'With semicolons between' },
    ],
    Files: [
      { setting: 'reopenTabs', label: 'Open the last tabs again at the start' },
      { setting: 'folderNamesProfile', label: "A file with no extension takes its folder's profile" },
      { setting: 'warnModifiedView', label: 'END asks before it drops the changes of a View' },
      {
        setting: 'dialogFolder',
        label: 'A file dialog starts in',
        names: { TAB: "The active tab's folder", WORKING: 'The working folder', LAST: 'The folder last chosen' },
      },
      { setting: 'deleteToTrash', label: 'Deleted files go to the trash' },
      {
        setting: 'notify',
        label: 'Tell of outside changes',
        names: { ALL: 'In every tab', EDIT: 'In Edit tabs only', NONE: 'Never' },
      },
    ],
    Errors: [
      { setting: 'audibleBeep', label: 'Beep at an error' },
      { setting: 'visualBeep', label: 'Flash the command line at an error' },
    ],
  },
};

const FILE_MANAGER: Page = {
  words: 'FILEMGR FM',
  title: 'File Manager',
  groups: {
    Behaviour: [
      { setting: 'quitWithLastTab', label: 'Closing the last file ends Greenbar' },
      { setting: 'confirmDeletes', label: 'Ask before deleting a file' },
      { setting: 'recentEntries', label: 'Entries in the recent lists' },
      { setting: 'nonTextTypes', label: 'Extensions that are not text', hint: 'FF and numbering leave these alone' },
    ],
    Listing: [
      { setting: 'fileManagerHelp', label: 'List the line commands under the files' },
      { setting: 'highlightDates', label: 'Colour the dates of recent changes' },
      { setting: 'fileManagerCommandWidth', label: 'Width of the line-command area' },
      { setting: 'noteWidth', label: 'Width of the note column' },
    ],
    'Columns after the name': [
      {
        setting: 'fileManagerColumns',
        label: 'Columns after the name',
        list: {
          EXT: 'The extension',
          DATE: 'The day of the last change',
          DATETIME: 'The day and time of the last change',
          SIZESHORT: 'The size, rounded',
          SIZELONG: 'The size in bytes',
          LINES: 'The number of lines, once L has counted them',
          NOTE: 'Your note',
          PERMISSIONS: 'Who may read, write and run it',
        },
      },
    ],
  },
};

const SCREEN: Page = {
  words: 'SCREEN',
  title: 'Screen',
  groups: {
    'Theme and font': [
      {
        setting: 'theme',
        label: 'Theme',
        names: {
          GREENBAR: 'Green-bar paper (light)',
          '3270': 'Classic 3270',
          DARK: 'Dark',
          CONTRAST: 'High contrast',
          SYSTEM: 'Light or dark, as the system is',
        },
      },
      { setting: 'font', label: 'Font', wants: "a font's name, without quotes or backslashes" },
      { setting: 'fontSize', label: 'Font size in pixels' },
      { setting: 'zoom', label: 'Zoom of the window, in per cent' },
      { setting: 'banding', label: 'Shade every other three lines' },
    ],
    Cursor: [
      { setting: 'overtypeCursor', label: 'Shape when overtyping', names: CURSORS },
      { setting: 'insertCursor', label: 'Shape when inserting', names: CURSORS },
      { setting: 'cursorBlinks', label: 'Blink' },
      { setting: 'rowRuler', label: "Rule a line under the cursor's row" },
      { setting: 'columnRuler', label: "Rule a line down the cursor's column" },
    ],
    Layout: [
      { setting: 'lineNumberWidth', label: 'Digits in a line number' },
      { setting: 'highlightKeywords', label: 'Colour the keywords on the command line' },
      { setting: 'tabSize', label: 'Width of a tab character' },
      { setting: 'keyLabelRows', label: 'Most rows of key labels', hint: '0 hides them' },
    ],
  },
};

const KEYBOARD: Page = {
  words: 'KEYBOARD KB KBD MOUSE',
  title: 'Keyboard and mouse',
  groups: {
    Keyboard: [
      { setting: 'cursorScrolls', label: 'An arrow key scrolls at the edge, instead of wrapping round' },
      {
        setting: 'cursorScrollsSideways',
        label: 'At the left and right edges it',
        names: { SAME: 'Does the same', ON: 'Scrolls', OFF: 'Wraps round' },
      },
      { setting: 'startInInsert', label: 'Start in insert mode' },
      { setting: 'enterResetsInsert', label: 'Enter goes back to the starting mode' },
      { label: 'Map the keys…', command: 'KEYMAP' },
    ],
    Mouse: [
      { setting: 'wheelStep', label: 'Lines for a notch of the wheel', hint: '0 turns the wheel off' },
      { setting: 'dragsRectangles', label: 'A drag selects several lines without Shift, Ctrl or Alt' },
    ],
  },
};

const SUBMIT: Page = {
  words: 'SUBMIT JOBS TARGETS',
  title: 'Submit',
  groups: {
    'Hercules, z/OS FTP and z/OSMF': [{ label: 'Edit the targets…', command: 'TARGETS' }],
    'For a profile with no target': [
      { setting: 'submitCommand', label: 'Command that SUBMIT runs', hint: '~I is the submitted file' },
      { setting: 'submitFolder', label: 'Folder of submitted files', hint: 'Blank for jobs in the home folder' },
    ],
    Includes: [
      { setting: 'includeKey', label: 'Word that includes a file', wants: 'one word' },
      { setting: 'includeColumn', label: 'Its column' },
    ],
  },
};

const STATUS_LIST = Object.fromEntries(Object.entries(STATUS_CHOICES).map(([name, { about }]) => [name, about]));

function pageOfOne(words: string, title: string, heading: string, row: Omit<SettingRow, 'label'>): Page {
  return { words, title, groups: { [heading]: [{ ...row, label: heading }] } };
}

export const PAGES: readonly Page[] = [
  GENERAL,
  FILE_MANAGER,
  SCREEN,
  KEYBOARD,
  pageOfOne('STATUS', 'Status bar', 'Boxes, from left to right', { setting: 'statusBoxes', list: STATUS_LIST }),
  SUBMIT,
  pageOfOne('COLOURS COLORS', 'Screen colours', 'Parts of the screen', {
    setting: 'colours',
    swatches: SCREEN_SWATCHES,
  }),
  pageOfOne('SCHEMES', 'Syntax colours', 'What colouring marks', { setting: 'colours', swatches: SCHEME_SWATCHES }),
  pageOfOne('HILITES PENS', 'Pens', 'Highlighting pens', { setting: 'colours', swatches: PEN_SWATCHES }),
];

export function settingRows({ groups }: Page): SettingRow[] {
  return Object.values(groups)
    .flat()
    .filter((row) => 'setting' in row);
}
