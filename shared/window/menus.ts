// The menu bar. Each item is something that the user could have typed or mapped to a key.

export interface MenuItem {
  readonly label: string;
  /** What the item teaches: a primary command, a `(Primitive)`, or a line command. */
  readonly shown: string;
  /** The keyboard macro that it plays. */
  readonly entry: string;
  /** The primary command that the active tab must know. */
  readonly command?: string;
}

/** What the page tells the main process of the items, by `entry`. */
export interface MenuState {
  readonly chords: Readonly<Record<string, string>>;
  readonly disabled: readonly string[];
  readonly dialogOpen: boolean;
}

const nameOf = (command: string): string => command.replace(/ .*/, '');

function run(label: string, command: string): MenuItem {
  return { label, shown: command, entry: `!${command}`, command: nameOf(command) };
}

/** For a command that needs operands: it is left on the command line for the user to finish. */
function begin(label: string, command: string): MenuItem {
  return { label: `${label}…`, shown: command, entry: `(Home)(EraseEOL)[${command} ]`, command: nameOf(command) };
}

function key(label: string, primitive: string): MenuItem {
  return { label, shown: primitive, entry: primitive };
}

function line(label: string, command: string): MenuItem {
  return { label, shown: `${command} on a line`, entry: `{${command}}`, command: 'LINE' };
}

/** Each menu is groups of items, with a separator between the groups. */
export const MENUS: Readonly<Record<string, readonly (readonly MenuItem[])[]>> = {
  File: [
    [run('New', 'EDIT NEW'), run('Open…', 'EDIT'), run('Browse…', 'BROWSE'), run('Recent Files', 'RECALL')],
    [run('Save', 'SAVE'), run('Save As…', 'SAVEAS'), run('Save All', 'SAVEALL'), run('Reload', 'RELOAD')],
    [run('Print…', 'PRINT')],
    [run('Close Tab', 'END'), run('Close Without Saving', 'CANCEL')],
    [run('Exit', 'EXIT')],
  ],
  Edit: [
    [run('Undo', 'UNDO'), run('Redo', 'REDO')],
    [key('Cut', '(Cut)'), key('Copy', '(Copy)'), key('Paste', '(Paste)')],
    [key('Upper Case', '(UpperCase)'), key('Lower Case', '(LowerCase)')],
    [key('Insert or Overtype', '(Insert)'), key('Character Map…', '(CharSet)'), run('Recall a Command', 'CRETRIEV')],
  ],
  Search: [
    [begin('Find', 'FIND'), run('Find Again', 'RFIND'), begin('Change', 'CHANGE'), run('Change Again', 'RCHANGE')],
    [begin('Go to Line', 'LOCATE'), run('Top', 'UP MAX'), run('Bottom', 'DOWN MAX')],
    [begin('Exclude Lines', 'EXCLUDE ALL'), run('Flip Excluded Lines', 'FLIP'), run('Reset', 'RESET')],
    [
      {
        label: 'Find in Files…',
        shown: 'FF in the File Manager',
        entry: '(Command/[!SWAP HOME])(Home)(EraseEOL)[FF ]',
      },
    ],
  ],
  Lines: [
    [line('Insert', 'I'), line('Delete', 'D'), line('Repeat', 'R'), line('Exclude', 'X')],
    [line('Copy', 'C'), line('Move', 'M'), line('Put After', 'A'), line('Put Before', 'B')],
    [line('Shift Left', '('), line('Shift Right', ')'), line('Split at the Cursor', 'TS')],
    [begin('Sort', 'SORT')],
  ],
  View: [
    [run('Next Tab', 'SWAP NEXT'), run('Previous Tab', 'SWAP PREV'), run('Split the Screen', 'SPLITSCR')],
    [run('Column Ruler', 'COLS'), line('Column Marks', 'MARK'), run('Hex On', 'HEX ON'), run('Hex Off', 'HEX OFF')],
    [key('Zoom In', '(ZoomIn)'), key('Zoom Out', '(ZoomOut)'), key('Actual Size', '(ZoomReset)')],
    [run('Theme and Font…', 'OPTIONS SCREEN')],
  ],
  Tools: [
    [run('Compare with the Disk', 'COMPARE'), run('Compare Side by Side', 'DIFF')],
    [run('Submit', 'SUBMIT'), run('Jobs', 'JOBS')],
    [key('Record Keys', '(Record)'), run('Variables', 'SET'), run('Profile', 'PROFILE')],
    [run('Keymap…', 'KEYMAP'), run('Options…', 'OPTIONS')],
  ],
  Help: [[run('Manual', 'HELP'), run('Tutorial', 'HELP TUTORIAL'), run('List the Keys', 'KEYMAP LIST')]],
};
