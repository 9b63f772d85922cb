import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectRefusal, expectResult, pensOf, type Example } from './examples';

describe('the search commands', () => {
  it.each<Example>([
    ['ALL LAST is ALL', 'a a', ['> C a b ALL LAST'], 'b b'],
    ['RCHANGE changes what a later FIND found', 'a~b', ['> C a z', '> F b', 'key RCHANGE'], 'z~z'],
    ['RCHANGE after ALL does not change the new text', 'a', ['> C ALL a aa', 'key RCHANGE'], 'aa'],
    ['CHANGE ALL heeds CAPS', 'ab~c', ['> CAPS ON', '> C ALL a z'], 'ZB~c'],
    ['MX excludes a line that is a user line already', 'a', ['@1 U', '> UU a ALL MX'], 'x u|a'],
    ['.ZFIND is the last line that ALL found', 'a~a~b', ['> F ALL a', '> X .ZFIND'], 'a~x|a~b'],
    [':ZF of a negative search has the string', 'a~b', ['> NF a ALL;X :ZF'], 'x|a~b'],
    [':Z ends at the line that was found', 'a~b~c', ['> F b;X :Z'], 'x|a~x|b~c'],
    ['FF takes a block, which FIND leaves', 'a~a', ['@2 C || > F a', '> FF a ALL MX'], 'a~x|a'],
    ['(FindNext) finds the selected text', 'ab~a~ab', ['at 1 1', 'keys (2:MarkRight)(FindNext)[-]'], 'ab~a~-b'],
    ['(FindPrev) turns the last search round', 'a~a~a', ['> F a', 'key RFIND', 'keys (FindPrev)[-]'], '-~a~a'],
  ])('%s', (...row) => expectResult(...row));

  it.each([
    ["F P'..'", "Found X'0415' 1 time"],
    ["C P'==' z", "Changed X'6104' 1 time"],
    ["COLLATE EBCDIC;F P'=.'", "Found X'8137' 1 time"],
    ["F P'='", "Found P'=' 1 time"],
    ["F P'.' ALL", "Found P'.' 2 times in 1 line"],
  ])("%s names a single match by its bytes if it can't be displayed", async (command, text) => {
    const user = await editing(['a\x04\x15']);
    await user.do(`> ${command}`);
    expect(user.message?.text).toBe(text);
  });

  it('RFIND paints nothing for a CHANGE', async () => {
    const user = await editing(['a a']);
    await user.do('> C a b +RED', 'key RFIND');
    expect(pensOf(user)).toEqual(['d']);
  });

  it('a search for one hidden line is refused', async () => {
    const user = await editing(['a', 'b']);
    await user.do('> X b', '> HIDE', '> F b X DX');
    expect(user.message).toEqual({ severity: 'error', text: expect.stringContaining('HIDE OFF') });
  });

  it.each([
    ['F a ALL PREV', 'both PREV and ALL'],
    ['F a FIRST LAST', 'both FIRST and LAST'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});
