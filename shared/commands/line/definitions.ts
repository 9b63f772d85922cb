// The special lines that show a part of the profile, and change it when they are typed on.

import { DEFAULT_WORD_LINE, wordMembers } from '../../search/words';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { Refusal } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import { trimBlanks } from '../../text/columns';
import { Flag, kindOf, newLine, type Kind, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import type { PlainCommand } from './line-command';

type DefinitionKind = 'cols' | 'bnds' | 'mask' | 'tabs' | 'mark' | 'word';

interface Definition {
  show(values: ProfileValues): string;
  /** Throws if the text is malformed. */
  read(text: string): Partial<ProfileValues>;
}

function readBounds(text: string): Partial<ProfileValues> {
  if (!/^(<?[>+]?)$/.test(text.replaceAll(' ', '')) || text.startsWith('>')) {
    throw new Refusal('The BNDS line takes one <, and to the right of it one > or +');
  }
  return { leftBound: text.indexOf('<') + 1 || 1, rightBound: text.indexOf('>') + 1 || null };
}

function readTabs(tabsLine: string): Partial<ProfileValues> {
  if (tabsLine.includes('+') && !/^\*+\+$/.test(tabsLine.replace(/[^*+]/g, ''))) {
    throw new Refusal('The TABS line takes one + at most, and only after the last *');
  }
  return { tabsLine };
}

function readWords(text: string): Partial<ProfileValues> {
  wordMembers(text);
  return { wordLine: text || DEFAULT_WORD_LINE };
}

function showBounds({ leftBound, rightBound }: ProfileValues): string {
  return '<'.padStart(leftBound) + (rightBound === null ? '+' : '>'.padStart(rightBound - leftBound));
}

const DEFINITIONS: Partial<Record<Kind, Definition>> = {
  bnds: { show: showBounds, read: readBounds },
  mask: { show: ({ maskLine }) => maskLine, read: (maskLine) => ({ maskLine }) },
  tabs: { show: ({ tabsLine }) => tabsLine, read: readTabs },
  mark: { show: ({ markLine }) => markLine, read: (markLine) => ({ markLine }) },
  word: { show: ({ wordLine }) => wordLine, read: readWords },
};

/** A COLS line holds no text: the screen draws it. */
export function definitionLine(kind: DefinitionKind, values: ProfileValues): Line {
  return newLine(DEFINITIONS[kind]?.show(values) ?? '', kind);
}

/** The values that the lines were last made to show, which tells a line that was typed on from one that is out of date. */
const displayOf = attached((edit: EditSession) => ({ values: edit.options, refused: new Set<string>() }));

function rewriteDefinitions(edit: EditSession, isDue: (definition: Definition) => boolean): void {
  edit.buffer.editNow(
    edit.buffer.body,
    (line) => {
      const definition = DEFINITIONS[kindOf(line.flags)];
      if (definition && isDue(definition)) line.text = definition.show(edit.options);
    },
    Flag.special,
  );
  displayOf(edit).values = edit.options;
}

/** Brings the lines on show up to date with a change of the profile. */
export function refreshDefinitions(edit: EditSession): void {
  const { values } = displayOf(edit);
  if (values === edit.options) return;
  rewriteDefinitions(edit, (definition) => definition.show(values) !== definition.show(edit.options));
}

/** A malformed line is refused once, and stays to be mended. The next Enter puts it back, so it never blocks a command. */
async function takeDefinitions(edit: EditSession): Promise<void> {
  const { values, refused } = displayOf(edit);
  const { lines } = edit;
  let changes: Partial<ProfileValues> | undefined;
  let onShow = false;
  for (const index of lines.indexesWith(Flag.special)) {
    const kind = kindOf(lines.flags(index));
    const definition = DEFINITIONS[kind];
    if (!definition) continue;
    onShow = true;
    const text = trimBlanks(lines.text(index));
    if (text === definition.show(values) || text === definition.show(edit.options) || refused.has(kind + text))
      continue;
    try {
      changes = { ...changes, ...definition.read(text) };
    } catch (error) {
      refused.add(kind + text);
      edit.view.jumpTo({ area: 'text', line: index, column: 1 });
      throw error;
    }
  }
  refused.clear();
  if (changes) await edit.profile.change(changes);
  if (onShow) rewriteDefinitions(edit, () => true);
}

export function followDefinitions({ hooks }: Workspace): void {
  hooks.entering.push(takeDefinitions);
  hooks.settled.push(({ sessions }) => sessions.forEach(refreshDefinitions));
}

function showing(kind: DefinitionKind, aliases: readonly string[], summary: string): PlainCommand {
  return {
    name: kind.toUpperCase(),
    aliases,
    summary,
    also: 'top',
    run({ edit, extent }) {
      const line = Math.max(extent.from, edit.buffer.body.from);
      edit.buffer.insert(line, Lines.of([definitionLine(kind, edit.options)]));
      if (kind !== 'cols') edit.view.cursor = { area: 'text', line, column: 1 };
    },
    pass: ({ edit }) => ({ visit: (line) => line.insertBefore([definitionLine(kind, edit.options)]) }),
  };
}

export const DEFINITION_LINES = [
  showing('cols', ['COL'], 'Show a ruler above this line'),
  showing('bnds', ['BND', 'BOUNDS', 'BOUND', 'BOU'], 'Show the bounds, to be typed over'),
  showing('mask', [], 'Show the text that I and TS put in new lines, to be typed over'),
  showing('tabs', ['TAB'], 'Show the tab stops, to be typed over'),
  showing('mark', [], 'Show where vertical lines are drawn, to be typed over'),
  showing('word', [], 'Show the characters that make up words, to be typed over'),
];
