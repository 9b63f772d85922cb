import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

describe('variables in a command', () => {
  it('are seen later in the chain that sets them', async () => {
    const t = await editing('a\nb\n');
    await t.do('> SET V = a;C ALL =V z;SET V = b;C ALL =V y');
    expect(t.texts).toEqual(['z', 'y']);
  });

  it('are replaced inside a word, where an unknown name is text', async () => {
    const t = await editing('DISP=SHR\n');
    await t.do('> SET N = 10', '> SET LINE=N = TEN', '> C DISP=SHR =LINE10');
    expect(t.texts).toEqual(['TEN']);
  });

  it("leave a label's relation alone", async () => {
    const t = await editing('a\nb\nc\n');
    await t.do('> SET B = 1', '@2 .B', '> X ALL .>=B');
    expect(t.lines).toEqual(['|a|', 'x .B|b|', 'x|c|']);
  });

  it('end in a message when they loop or multiply', async () => {
    const t = await editing('a\n');
    await t.do('> SET A = "=B";SET B = "=A"', '> F =A');
    expect(t.message.text).toBe('A leads back to itself: A > B > A');
    const doubling = Array.from({ length: 12 }, (_, n) => `SET V${n + 1} = "=V${n} =V${n}"`);
    await t.do(`> SET V0 = a;${doubling.join(';')}`, '> F =V12');
    expect(t.message.text).toContain('more than 1000 times');
  });
});

describe('an alias', () => {
  it('takes operands after its own, and may be a chain', async () => {
    const t = await editing('a\nb\n');
    await t.do('> SET ALIAS.only = "X ALL;F ALL"', '> ONLY b');
    expect(t.lines).toEqual(['x|a|', '|b|']);
  });

  it('never hides a built-in command, and is only a first word', async () => {
    const t = await editing('a z\n');
    await t.do('> SET ALIAS.C = DELETE', '> SET ALIAS.z = CHANGE ALL', '> C a b', '> z z y');
    expect(t.texts).toEqual(['b y']);
  });

  it('ends in a message when it loops', async () => {
    const t = await editing('a\n');
    await t.do('> SET ALIAS.P1 = P2;SET ALIAS.P2 = P1', '> P1');
    expect(t.message.text).toContain('ALIAS.P1 leads back to itself');
  });

  it('has the timing of its command', async () => {
    const t = await editing('a\n');
    await t.do('> SET ALIAS.BACK = RETRIEVE', '> F a', 'key BACK');
    expect(t.edit.commandLine).toBe('F a');
  });

  it('can store a substitution string for later', async () => {
    const t = await editing('a\nb\n');
    await t.do(`> SET ALIAS.HIDEWORD = "X ALL '~W'"`, 'at 2 1', 'key HIDEWORD');
    expect(t.lines).toEqual(['|a|', 'x|b|']);
  });
});

describe('substitution strings', () => {
  const keymap = { version: 1, keys: { 'Ctrl+Alt+F2': '[one](2:[!])', F4: '(Home)' } };

  it.each([
    ["'~F ^f ~X'", 'May.01 MAY.01 txt'],
    ["'~W/^W'", 'grün𐐨/GRÜN𐐀'],
    ["'<~L>'", "<a grün𐐨; it's>"],
    ['~L', "a grün𐐨; it's"],
    ["'~S(v) ^S(V)'", 'low LOW'],
    ["'~K(ac-f2) ~K(F2)'", 'one!! RESET'],
    ["'~Q ~S ^'", '~Q ~S ^'],
  ])('make %s into %s', async (string, expected) => {
    const files = { 'home/keymap.json': JSON.stringify(keymap) };
    const t = await editing("a grün𐐨; it's\nhere\n", { name: 'May.01.txt', files });
    await t.do('> SET V = low', 'at 1 7', `key C ALL here ${string}`);
    expect(t.texts[1]).toBe(expected);
  });

  it("gives the file's folder", async () => {
    const t = await editing('here\n');
    await t.do("> C here '~P'");
    expect(t.texts).toEqual([t.folder]);
  });

  it('gives the text that a primitive types', async () => {
    const t = await editing('here\n');
    await t.do("> C here '~K(ISODate)'");
    expect(t.texts[0]).toMatch(/^\d{4}-\d\d-\d\d$/);
  });

  it('take the word that the cursor was on at Enter', async () => {
    const t = await editing('a\nb\na\n');
    await t.do('at 1 1', "key F b;X ALL;F ALL '~W'");
    expect(t.lines).toEqual(['|a|', 'x|b|', '|a|']);
  });

  it('leave regular expressions and pictures alone', async () => {
    const t = await editing('Fa\nxW\nb\n');
    await t.do("> X ALL R'^F';X ALL '^W'P");
    expect(t.lines).toEqual(['x|Fa|', 'x|xW|', '|b|']);
  });

  it.each([
    ["F '~W'", '~W needs the cursor on a word'],
    ["F '~S(NONE)'", 'Unknown SET variable NONE'],
    ["F '~K(Home)'", 'Home is not a primitive or a key that only types text'],
  ])('refuse %s when there is no value', async (command, text) => {
    const t = await editing('a\n');
    await t.do(`> ${command}`);
    expect([t.message.text, t.edit.commandLine]).toEqual([text, command]);
  });

  it('carry any line as data, or else refuse it', async () => {
    const pieces = fc.constantFrom("'", '"', '`', ';', ' ', '=V', '~L', ' @ ', 'DELETE ALL', 'z');
    await fc.assert(
      fc.asyncProperty(fc.array(pieces, { minLength: 1 }), fc.constantFrom("'~L'", 'C"~L"'), async (parts, string) => {
        const line = parts.join('');
        const t = await editing(`${line}\nhere\n`);
        await t.do('at 1 1', `key C ALL here ${string}`);
        expect(t.texts).toEqual([line, ["'", '"', '`'].every((mark) => line.includes(mark)) ? 'here' : line]);
      }),
      { numRuns: 40 },
    );
  });
});

it("@ and # are the last selection's columns and lines", async () => {
  const t = await editing('aaaa\naaaa\naaaa\n');
  t.edit.lastSelected = { from: 2, to: 4, left: 2, right: 3 };
  await t.do('> C ALL a b @ #');
  expect(t.texts).toEqual(['aaaa', 'abba', 'abba']);
});
