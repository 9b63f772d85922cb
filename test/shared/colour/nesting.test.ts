import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Grammar } from '../../../shared/colour/grammar';
import { OWN_LANGUAGES } from '../../../shared/colour/languages/table';
import { refined } from '../../../shared/colour/refining';
import { FACTORY_PROFILE } from '../../../shared/session/profile';
import { editing } from '../../support/editing';
import { awkwardLines, expectOrderlyRuns, markedScreen } from './marking';

const DIGITS = { variable: 0, number: 1, string: 2, type: 3, invalid: '!' };
const NESTED = /‹(\w+) ([()]|[{}]|(?:END-)?(?:IF|EVALUATE)|DO|END|ELSE|SELECT|ENDIF|PROC)›/gi;

/** What is coloured by its depth, each with that depth. */
async function levels(name: string, lines: string[], ...commands: string[]) {
  const user = await editing(lines, { name });
  await user.do(...commands.map((command) => `> ${command}`));
  const found = (await markedScreen(user.editor)).join('\n').matchAll(NESTED);
  return [...found].flatMap(([, token, word]) => (token in DIGITS ? [word + DIGITS[token]] : [])).join(' ');
}

describe('HILITE LOGIC and PAREN', () => {
  const REXX = ['if a then do', '  if b then x = 1', '  else nop', 'end', 'else', "  say 'end' /* do */", 'end'];
  const COBOL = ['IF A > 1.5', 'EVALUATE B', 'END-EVALUATE', 'ELSE IF C MOVE 1 TO D.', 'END-IF'].map(
    (text) => `           ${text}`,
  );

  test.each([
    ['a.rexx', REXX, 'LOGIC', 'if0 do1 if2 else2 end1 else0 end!'],
    ['a.rexx', REXX, 'DOLOGIC', 'do0 end0 end!'],
    ['a.rexx', REXX, 'IFLOGIC', 'if0 if1 else1 else0'],
    ['a.rexx', ['if a then b; c', 'else d'], 'LOGIC', 'if0 else!'],
    ['a.rexx', ['if a', 'then if b then c,', 'd', 'else e', 'else f'], 'LOGIC', 'if0 if1 else1 else0'],
    [
      'a.pli',
      [' P: PROC;', ' IF A THEN', ' B =', ' 1;', ' ELSE DO; END;', ' END;'],
      'LOGIC',
      'PROC0 IF1 ELSE1 DO1 END1 END0',
    ],
    ['a.cbl', COBOL, 'LOGIC', 'IF0 EVALUATE1 END-EVALUATE1 ELSE0 IF1 END-IF!'],
    ['a.jcl', ['// IF RC = 0 THEN', '// ELSE', '// ENDIF', '// ENDIF'], 'LOGIC', 'IF0 ELSE0 ENDIF0 ENDIF!'],
    ['a.txt', ['if {', '{ }', '}'], 'LOGIC', '{0 {1 }1 }0'],
    ['a.rexx', ["x = f(a, (b ')'", ') c) d)'], 'PAREN', '(0 (1 )1 )0 )!'],
    ['a.txt', ['(a (b) c)'], 'PAREN', '(0 (1 )1 )0'],
    ['a.txt', [')(a)  )'], 'PAREN MARGINS(2,6)', '(0 )0'],
  ])('%s %j under %s', async (name, lines, operands, expected) => {
    expect(await levels(name, lines, `HILITE ${operands}`)).toBe(expected);
  });

  test.each([
    ['PAREN;HILITE PAREN'],
    ['LOGIC;HILITE NOLOGIC'],
    ['LOGIC PAREN;HILITE RESET'],
    ['LOGIC PAREN;HILITE OFF'],
  ])('HILITE %s ends it', async (operands) =>
    expect(await levels('a.rexx', ['do (1); end'], `HILITE ${operands}`)).toBe(''),
  );

  test('far down a file nothing is called unmatched for want of the lines above', async () => {
    expect(await levels('a.rexx', ['do', ...Array(25_000).fill('nop'), 'end'], 'HILITE LOGIC', 'BOTTOM')).toBe('');
  });

  test('SEARCH reads the whole file, and shows the first that is unmatched', async () => {
    const user = await editing(['do', ...Array(25_000).fill('nop'), 'end; end'], { name: 'a.rexx' });
    await user.do('> X ALL', '> HILITE LOGIC SEARCH');
    expect([user.message?.text, user.edit.view.lineCursor?.column]).toEqual(['The end in line 25002 is unmatched', 6]);
    await user.do('> CHANGE ALL "; end" ""', '> HILITE SEARCH');
    expect(user.message?.severity).toBe('info');
  });

  test('the runs of any text stay in order', () => {
    const options = { ...FACTORY_PROFILE, hiliteLogic: 'ON', hiliteParen: true } as const;
    fc.assert(
      fc.property(
        fc.constantFrom(...OWN_LANGUAGES),
        awkwardLines,
        fc.constantFrom('OFF', '3 20'),
        (language, lines, hiliteMargins) =>
          expectOrderlyRuns(
            refined(language.grammar([]) as Grammar, language.logic, { ...options, hiliteMargins })!,
            lines,
          ),
      ),
    );
  });
});

test('HILITE CURSOR highlights the phrase at the cursor', async () => {
  const user = await editing(['one t😀o.x three']);
  const highlighted = () =>
    user.editor
      .screen()
      .rows.flatMap(({ spans }) => spans.filter(({ highlight }) => highlight).map(({ text }) => text))
      .join('');
  await user.do('> HILITE CURSOR', 'at 1 7');
  expect(highlighted()).toBe('t😀o.x');
  await user.do('at 1 4');
  expect(highlighted()).toBe('');
});
