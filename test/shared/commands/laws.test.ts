import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LINE_COMMANDS } from '../../../shared/catalogue';
import { NUMBERING_COMMANDS } from '../../../shared/commands/numbering/table';
import { EDITING_COMMANDS } from '../../../shared/commands/primary/table';
import { PROFILE_COMMANDS } from '../../../shared/commands/profile/table';
import { TEXT_COMMANDS } from '../../../shared/commands/text/table';
import { PRIMITIVES } from '../../../shared/keyboard/primitives/table';
import { Flag } from '../../../shared/text/line';
import { editing } from '../../support/editing';

const numRuns = Number(process.env.RUNS ?? 300);

const file = fc.array(
  fc.string({ unit: fc.constantFrom('a', 'B', '1', ' ', '  ', '.', ',', 'é', '😀', '\t'), maxLength: 10 }),
  {
    maxLength: 8,
  },
);

const STRINGS = [
  'a',
  'B',
  "' '",
  "''",
  "C'a'",
  "T'xy'",
  "X'61'",
  "P'#'",
  "P'[='",
  "P'=]'",
  "P'|'",
  "F'!|'",
  "R'a*'",
  "R'^'",
  "R'\\w+$'",
];
const OTHERS = [
  "M'2 1'",
  '*',
  '0',
  '1',
  '2',
  '5',
  '.1',
  '.3',
  '.A',
  '.ZL',
  '.>A',
  ':T',
  ':\\T',
  ':ZF',
  ':ZNF',
  '+RED',
  'D',
  'R2',
  "'X'",
  'ALL',
];

/** They move through the history, or reach beyond the lines. */
const APART = ['UNDO', 'REDO', 'SETUNDO', 'RETRIEVE', 'RETF', 'CRETRIEV', 'PROFILE', 'END', 'CANCEL'];

const primaryCommand = fc
  .constantFrom(
    ...[...EDITING_COMMANDS, ...TEXT_COMMANDS, ...NUMBERING_COMMANDS, ...PROFILE_COMMANDS].filter(
      ({ name }) => !APART.includes(name),
    ),
  )
  .chain(({ name, operands }) => {
    const words = Object.values(operands).flatMap((operand) => operand.words?.slice(0, 8) ?? []);
    const operand = fc.oneof(fc.constantFrom(...STRINGS), fc.constantFrom(...OTHERS), fc.constantFrom('ALL', ...words));
    return fc.array(operand, { maxLength: 4 }).map((chosen) => `> ${[name, ...chosen].join(' ')}`);
  });

const row = fc.integer({ min: 0, max: 7 });

const lineCommand = fc.constantFrom(...LINE_COMMANDS).chain((command) => {
  const suffix = fc.constantFrom('', '', '', '2', '/', '\\', '-', '0');
  const partner =
    'run' in command
      ? fc.constant([])
      : fc.tuple(row, fc.constantFrom(...('source' in command ? ['A', 'B', 'O', 'H', 'W'] : ['C', 'M', 'M2'])));
  return fc.tuple(row, row, suffix, fc.boolean(), partner).map(([first, last, ending, asBlock, other]) => {
    const own =
      asBlock && command.block
        ? [`@${first} ${command.block[0]}`, `@${last} ${command.block[0]}`]
        : [`@${first} ${command.name}${ending}`];
    return [...own, ...(other.length > 0 ? [`@${other.join(' ')}`] : [])].join(' || ');
  });
});

const naming = fc.tuple(row, fc.constantFrom('.A', ':T', 'X', 'U', 'X2')).map(([at, typed]) => `@${at} ${typed}`);
const step = fc.oneof(primaryCommand, primaryCommand, lineCommand, naming);

/** Text and every mark. Lines that I has opened are left out, since any Enter removes them. */
function stateOf({ edit }) {
  const lasting = Flag.special | Flag.excluded | Flag.user | Flag.changed | Flag.error;
  return [...edit.lines.each()]
    .filter(({ flags }) => !(flags & Flag.unused))
    .map(({ text, flags, end, marks }) => [
      flags & Flag.special && (flags & Flag.special) > 3 ? '' : text,
      flags & lasting,
      end,
      marks?.label,
      marks?.tag,
      marks?.pens,
    ]);
}

/** An editor after some steps, with no line command pending. */
async function prepared(lines: string[], steps: string[]) {
  const user = await editing(lines);
  for (const one of steps) await user.do(one, '> RESET COMMAND', '> TOP');
  return user;
}

function expectNoFault(user) {
  expect(user.message?.text ?? '').not.toContain('Internal error');
  expect(user.screen).toHaveLength(43);
}

describe('for random commands on random files', () => {
  it('UNDO restores the text and every mark, and REDO the result', async () => {
    await fc.assert(
      fc.asyncProperty(file, fc.array(step, { maxLength: 3 }), step, async (lines, earlier, last) => {
        const user = await prepared(lines, earlier);
        const before = stateOf(user);
        await user.do(last);
        expectNoFault(user);
        const after = stateOf(user);
        if (JSON.stringify(after) === JSON.stringify(before)) return;
        await user.do('> UNDO');
        expect(stateOf(user)).toEqual(before);
        await user.do('> REDO');
        expect(stateOf(user)).toEqual(after);
      }),
      { numRuns },
    );
  });

  it('a refused primary command changes nothing, and stays on the command line', async () => {
    await fc.assert(
      fc.asyncProperty(file, fc.array(naming, { maxLength: 3 }), primaryCommand, async (lines, earlier, last) => {
        const user = await prepared(lines, earlier);
        const before = [stateOf(user), user.edit.options];
        await user.do(last);
        expectNoFault(user);
        if (user.message?.severity !== 'error') return;
        expect([stateOf(user), user.edit.options]).toEqual(before);
        expect(user.edit.commandLine).toBe(last.slice(2));
      }),
      { numRuns },
    );
  });
});

describe('no input is an internal error', () => {
  const scraps = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

  it('on the command line or in a line-command area', async () => {
    const user = await editing(['a1 b', 'c']);
    const typed = scraps(
      'F ',
      'C ',
      'X ',
      'P',
      'R',
      'M',
      "'",
      '"',
      ' ',
      ';',
      '&',
      '=',
      '~',
      '^',
      'W',
      '.',
      ':',
      '<',
      '\\',
      '(',
      '[',
      '9',
      '*',
      '😀',
    );
    await fc.assert(
      fc.asyncProperty(typed, fc.boolean(), async (text, inPrefix) => {
        await user.do('> RESET', inPrefix ? 'keys (FirstLineCmd)(NewLine)' : 'keys (Home)');
        await user.type(text.replace(/99+/g, '9'));
        await user.press('Enter');
        expectNoFault(user);
      }),
      { numRuns },
    );
  });

  it('from any primitives, wherever the cursor is', async () => {
    const key = fc.oneof(
      fc.constantFrom(
        ...PRIMITIVES.map(({ name, argument }) => `keys (${name}${argument === 'colour' ? '/Red' : ''})`),
      ),
      fc.constantFrom(
        'keys [4é]',
        'keys (MarkRight)(MarkDown)',
        'keys (MarkUp)',
        '> HEX ON',
        '> HIDE',
        '> PTYPE .ZF .ZL',
      ),
      fc.tuple(row, fc.integer({ min: 1, max: 12 })).map(([at, column]) => `at ${at} ${column}`),
      step,
    );
    await fc.assert(
      fc.asyncProperty(file, fc.array(key, { maxLength: 12, size: 'max' }), async (lines, steps) => {
        const user = await editing(lines);
        for (const one of steps) {
          await user.do(one);
          expectNoFault(user);
        }
      }),
      { numRuns },
    );
  });
});
