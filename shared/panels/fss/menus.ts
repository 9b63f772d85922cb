// FSSMENU, which draws a menu on the macro's own screen, and FMTMENU, which makes the whole screen.

import type { MacroFunction, MacroRun, Request } from '../../macros/macro';
import { isVariableName } from '../../rexx';
import { widthOf } from '../../screen/spans';
import { attached } from '../../session/attached';
import { call, setting, tryCall, withScreen, type Arguments } from './application';
import { currentScreen, LEAVING_KEYS, wholeNumber, type FssScreen } from './screen';

interface Entry {
  readonly option: string;
  readonly note: string;
  readonly description: string;
  readonly action: string;
}

interface Menu {
  readonly entries: Entry[];
  row?: string;
  column?: string;
}

const [HANDLED, LEAVE] = [0, 8];

const fssMenuOf = attached((_screen: FssScreen): Menu => ({ entries: [] }));
/** The entries of the next FMTMENU. */
const pendingOf = attached((_run: MacroRun): Entry[] => []);

const isDisplay = ([first]: Arguments): boolean => first?.trim().toUpperCase() === '$DISPLAY';

function entryOf([option = '', note = '', description = '', action = '']: Arguments): Entry {
  return { option: option.trim().toUpperCase(), note, description, action: action.trim() };
}

function drawEntries(request: Request, screen: FssScreen, menu: Menu, usualRow: number): void {
  const { entries } = menu;
  const widest = (part: 'option' | 'note'): number =>
    entries.reduce((most, it) => Math.max(most, widthOf(it[part])), 0);
  const row = wholeNumber('first row', menu.row ?? setting(request, 'MENUROW'), usualRow);
  const first = wholeNumber('column', menu.column ?? setting(request, 'MENUCOL'), 6);
  const second = wholeNumber('column', setting(request, 'MENUCOL2'), first + Math.max(3, widest('option') + 1));
  const third = wholeNumber('column', setting(request, 'MENUCOL3'), Math.max(first + 14, second + widest('note') + 2));
  entries.forEach(({ option, note, description }, i) => {
    screen.text(option, row + i, first, '#PROT+#WHITE');
    screen.text(note, row + i, second, '#PROT+#TURQ');
    screen.text(
      description,
      row + i,
      third,
      '#PROT+#GREEN',
      Math.min(widthOf(description), screen.size.columns - third),
    );
  });
}

function drawFoot(screen: FssScreen, footer: string | undefined, message: boolean): void {
  if (message) screen.messageLine(screen.size.rows - 1);
  if (footer !== undefined) screen.text(footer, screen.size.rows, 1, '#PROT+#BLUE');
}

async function choose(request: Request, screen: FssScreen, { entries }: Menu, command: string): Promise<void> {
  const entry = entries.find(({ option }) => option === command.toUpperCase());
  const [, name = '', parameters = ''] = /^(?:CALL +)?(\S*) *(.*)$/is.exec(entry?.action ?? '') ?? [];
  if (!entry) screen.set('ZERRSM', 'Invalid option');
  else if (name.toUpperCase() === 'TSO') screen.set('ZERRSM', 'TSO actions do not run');
  else if ((await tryCall(request, name, ...(parameters ? [parameters] : []))) === undefined)
    screen.set('ZERRSM', `No routine ${name}`);
}

/** What the routine sets in variables that have the names of fields goes into those. */
async function refresh(request: Request, screen: FssScreen, routine: string): Promise<void> {
  await call(request, routine);
  for (const { name = '' } of screen.fields) {
    const value = isVariableName(name) && name !== 'ZCMD' ? request.caller.get(name) : undefined;
    if (value !== undefined) screen.set(name, value);
  }
}

async function converse(request: Request, screen: FssScreen, menu: Menu, [before, onKey]: Arguments): Promise<string> {
  for (;;) {
    if (before) await refresh(request, screen, before);
    const { key } = await screen.display();
    const command = screen.named('ZCMD').text.trim();
    if (LEAVING_KEYS.test(key)) return key;
    for (const name of ['ZCMD', 'ZERRLM', 'ZERRSM']) if (screen.has(name)) screen.set(name, '');
    const verdict = onKey && (key !== 'ENTER' || command !== '') ? await call(request, onKey, key, command) : undefined;
    if (verdict === LEAVE) return 'PF03';
    if (verdict === HANDLED || key !== 'ENTER' || command === '') continue;
    if (/^X$/i.test(command) && !menu.entries.some(({ option }) => option === 'X')) return 'PF03';
    await choose(request, screen, menu, command);
  }
}

export const fssmenu: MacroFunction = (args, request) => {
  const screen = currentScreen(request.macro.run);
  const menu = fssMenuOf(screen);
  if (!isDisplay(args)) {
    if (menu.entries.length === 0) [menu.row, menu.column] = [args[4] || undefined, args[5] || undefined];
    menu.entries.push(entryOf(args));
    return '0';
  }
  const title = setting(request, 'MENUTITLE');
  if (title !== undefined) screen.title(title === '1' ? request.macro.source.name : title);
  if (setting(request, 'MENUOPTION') === '1') screen.topLine('Option');
  drawFoot(screen, setting(request, 'MENUFOOTER'), setting(request, 'MENUMESSAGE') === '1');
  drawEntries(request, screen, menu, 12);
  return converse(request, screen, menu, args.slice(1));
};

export const fmtmenu: MacroFunction = (args, request) => {
  const pending = pendingOf(request.macro.run);
  if (!isDisplay(args)) {
    pending.push(entryOf(args));
    return '0';
  }
  const menu = { entries: pending.splice(0) };
  return withScreen(request, (screen) => {
    screen.title(args[1] ?? '');
    screen.topLine('Option');
    drawFoot(screen, setting(request, 'MENUFOOTER') ?? 'F3 Return', true);
    drawEntries(request, screen, menu, 4);
    return converse(request, screen, menu, []);
  });
};
