// Macros as primary commands. The code that runs them is loaded on first use.

import { primary, primaryFor, type Context, type EditContext, type PrimaryCommand } from '../commands/command';
import { runFound, unknown } from '../commands/dispatch';
import { keyword, name, required, rest, strings } from '../commands/grammar/operands';
import { splitName } from '../commands/grammar/tokens';
import { EditSession } from '../session/edit-session';
import { excerpt, info, isFailure, messageOf, Refusal, warning, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import { builtinNamed, define, meaningOf, undefine } from './definitions';
import { isMacroName, macroNamed, noSuchMacro } from './library';
import { OutputPane } from './output-pane';

function standIn(
  typed: string,
  run: (context: EditContext, parameters: string) => Promise<Message | undefined> | Message,
): PrimaryCommand {
  return primary({
    name: typed,
    summary: 'Run a macro',
    example: typed,
    operands: { parameters: rest('[parameters]') },
    // The macro's own MACRO or PROCESS statement says when the line commands run.
    timing: 'first',
    run: (context) => run(context, context.operands.parameters),
  });
}

/** What a typed name runs: what DEFINE has made of it, else the editor's command, else a macro. */
export async function findCommand(
  workspace: Workspace,
  typed: string,
  builtin: (name: string) => PrimaryCommand | undefined,
): Promise<PrimaryCommand | undefined> {
  const { active } = workspace;
  if (!(active instanceof EditSession)) return builtin(typed);
  const spelling = typed.toUpperCase();
  const meant = meaningOf(active, spelling);
  const own = meant.kind ? undefined : builtin(meant.name);
  // A definition of FIND holds for F too.
  const { name: wanted, kind } = own && meant.name === spelling ? meaningOf(active, own.name) : meant;
  if (kind === 'NOP') return standIn(wanted, () => info(`${wanted} is defined to do nothing`));
  if (kind === 'DISABLED') return standIn(wanted, () => Promise.reject(new Refusal(`${wanted} is disabled`)));
  const command = kind ? undefined : builtin(wanted);
  const source = command ? undefined : await macroNamed(workspace, wanted);
  if (!source) return kind ? standIn(wanted, () => Promise.reject(noSuchMacro(workspace, wanted))) : command;
  return standIn(wanted, async (context, parameters) => (await import('./run')).runMacro(context, source, parameters));
}

const defineCommand = primary({
  name: 'DEFINE',
  aliases: ['DEF'],
  summary: 'Make a name run a macro, stand for another command or do nothing, until this tab closes',
  example: 'DEFINE GREP ALIAS ONLY',
  operands: {
    names: strings('name [other]', 2),
    kind: required(keyword('MACRO', 'ALIAS', 'NOP', 'DISABLED', 'RESET'), 'MACRO, ALIAS, NOP, DISABLED or RESET'),
  },
  async run(context) {
    const { edit, workspace, operands } = context;
    const { kind } = operands;
    const [defined, other] = operands.names.map(({ text }) => text.toUpperCase());
    if (defined === undefined) throw new Refusal('DEFINE needs a name');
    if (kind === 'MACRO' && other === 'PGM') throw new Refusal('A macro is a REXX program here; PGM has no meaning');
    if (other !== undefined && kind !== 'ALIAS' && !(kind === 'MACRO' && other === 'CMD'))
      throw new Refusal(`${excerpt(other)} is not an operand of DEFINE ${kind}`);
    if (kind === 'RESET')
      return undefine(edit, defined) ? info(`${defined} is reset`) : warning(`${defined} is not defined`);
    if (kind !== 'ALIAS') define(edit, defined, { kind });
    else if (other === undefined) throw new Refusal('ALIAS needs the name of a command or macro');
    else if (builtinNamed(context, other) ?? meaningOf(edit, other).kind ?? (await macroNamed(workspace, other)))
      define(edit, defined, { kind, of: other });
    else throw new Refusal(`${excerpt(other)} is neither a command nor a macro`);
    return info(`${defined} is defined as ${kind}${kind === 'ALIAS' ? ` ${other}` : ''}`);
  },
});

const builtin = primary({
  name: 'BUILTIN',
  summary: "Run the editor's own command, whatever DEFINE has made of its name",
  example: 'BUILTIN RESET',
  operands: { command: rest('command') },
  run(context) {
    const [typed, operands] = splitName(context.operands.command);
    if (typed === '') throw new Refusal('BUILTIN needs a command');
    const command = builtinNamed(context, typed.toUpperCase());
    if (!command) throw unknown(context, typed);
    if (meaningOf(context.edit, command.name).kind === 'DISABLED') throw new Refusal(`${command.name} is disabled`);
    return runFound(context, command, operands);
  },
});

const imacro = primary({
  name: 'IMACRO',
  summary: 'Name the macro that runs whenever a file of this type is opened',
  example: 'IMACRO NONE',
  operands: { macro: name('name | NONE') },
  async run({ workspace, edit, operands }) {
    const typed = operands.macro?.toUpperCase();
    if (typed !== undefined && !isMacroName(typed)) throw new Refusal(`${excerpt(typed)} can't be a macro's name`);
    if (typed !== undefined) await edit.profile.change({ imacro: typed === 'NONE' ? '' : typed });
    const current = edit.options.imacro;
    if (current === '' || (await macroNamed(workspace, current))) return info(`IMACRO is ${current || 'NONE'}`);
    return warning(`IMACRO is ${current}, but there is no such macro yet`);
  },
});

const closePane = primaryFor((tab): tab is OutputPane => tab instanceof OutputPane, {
  name: 'END',
  aliases: ['CANCEL', 'CAN'],
  summary: 'Close the output pane, and stop a macro that is waiting for an answer there',
  example: 'END',
  operands: {},
  run: ({ tab }) => tab.close(),
});

export const MACRO_COMMANDS: readonly PrimaryCommand[] = [defineCommand, builtin, imacro, closePane];

/** A file opens whatever becomes of its IMACRO. */
export function runInitialMacros(workspace: Workspace, shell: Context['shell']): void {
  workspace.hooks.opened.push(async (edit) => {
    const { imacro: wanted } = edit.options;
    if (wanted === '') return;
    const message = await shell.run(`%${wanted}`).catch(messageOf);
    edit.checkpoint();
    if (message) workspace.notices.push(isFailure(message) ? `IMACRO: ${message.text}` : message.text);
  });
}
