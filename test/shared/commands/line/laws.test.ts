import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LINE_COMMANDS } from '../../../../shared/commands/line/table';
import { Flag } from '../../../../shared/text/line';
import { editing } from '../../../support/editing';

const FILE = ['  One two.', 'three   😀 ', '', "L  'a  b'  c", '.sp', '    x'];
const spellings = LINE_COMMANDS.filter(({ name }) => !['I', 'TE', 'TS'].includes(name)).flatMap(
  ({ name, block = [] }) => [name, ...block.slice(0, 1)],
);
const commands = fc
  .tuple(fc.constantFrom(...spellings), fc.constantFrom('', '', '', '2', '0', '9', '/', '\\', '-'))
  .map((parts) => parts.join(''));
const rows = fc.integer({ min: 0, max: 7 });

const typed = fc
  .tuple(commands, rows, rows, fc.constantFrom('C', 'M2', 'A', undefined), rows)
  .map(([command, first, second, partner, third]) => {
    const isBlock = LINE_COMMANDS.some(({ block }) => block?.includes(command.replace(/[\d/\\-]$/, '')));
    const entries: [number, string | undefined][] = [
      [third, partner],
      [second, isBlock ? command : undefined],
      [first, command],
    ];
    return [...new Map(entries)].flatMap(([row, text]) => (text ? `@${row} ${text}` : [])).join(' || ');
  });
const applied = commands.map((command) => `> LINE '${command}' .2 .5`);

describe('any line command', () => {
  it('is refused with nothing changed, or else is one step of UNDO and REDO', async () => {
    const user = await editing(FILE);
    await user.do('@5 X || @2 .A || @1 NOTE');
    const [before, start] = [user.lines, user.edit.buffer.snapshot()];
    const { buffer, history } = user.edit;
    await fc.assert(
      fc.asyncProperty(fc.oneof(typed, applied), async (step) => {
        buffer.restore(start);
        history.clear();
        user.edit.view.top = 0;
        await user.do('keys (Home)(EraseEOL)', step);
        const [after, text = ''] = [user.lines, user.message?.text];
        expect(text).not.toMatch(/Internal error/);
        const keptMove = /moved line/.test(text);
        expect(user.message?.severity === 'error' && !keptMove ? after : before).toEqual(before);
        buffer.editNow(buffer.lines.all, (line) => line.mark({ command: undefined }), Flag.commanded);
        history.undo();
        expect(user.lines).toEqual(before);
        history.redo();
        expect(user.lines).toEqual(after);
      }),
      { numRuns: 400 },
    );
  });
});
