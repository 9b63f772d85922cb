import { attached } from '../../session/attached';
import { Refusal } from '../../session/message';
import type { Tab } from '../../session/tab';
import type { Workspace } from '../../session/workspace';
import { anywhere } from '../command';
import { keyword, name, number } from '../grammar/operands';

/** The tabs that have been active, the latest last. */
const visitsOf = attached<Workspace, Set<Tab>>(() => new Set());

function noteVisit(workspace: Workspace): void {
  const visits = visitsOf(workspace);
  visits.delete(workspace.active);
  if (workspace.tabs.includes(workspace.active)) visits.add(workspace.active);
}

/** As in ISPF, END goes back to where a tab was opened from, unless the user has since come to it from elsewhere. */
function returnToOpener(workspace: Workspace, tab: Tab): void {
  const { other } = workspace.panes;
  if (tab !== workspace.active || tab === other) return;
  const opener = workspace.openers.get(tab)?.deref();
  if (opener && opener !== other && opener === priorTab(workspace)) workspace.active = opener;
}

export function followVisits(workspace: Workspace): void {
  workspace.hooks.settled.push(noteVisit);
  workspace.hooks.closing.push((tab) => returnToOpener(workspace, tab));
  workspace.hooks.closing.push((tab) => void visitsOf(workspace).delete(tab));
}

function neighbour({ tabs, active }: Workspace, step: 1 | -1): Tab | undefined {
  return tabs.at((tabs.indexOf(active) + step) % tabs.length);
}

function priorTab(workspace: Workspace): Tab | undefined {
  const others = [...visitsOf(workspace)].filter((tab) => tab !== workspace.active && workspace.tabs.includes(tab));
  return others.at(-1) ?? neighbour(workspace, -1);
}

function home({ tabs }: Workspace): Tab {
  const tab = tabs.find(({ permanent }) => permanent);
  if (!tab) throw new Refusal('There is no File Manager tab');
  return tab;
}

/** By its place among the file tabs, or by its title or the start of it. */
function namedTab({ closable }: Workspace, wanted: string): Tab {
  const titleOf = ({ title }: Tab): string => title.toUpperCase();
  const tab =
    closable.find((other) => titleOf(other) === wanted.toUpperCase()) ??
    (/^\d+$/.test(wanted)
      ? closable[Number(wanted) - 1]
      : closable.find((other) => titleOf(other).startsWith(wanted.toUpperCase())));
  if (!tab) throw new Refusal(`There is no tab ${wanted}`);
  return tab;
}

const TARGETS = {
  PREV: (workspace) => neighbour(workspace, -1),
  NEXT: (workspace) => neighbour(workspace, 1),
  PRIOR: priorTab,
  FIRST: ({ closable }) => closable[0],
  LAST: ({ closable }) => closable.at(-1),
  HOME: home,
  LIST: home,
} satisfies Record<string, (workspace: Workspace) => Tab | undefined>;

export const swap = anywhere({
  name: 'SWAP',
  summary: 'Go to another tab; alone, to the other pane of a split screen or else to the tab that was active before',
  example: 'SWAP NEXT',
  operands: { where: keyword('PREV', 'NEXT', 'PRIOR', 'FIRST', 'LAST', 'HOME', 'LIST'), title: name('number | name') },
  run({ workspace, shell, operands: { where, title } }) {
    if (where && title !== undefined) throw new Refusal(`SWAP can't take both ${where} and ${title}`);
    if (!where && title === undefined && workspace.panes.other) return workspace.panes.switchFocus();
    const tab = title === undefined ? TARGETS[where ?? 'PRIOR'](workspace) : namedTab(workspace, title);
    if (!tab) throw new Refusal('No file is open');
    noteVisit(workspace);
    workspace.active = tab;
    return where === 'LIST' ? shell.run('RECALL OPEN') : undefined;
  },
});

export const moveTab = anywhere({
  name: 'MOVETAB',
  summary: 'Move this tab to another place among the file tabs',
  example: 'MOVETAB FIRST',
  operands: { where: keyword('LEFT PREV', 'RIGHT NEXT', 'FIRST', 'LAST'), place: number('number') },
  run({ workspace, tab, operands: { where, place } }) {
    const { tabs, closable } = workspace;
    if (!closable.includes(tab)) throw new Refusal(`${tab.title} stays where it is`);
    if ((where === undefined) === (place === undefined))
      throw new Refusal('MOVETAB needs one of LEFT, RIGHT, FIRST, LAST or a number');
    const at = tabs.indexOf(tab);
    const places = { LEFT: at - 1, RIGHT: at + 1, FIRST: 0, LAST: tabs.length };
    workspace.moveTab(tab, where ? places[where] : tabs.length - closable.length + (place ?? 0) - 1);
  },
});
