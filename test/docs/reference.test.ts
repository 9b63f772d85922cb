import { describe, expect, it } from 'vitest';
import { LINE_COMMANDS, PRIMARY_COMMANDS } from '../../shared/catalogue';
import { spellingsOf } from '../../shared/commands/dispatch';
import { readOperands } from '../../shared/commands/grammar/operands';
import { splitName } from '../../shared/commands/grammar/tokens';
import { editing } from '../support/editing';
import { commandsPage, lineCommandsPage, primitivesPage } from './reference';

const repeatsIn = (names: string[]) => names.filter((name, i) => names.indexOf(name) !== i);

describe('the reference', () => {
  it('is what the declarations say', async () => {
    await expect(commandsPage()).toMatchFileSnapshot('../../docs/commands.md');
    await expect(lineCommandsPage()).toMatchFileSnapshot('../../docs/line-command-table.md');
    await expect(primitivesPage()).toMatchFileSnapshot('../../docs/primitives.md');
  });

  it.for(PRIMARY_COMMANDS)('has an example of $name that its grammar accepts', (command) => {
    const [name, operands] = splitName(command.example);
    expect(spellingsOf(command)).toContain(name);
    expect(() => readOperands(name, command.operands, operands)).not.toThrow();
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
