import { describe, expect, it } from 'vitest';
import { LINE_COMMANDS, PRIMARY_COMMANDS } from '../../shared/catalogue';
import { spellingsOf } from '../../shared/commands/dispatch';
import { readOperands } from '../../shared/commands/grammar/operands';
import { splitName } from '../../shared/commands/grammar/tokens';
import { editing } from '../support/editing';
import { commandsPage, lineCommandsPage, primitivesPage } from './reference';
import { placesOfCommands, sampleIn } from './sample';

const repeatsIn = (names: string[]) => names.filter((name, i) => names.indexOf(name) !== i);

/** What must have happened for a command's example to have something to do. */
const PRELUDES = {
  LINES: "FF 'PGM='",
  RCHANGE: 'CHANGE PAY WAGE',
  RESTORE: 'BACKUP',
  RFIND: 'FIND pay',
  RLOC: 'LOCATE NU',
  RLOCFIND: 'FIND pay',
};

/** The examples that are only parsed, with what they would need in order to run. */
const NOT_RUN = {
  'a window': ['DIFF', 'OPEN', 'OPENB', 'OPENV', 'TEST', 'WDIR'],
  'a target': ['SUBMIT', 'XSUBMIT'],
  'a script and its interpreter': ['RUN'],
};

describe('the reference', () => {
  it('is what the declarations say', async () => {
    await expect(await commandsPage()).toMatchFileSnapshot('../../docs/commands.md');
    await expect(lineCommandsPage()).toMatchFileSnapshot('../../docs/line-command-table.md');
    await expect(primitivesPage()).toMatchFileSnapshot('../../docs/primitives.md');
  });

  it.for(PRIMARY_COMMANDS)('has an example of $name that its grammar accepts', (command) => {
    const [name, operands] = splitName(command.example);
    expect(spellingsOf(command)).toContain(name);
    expect(() => readOperands(name, command.operands, operands)).not.toThrow();
  });

  const runnable = PRIMARY_COMMANDS.filter(({ name }) => !Object.values(NOT_RUN).flat().includes(name));

  it("has examples that run, each in its command's kind of tab", async () => {
    const placesOf = await placesOfCommands();
    const refusals = [];
    for (const command of runnable) {
      const user = await sampleIn(placesOf(command)[0]);
      if (PRELUDES[command.name]) await user.do(`> ${PRELUDES[command.name]}`);
      await user.do(`> ${command.example}`);
      if (user.message?.severity === 'error') refusals.push(`${command.example}: ${user.message.text}`);
    }
    expect(refusals).toEqual([]);
  });

  it('gives no two commands of an edit session the same name', async () => {
    const { edit } = await editing([]);
    expect(repeatsIn(PRIMARY_COMMANDS.filter((command) => command.worksIn(edit)).flatMap(spellingsOf))).toEqual([]);
    expect(
      repeatsIn(
        LINE_COMMANDS.flatMap(({ name, aliases = [], block = [] }) => [...new Set([name, ...aliases, ...block])]),
      ),
    ).toEqual([]);
  });
});
