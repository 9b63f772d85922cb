import { describe, expect, it } from 'vitest';
import { manualPages } from '../../build/dialogs.mjs';
import { LINE_COMMANDS, PRIMARY_COMMANDS } from '../../shared/catalogue';
import { spellingsOf } from '../../shared/commands/dispatch';
import { faultOf } from '../../shared/keyboard/primitives/table';
import { sample } from './sample';
import { LINE_NAMES, OPERANDS, PRIMARY_NAMES, PRIMITIVE_NAMES } from './spflite-names';

/** The names in the first column of a table of the differences page. */
function listedUnder(heading: string) {
  const section = manualPages()
    ['differences.md'].split(/^#+ /m)
    .find((part) => part.startsWith(`${heading}\n`));
  const cells = Array.from(section.matchAll(/^\| (.*?) \|/gm), ([, cell]) => cell);
  return cells.flatMap((cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, name]) => name));
}

describe("the names in SPFLite's manual", () => {
  it('are primary commands, but for just those that the differences page lists', () => {
    const isDeclared = (spellings: string) =>
      PRIMARY_COMMANDS.some((command) => spellings.split('/').every((word) => spellingsOf(command).includes(word)));
    const missing = PRIMARY_NAMES.filter((name) => !isDeclared(name));
    expect(new Set(missing)).toEqual(new Set(listedUnder('Primary commands that are missing')));
  });

  it('are line commands, but for those that the page lists', () => {
    const declared = LINE_COMMANDS.flatMap(({ name, aliases = [], block = [] }) => [name, ...aliases, ...block]);
    const listed = listedUnder('Line commands that are missing');
    expect(LINE_NAMES.filter((name) => !declared.includes(name) && !listed.includes(name))).toEqual([]);
    expect(listed.filter((name) => declared.includes(name))).toEqual([]);
  });

  it('are primitives', () => {
    expect(PRIMITIVE_NAMES.flatMap((name) => faultOf(`(${name})`) ?? [])).toEqual([]);
  });

  it.for(OPERANDS)('are operands of %j', async ([commands, operands]) => {
    const refusals = [];
    for (const command of commands) {
      const user = await sample();
      for (const operand of operands.split(/\s+/)) {
        await user.do('> SWAP FIRST;UNDO', `> ${command} ${operand}`);
        if (user.message?.severity === 'error') refusals.push(`${command} ${operand}: ${user.message.text}`);
      }
    }
    expect(refusals).toEqual([]);
  });
});
