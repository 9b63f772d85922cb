// What every form that scrolls has: its part in the Enter cycle, and the scroll commands.

import { FormTab } from '../screen/form-tab';
import type { Tab } from '../session/tab';
import { primaryFor, type PrimaryCommand } from './command';
import type { TabCycle } from './edit-cycle';
import { distanceOf, SCROLL_OPERANDS, typedAmount } from './primary/scroll';
import { readScrollAmount } from './scroll-amount';

export function formCycle(form: FormTab): TabCycle {
  return {
    begin: async () => void (form.scrollAmount = readScrollAmount(form.scrollAmount) ?? 'CSR'),
    runLineCommands: (chain) => form.enter(chain),
    abandon: () => undefined,
    end: () => undefined,
  };
}

const isForm = (tab: Tab): tab is FormTab => tab instanceof FormTab;

function scroll(form: FormTab, direction: 1 | -1, amount: string): void {
  const { top, shown, total, firstRow } = form.scroll;
  const cursorRow = form.cursor.row - firstRow;
  const toCursor = direction > 0 ? cursorRow : shown - 1 - cursorRow;
  const byCursor = amount === 'CSR' && cursorRow >= 0 && toCursor > 0;
  if (amount === 'MAX') form.scrollTo(direction > 0 ? total - shown : 0);
  else form.scrollTo(top + direction * (byCursor ? toCursor : distanceOf(amount, shown)));
  if (byCursor) form.goTo(form.cursor.row - (form.scroll.top - top), form.cursor.cell);
}

function byAmount(name: string, direction: 1 | -1): PrimaryCommand {
  return primaryFor(isForm, {
    name,
    summary: `Scroll a list ${name.toLowerCase()}`,
    example: `${name} HALF`,
    operands: SCROLL_OPERANDS,
    run: ({ tab, operands }) => scroll(tab, direction, typedAmount(name, operands) ?? tab.scrollAmount),
  });
}

function toEnd(name: string, aliases: string[], direction: 1 | -1): PrimaryCommand {
  const summary = `Scroll a list to its ${name.toLowerCase()}`;
  return primaryFor(isForm, {
    name,
    aliases,
    summary,
    example: name,
    operands: {},
    run: ({ tab }) => scroll(tab, direction, 'MAX'),
  });
}

export const FORM_COMMANDS = [
  byAmount('UP', -1),
  byAmount('DOWN', 1),
  toEnd('TOP', [], -1),
  toEnd('BOTTOM', ['BOT'], 1),
];
