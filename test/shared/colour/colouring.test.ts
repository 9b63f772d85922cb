import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { colouringOf } from '../../../shared/colour/colouring';
import type { Grammar, Language } from '../../../shared/colour/grammar';
import { REXX } from '../../../shared/colour/languages/rexx';
import type { Feature } from '../../../shared/editor';
import { printedStyleOf } from '../../../shared/screen/text-style';
import { editing } from '../../support/editing';
import { marked, markedScreen } from './marking';
import { SAMPLES } from './samples';

const rexx = REXX.grammar([]) as Grammar;
const SAY = '‹keyword say› x';
const BAS = { 'home/auto/BAS.AUTO': 'QUOTED 5\nCOMMENT1 7 ! 0\nAUTOCAPS 11 for\nAUTOCAPS 11 forever\nWORD 11 to\n' };

function offering(grammar: Language['grammar']): Feature[] {
  const language = { names: ['OTHER'], extensions: ['OTH'], grammar };
  return [(workspace) => void (colouringOf(workspace).source = async () => [language])];
}

describe('the language', () => {
  test('comes from the extension, or else from the first lines as they are typed', async () => {
    expect(await markedScreen((await editing('say x\n', { name: 'a.Rexx' })).editor)).toEqual([SAY]);
    const member = await editing('\nsay x\n', { name: 'MEMBER' });
    expect(await markedScreen(member.editor)).toEqual(['', 'say x']);
    await member.do('at 1 1', 'keys [/* REXX */]');
    expect((await markedScreen(member.editor))[1]).toBe(SAY);
  });

  test('that HILITE names is kept in the profile, until HILITE AUTO', async () => {
    const first = await editing('say x\n', { name: 'a.src' });
    await first.do('> HILITE rexx');
    expect(first.message?.text).toBe('HILITE AUTO is ON (REXX), FIND is ON');
    const next = await editing('say x\n', { name: 'b.src', folder: first.folder });
    expect(await markedScreen(next.editor)).toEqual([SAY]);
    await next.do('> HILITE AUTO');
    expect(await markedScreen(next.editor)).toEqual(['say x']);
  });

  test('that is named for a member without an extension does not spread to other types', async () => {
    const e = await editing('say x\n', { name: 'MEMBER', files: { 'b.txt': 'say x\n' } });
    await e.do('> HILITE REXX');
    expect(await markedScreen(e.editor)).toEqual([SAY]);
    await e.do('> EDIT b.txt');
    expect(await markedScreen(e.editor)).toEqual(['say x']);
  });

  test('follows PROFILE USING and SAVEAS', async () => {
    const e = await editing('say x\n', { name: 'a.inc', files: { 'home/profiles/REXX.json': '{"version":1}' } });
    await e.do('> PROFILE USING REXX');
    expect(await markedScreen(e.editor)).toEqual([SAY]);
    await e.do('> SAVEAS b.txt');
    expect(await markedScreen(e.editor)).toEqual(['say x']);
  });

  test("is each file's own in a multi-edit, and no comment runs into the next file", async () => {
    const files = { 'b.rexx': 'say x\n', 'c.sql': 'say x\n' };
    const e = await editing('/* open\n', { name: 'a.rexx', files });
    await e.do('> MEDIT b.rexx', '> MEDIT c.sql', '> TOP');
    expect(await markedScreen(e.editor)).toEqual(['‹comment /* open›', SAY, 'say x']);
  });

  test('may load late, and one that fails to load is reported', async () => {
    const late = Promise.resolve(rexx);
    const e = await editing('say x\n', { name: 'a.oth', features: offering(() => late) });
    await expect.poll(() => markedScreen(e.editor)).toEqual([SAY]);
    const broken = await editing('x\n', { name: 'a.oth', features: offering(() => Promise.reject(new Error('gone'))) });
    await expect.poll(() => broken.message?.text).toContain('Colouring could not be loaded: gone');
  });
});

describe('HILITE', () => {
  test.each([
    ['OFF', false, false],
    ['OFF AUTO', false, true],
    ['FIND OFF', true, false],
    ['OFF;HILITE FIND', false, true],
    ['OFF;HILITE AUTO', true, false],
    ['OFF;HILITE AUTO FIND', true, true],
    ['OFF;HILITE ON', true, true],
    ['OFF;HILITE RESET', true, true],
  ])('%s', async (operands, colours, finds) => {
    const e = await editing('say x\n', { name: 'a.rexx' });
    await e.do(`> HILITE ${operands}`, '> FIND ay');
    const spans = e.editor.screen().rows.flatMap((row) => row.spans);
    expect([spans.some(({ token }) => token), spans.some(({ highlight }) => highlight)]).toEqual([colours, finds]);
  });

  test.each([
    ['', 'HILITE needs ON, OFF, AUTO, FIND, RESET or a language'],
    ['COBLO', 'COBLO is not an operand of HILITE, a language or an AUTO file; did you mean COBOL?'],
    ['MARGINS(9,2)', 'MARGINS takes two columns from 1 to 32760, as in MARGINS(2,72), or * for either'],
    ['SEARCH', 'HILITE SEARCH needs LOGIC, IFLOGIC, DOLOGIC or PAREN to be on'],
  ])('refuses %j', async (operands, text) => {
    const e = await editing('x\n');
    await e.do(`> HILITE ${operands}`);
    expect(e.message).toEqual({ severity: 'error', text });
  });
});

describe('an AUTO file', () => {
  test('is found in any letter case and encoding, and outranks the built-in language', async () => {
    const files = { 'home/AUTO/rexx.Auto': Buffer.from('\ufeffWORD 12 é\r\n', 'utf16le') };
    const e = await editing('say É\n', { name: 'a.rexx', files });
    expect(await markedScreen(e.editor)).toEqual(['say ‹function É›']);
  });

  test('with a mistake is reported, and the rest of it works', async () => {
    const e = await editing('to\n', { name: 'a.bas', files: { 'home/auto/bas.auto': 'WORD 11 to\nWORD x\n' } });
    expect(e.message?.text).toContain('bas.auto, line 2: WORD needs a scheme number up to 14, not x');
    expect(await markedScreen(e.editor)).toEqual(['‹keyword to›']);
  });

  test('can be named by HILITE, and takes effect when it is saved', async () => {
    const e = await editing('to by\n', { files: BAS });
    await e.do('> HILITE bas', '> EDIT home/auto/BAS.AUTO', '> CHANGE to by WORD', '> SAVE', '> END');
    expect(await markedScreen(e.editor)).toEqual(['to ‹keyword by›']);
  });
});

describe('AUTOCAPS', () => {
  test('shows keywords in upper case as they are typed, and changes the text only on saving', async () => {
    const e = await editing('\nfor to "for" ! for\n', { name: 'a.bas', files: BAS });
    await e.do('> AUTOCAPS ON', 'at 1 1', 'keys [for]');
    expect((await markedScreen(e.editor))[0]).toBe('‹keyword FOR›');
    await e.type('e');
    expect(e.texts).toEqual(['fore', 'for to "for" ! for']);
    await e.do('> SAVE');
    expect(e.read()).toBe('fore\nFOR to "for" ! for\n');
  });

  test('does nothing without colouring or an AUTO file, and says so', async () => {
    const e = await editing('for\n', { name: 'a.bas', files: BAS });
    await e.do('> HILITE OFF', '> AUTOCAPS');
    expect(e.message?.text).toBe('AUTOCAPS is ON, but does nothing while HILITE AUTO is OFF');
    await e.do('> SAVE');
    expect(e.read()).toBe('for\n');
  });
});

test('paper waits for the colouring that the screen would put off', async () => {
  const e = await editing(`/*\n${'nop\n'.repeat(15_000)}`, { name: 'a.rexx' });
  expect(printedStyleOf(e.edit, 15_000, e.edit.lines.line(15_000))(0).token).toBe('comment');
});

describe('the screen', () => {
  test('lets found strings and pens cover colouring', async () => {
    const e = await editing('say x\nnop\n', { name: 'a.rexx' });
    await e.do('> FIND nop +RED', '> FIND FIRST ay');
    expect(await markedScreen(e.editor)).toEqual(['‹keyword s›ay x', 'nop']);
  });

  test("masks RAKF's passwords until HILITE OFF", async () => {
    const e = await editing(SAMPLES.USERS, { name: 'USERS' });
    expect(e.screen.join()).toContain('*••••••   Y');
    await e.do('> HILITE OFF');
    expect(e.screen.join()).toContain('*SECRET   Y');
  });

  test('knows of a comment that opens thousands of excluded lines above, and of its removal', async () => {
    const e = await editing(`/*\n${'nop\n'.repeat(5000)}say x\n`, { name: 'a.rexx' });
    await e.do('> X ALL nop');
    expect((await markedScreen(e.editor)).at(-1)).toBe('‹comment say x›');
    await e.do('at 1 1', 'keys [  ]');
    expect((await markedScreen(e.editor)).at(-1)).toBe(SAY);
  });

  test('agrees with colouring from the top, after any edits', async () => {
    const edit = fc.tuple(fc.integer({ min: 1, max: 8 }), fc.constantFrom('/*', '*/', 'if', 'D', 'R'));
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 8 }), async (edits) => {
        const e = await editing(`${'nop\n'.repeat(1018)}${'say x\n'.repeat(18)}`, { name: 'a.rexx' });
        for (const [row, what] of edits) {
          const line = 1018 + row;
          const before = e.texts;
          await e.do(what.length === 1 ? `> LINE ${what} .${line}` : `> APPEND '${what}' .${line} .${line} ALL`);
          expect(e.texts).not.toEqual(before);
          await e.do('> RESET', '> BOTTOM');
          const shown = await markedScreen(e.editor);
          expect(shown).toEqual(
            marked(rexx, e.texts)
              .slice(e.edit.view.top - 1)
              .slice(0, shown.length),
          );
        }
      }),
      { numRuns: 10 },
    );
  });

  test('reads little of a huge file to colour its end, and little again after a key', async () => {
    let read = 0;
    const counting: Grammar = { start: 0, colour: (text, state) => (read++, rexx.colour(text, state)) };
    const e = await editing('say x\n'.repeat(300_000), { name: 'a.oth', features: offering(() => counting) });
    await e.do('> HILITE OTHER', '> FIND LAST ay', 'keys [q]');
    expect((await markedScreen(e.editor)).at(-2)).toBe(SAY);
    expect(read).toBeLessThan(30_000);
    read = 0;
    await e.type('z');
    expect((await markedScreen(e.editor)).at(-1)).toBe('sqz x');
    expect(read).toBeLessThan(10);
  });

  test('colours only the start of a huge line', async () => {
    const e = await editing(`${'say x; '.repeat(100_000)}\n`, { name: 'a.rexx' });
    expect((await markedScreen(e.editor))[0]).toContain(SAY);
    await e.do('> FIND LAST ay');
    expect((await markedScreen(e.editor))[0]).toContain('; say x');
  });
});
