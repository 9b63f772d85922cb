// WYLBUR as a tab's language, and for one command.

import type { EditContext } from '../../commands/command';
import { dialectOf, setDialect, type Dialect } from '../../commands/dialect';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { info, isFailure, Refusal, warning, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { fallThrough } from '../fall-through';
import { Reader } from '../reader';
import { ALIGNING } from './aligning';
import { change } from './change';
import { COPYING } from './copying';
import { ENTERING, numberedLine } from './entering';
import { formatNumber, keepNumbered, Numbered } from './numbering';
import { spells } from './operands';
import { SETTINGS } from './settings';
import { wylburOf, type WylburCommand } from './state';
import { WHOLE_FILE } from './whole-file';

/** What Esc does to a question, for a script or a mapped key. */
const attention: WylburCommand = {
  names: ['ATTN'],
  run({ edit, state, operands }) {
    operands.end();
    if (!state.question) throw new Refusal('No command is waiting for a reply');
    return withdraw(edit);
  },
};

const COMMANDS = [...WHOLE_FILE, ...ENTERING, ...COPYING, change, ...ALIGNING, ...SETTINGS, attention];

/** With this width the text starts under the command line, as MODIFY's replies need. */
const PREFIX_WIDTH = 9;
const DECIMALS = 3;
const NUMBERED_LINE = /^ *\.?\d/;

/** The dialect that a tab goes back to when the replies to a WYL command are over. */
const borrowed = attached((_edit: EditSession): { from?: { dialect: Dialect | undefined } } => ({}));

/** Brings the numbers, the room for them and the tab's dialect up to date. */
async function settle(edit: EditSession): Promise<Message | undefined> {
  const state = wylburOf(edit);
  const [loan, wylbur] = [borrowed(edit), dialectFor(edit)];
  if (state.question && dialectOf(edit) !== wylbur) {
    loan.from = { dialect: dialectOf(edit) };
    setDialect(edit, wylbur);
  } else if (!state.question && loan.from) {
    setDialect(edit, loan.from.dialect);
    loan.from = undefined;
  }
  const message = await keepNumbered(edit, state.delta);
  const widest = formatNumber(new Numbered(edit.lines).end).length + DECIMALS;
  edit.leastPrefixWidth = dialectOf(edit) === wylbur ? Math.max(PREFIX_WIDTH, widest) : 0;
  return message;
}

const installHooks = attached(({ hooks, notices }: Workspace) => {
  hooks.settled.push(async ({ sessions }) => {
    for (const edit of sessions.filter((it) => dialectOf(it) === dialectFor(it))) {
      const message = await settle(edit);
      if (message) notices.push(message.text);
    }
  });
});

async function withdraw(edit: EditSession): Promise<Message> {
  const state = wylburOf(edit);
  state.question?.withdraw?.();
  state.question = undefined;
  await settle(edit);
  edit.checkpoint();
  return info('Ready for a command');
}

/** Work that is refused leaves the lines, and any question, as they were. */
async function guarded(
  { workspace, edit }: EditContext,
  work: () => ReturnType<WylburCommand['run']>,
): Promise<Message | undefined> {
  installHooks(workspace);
  const notice = await settle(edit);
  if (notice) workspace.notices.push(notice.text);
  const [before, { question }] = [edit.buffer.snapshot(), wylburOf(edit)];
  try {
    const message = await work();
    edit.uphold();
    await settle(edit);
    return message ?? undefined;
  } catch (error) {
    edit.buffer.restore(before);
    wylburOf(edit).question = question;
    throw error;
  }
}

export function runWylbur(context: EditContext, text: string): Promise<Message | undefined> {
  const { edit } = context;
  const name = /^[a-z]*/i.exec(text)?.[0] ?? '';
  const command = NUMBERED_LINE.test(text)
    ? numberedLine
    : COMMANDS.find(({ names }) => names.some((it) => spells(name, it)));
  if (!command) return fallThrough(context, text.trim());
  if (command.changesData) edit.requireChangeable();
  const operands = new Reader(command.names[0]?.toUpperCase() ?? name, text.slice(name.length));
  return guarded(context, () =>
    command.run({ ...context, state: wylburOf(edit), operands, file: new Numbered(edit.lines) }),
  );
}

/** The first command of a line ends at a separator that is outside quotes. In `n text` the separator is text. */
function endOfCommand(line: string, separator: string): number {
  let quote: string | undefined;
  for (let at = NUMBERED_LINE.test(line) ? line.length : 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (quote) quote = character === quote ? undefined : quote;
    else if (character === separator) return at;
    else if (character === "'" || character === '"') quote = character;
  }
  return line.length;
}

async function enter(context: EditContext, typed: string): Promise<Message | undefined> {
  const { workspace, edit } = context;
  const state = wylburOf(edit);
  const { question } = state;
  if (question) {
    return guarded(context, () => {
      state.question = undefined;
      return question.answer(typed);
    });
  }
  let message: Message | undefined;
  for (let rest = typed; rest.trim() !== '' && !isFailure(message);) {
    if (state.question) return warning(`${message?.text}. What followed the command was not run`);
    const end = endOfCommand(rest, workspace.settings.commandSeparator);
    const command = rest.slice(0, end).trimStart();
    if (command !== '') message = (await runInActiveTab(context, command)) ?? message;
    rest = rest.slice(end + 1);
  }
  return message;
}

/** An earlier command of the line may have gone to another tab. */
function runInActiveTab(context: EditContext, command: string): Promise<Message | undefined> {
  return context.workspace.active === context.edit ? runWylbur(context, command) : context.shell.run(`WYL ${command}`);
}

const dialectFor = attached((edit: EditSession): Dialect => {
  const state = wylburOf(edit);
  return {
    name: 'WYLBUR',
    enter,
    numberOf({ marks }) {
      if (state.unnumbered || marks?.number === undefined) return ' '.repeat(edit.prefixWidth);
      const [whole = '', fraction = ''] = formatNumber(marks.number).split('.');
      return `${whole}.${fraction.padEnd(DECIMALS)}`.padStart(edit.prefixWidth);
    },
    emphasisOf: (index) =>
      state.question && edit.lines.marks(index)?.number === state.question.number ? 'current' : undefined,
    get question() {
      // Esc first clears a reply that has been begun, as the attention key does.
      const interrupt = async (): Promise<Message | undefined> => {
        const begun = edit.commandLine !== '';
        edit.commandLine = '';
        edit.goHome();
        return begun ? undefined : withdraw(edit);
      };
      return state.question && { prompt: `${formatNumber(state.question.number)} ? `, interrupt };
    },
  };
});

export async function speakWylbur({ workspace, edit }: EditContext): Promise<void> {
  installHooks(workspace);
  await keepNumbered(edit, wylburOf(edit).delta);
  setDialect(edit, dialectFor(edit));
  await settle(edit);
}
