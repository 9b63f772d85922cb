import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectRefusal, expectResult, pensOf, type Example } from './examples';

describe('RESET', () => {
  it.each<Example>([
    ['removes special lines but keeps notes', 'a~b', ['@1 NOTE || @2 COLS', '> RESET'], 'a~note|~b'],
    ['SPECIAL leaves lines excluded', 'a~b', ['@1 COLS', '> X .2', '> RES SPE'], 'a~x|b'],
    ['takes plain line numbers', 'a~b~c', ['> X ALL', '> RESET 2 3'], 'x|a~b~c'],
    ['TAG with a tag clears only that one', 'a~b', ['@1 :A || @2 :B', '> RESET TAG :A'], 'a~:B|b'],
    ['ALL adds nothing to other operands', 'a', ['@1 .A', '> X ALL', '> RESET ALL X'], '.A|a'],
    ['U reverts user lines', 'a', ['@1 U', '> RESET U'], 'a'],
    ['keeps a retained command', 'a~b', ['@1 C&', '> RESET', '@2 A'], 'a~b~a'],
    ['ALL clears a retained command', 'a~b', ['@1 C&', '> RESET ALL', '@2 A'], 'a~b'],
    ['clears a wrong command, even on Top of Data', 'a', ['@0 QQ', '> RESET'], 'a'],
    ['CHANGE clears ==CHG>', 'a', ['> C a b', '> RESET CHG ERROR', '> L ALL CHANGE MX'], 'b'],
    ['CHANGE leaves what LOCATE CHANGED excluded', 'a~b', ['> C a z', '> L ALL CHANGED MX', '> RESET CHG'], 'x|z~b'],
    ['forgets the lines found', 'a', ['> F a', '> RESET', '> L ALL FIND MX'], 'a'],
    ['ends FIND WORDS', 'ab', ['> FIND WORDS', '> RESET', '> X a'], 'x|ab'],
  ])('%s', (...row) => expectResult(...row));

  it('clears a colour only when it is named', async () => {
    const user = await editing(['ab']);
    await user.do('> F a +RED', '> F b +BLUE', '> RESET ALL');
    expect(pensOf(user)).toEqual(['da']);
    await user.do('> RESET RED');
    expect(pensOf(user)).toEqual([' a']);
    await user.do('> RESET COLOR');
    expect(pensOf(user)).toEqual(['']);
  });

  it('restores the WORD characters only when they are named', async () => {
    const user = await editing(['a']);
    await user.edit.profile.change({ wordLine: 'A-Z -' });
    await user.do('> RESET');
    expect(user.edit.options.wordLine).toBe('A-Z -');
    await user.do('> RESET WORD');
    expect(user.edit.options.wordLine).toBe('A-Z a-z 0-9');
  });
});

describe('LOCATE', () => {
  const here = 'keys {.H}';
  it.each<Example>([
    ['takes a number past the end for the last line', 'a~b', ['> L 99', here], 'a~.H|b'],
    ['keeps within two line numbers', 'a~b~c~d', ['> UU ALL', '> L LAST U 2 3', here], 'u|a~u|b~u .H|c~u|d'],
    ['tells a length from line numbers', 'aa~b~cc', ['> L 2 3 SIZE 2', here], 'aa~b~.H|cc'],
    ['counts characters, not units', '😀~ab', ['> L LONG 1', here], '😀~.H|ab'],
    ['NOT with a tag finds the other lines', 'a~b', ['@1 :T', '> L NOT :T', here], ':T|a~.H|b'],
    ['NU finds an ordinary line', 'a~b', ['@1 U', '> L NU', here], 'u|a~.H|b'],
    ['FIND remembers every search', 'a~b~c', ['> F a', '> F c', '> X b', '> SHOW ALL', '> L ALL FIND MX'], 'x|a~b~x|c'],
    ['CURRENT goes to the latest change', 'a~a~c', ['> C ALL a b', '> F c', '> L CURR CHG', here], 'b~.H|b~c'],
    ['finds a colour on any part of a line', 'ab~c', ['> F b +RED', '> L ALL RED MX'], 'x|ab~c'],
    ['STD finds lines with no colour', 'ab~c', ['> F b +RED', '> L ALL STD MX'], 'ab~x|c'],
    [
      'X steps from run to run, showing none',
      'a~b~c~d',
      ['@1 X2 || @4 X', '> L X', 'key RLOC', 'keys {S}'],
      'x|a~x|b~c~d',
    ],
    ['RLOC wraps after the bottom notice', 'a~b', ['@1 U', '> L U', 'key RLOC', 'key RLOC', here], 'u .H|a~b'],
    ['moves on from a line that TOP put first', 'a~b', ['> UU ALL', '> L U TOP', '> L U TOP', here], 'u|a~u .H|b'],
    ['ZNOTE passes plain notes', 'a~b', ['@1 NOTE || @2 BNOTE', '> L ZNOTE', 'keys {D}(Enter)'], 'a~note|~b'],
    ['ERROR is accepted', 'a', ['> L ERR'], 'a'],
    ['RLOCFIND repeats a later FIND', 'a~b~a', ['@2 U', '> L U', '> F a FIRST', 'key RLOCFIND', here], 'a~u|b~.H|a'],
  ])('%s', (...row) => expectResult(...row));

  it('brings a line that is off the screen to the top, and line 0 is Top of Data', async () => {
    const user = await editing(Array.from({ length: 200 }, (_, i) => `line ${i + 1}`));
    await user.do('> L 100');
    expect(user.edit.view.top).toBe(100);
    await user.do('> L 105');
    expect(user.edit.view.top).toBe(100);
    await user.do('> L 0');
    expect(user.edit.view.top).toBe(0);
  });

  it('goes to pages of printer output, as DOWN PAGE does', async () => {
    const user = await editing('a\nb\n\fc\nd\n\fe\n');
    await user.do('> EOL AUTO', '> RELOAD', '> PAGE ON', '> L PAGE 3');
    expect(user.edit.view.top).toBe(5);
    await user.do('> UP PAGE');
    expect(user.edit.view.top).toBe(3);
    await user.do('> L LAST P');
    expect(user.edit.view.lineCursor?.line).toBe(5);
  });

  it.each([
    ['LOCATE', 'needs one line number'],
    ['L 1 2', 'needs one line number'],
    ['L FIRST', 'needs a kind of line'],
    ['L LONG', 'LRECL is 0'],
    ['L SIZE', 'needs a length'],
    ['L CURRENT LABEL', 'only with FIND or CHANGE'],
    ['L ALL FILE', 'both FILE and ALL'],
    ['L LABLE', 'did you mean LABEL'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});
