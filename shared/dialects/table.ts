// The commands that lead to a dialect. Its code is loaded on first use.

import { primary, type PrimaryCommand } from '../commands/command';
import { dialectOf, setDialect } from '../commands/dialect';
import { keyword, rest } from '../commands/grammar/operands';
import { info, Refusal } from '../session/message';

const dialect = primary({
  name: 'DIALECT',
  summary: "Choose the language of this tab's command line",
  example: 'DIALECT XEDIT',
  operands: { name: keyword('XEDIT', 'WYLBUR WYL', 'ISPF') },
  async run(context) {
    const { edit, operands } = context;
    if (operands.name) {
      await dialectOf(edit)?.question?.interrupt();
      edit.leastPrefixWidth = 0;
      if (operands.name === 'ISPF') setDialect(edit, undefined);
      else if (operands.name === 'XEDIT') (await import('./xedit/dialect')).speakXedit(context);
      else await (await import('./wylbur/dialect')).speakWylbur(context);
    }
    return info(`DIALECT is ${dialectOf(edit)?.name ?? 'ISPF'}`);
  },
});

function given(prefix: string, command: string): string {
  if (command === '') throw new Refusal(`${prefix} needs a command`);
  return command;
}

const xedit = primary({
  name: 'XEDIT',
  summary: 'Run one XEDIT command',
  example: 'XEDIT CHANGE /old/new/ * *',
  operands: { command: rest('command') },
  verbatim: true,
  run: async (context) => (await import('./xedit/dialect')).runXedit(context, given('XEDIT', context.operands.command)),
});

const wylbur = primary({
  name: 'WYL',
  summary: 'Run one WYLBUR command',
  example: 'WYL CENTER 1/2 LENGTH=40',
  operands: { command: rest('command') },
  verbatim: true,
  run: async (context) => (await import('./wylbur/dialect')).runWylbur(context, given('WYL', context.operands.command)),
});

const ispf = primary({
  name: 'ISPF',
  summary: "Run one of the editor's own commands, whose name a dialect has taken",
  example: 'ISPF RESET',
  operands: { command: rest('command') },
  run: ({ shell, operands }) => shell.run(given('ISPF', operands.command)),
});

export const DIALECT_COMMANDS: readonly PrimaryCommand[] = [dialect, xedit, wylbur, ispf];
