import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';
import { expectRefusal, expectResult, pensOf, type Example } from './examples';

describe('SPLIT', () => {
  it.each<Example>([
    ['at the end of a line leaves an empty one', 'aXbX', ["> SPLIT 'x' F'!|' ALL"], 'aX~bX~'],
    ['LEFT ALL goes on in what is left', 'ab abc', ["> SPLIT ab P'a|b' LEFT ALL"], 'a~b a~bc'],
    ['ALL counts columns afresh in what is left', 'abcdefg', ["> SPLIT P'=' F'|=' 4 ALL"], 'abc~def~g'],
    ['counts the text that it adds', 'abcdefg', ["> SPLIT P'=' F'|--=' 5 ALL"], 'abcd~--ef~--g'],
    ['counts characters, not units', '😀😀😀😀😀', ["> SPLIT P'=' F'|=' 3 ALL"], '😀😀~😀😀~😀'],
    ['ALL LAST keeps the columns', 'abcdefg', ["> SPLIT P'=' F'|=' 4 ALL LAST"], 'abc~defg'],
    ['takes an escaped bar as text', 'a,b', ["> SPLIT , P'\\||'"], '|a|~b'],
    ['ends on a string that can be empty', 'bc', ["> SPLIT R'a*' P'|' ALL"], '~b~c~'],
    ['is repeated upward', 'a,b,c,d', ["> SPLIT , P'|' LAST", 'key RCHANGE'], 'a,b~c~d'],
    ['is not repeated on the text that it kept', 'a,b,c', ["> SPLIT , P'|,'", 'key RCHANGE'], 'a~,b~,c'],
  ])('%s', (...row) => expectResult(...row));

  it('leaves the cursor at the end of the first replacement', async () => {
    const user = await editing(['ONETWO', 'SIXTEN']);
    await user.do("> SPLIT P'>>>>>>' F'===|===' ALL");
    expect(user.edit.view.cursor).toMatchObject({ line: 2, column: 3 });
  });

  it('gives new text the colour of the string, and JOIN keeps colours too', async () => {
    const user = await editing(['a,b']);
    await user.do('> F , +RED', '> F b +BLUE', "> SPLIT , P';|:' ALL");
    expect(pensOf(user)).toEqual([' d', 'da']);
    await user.do("> JOIN P';]' ALL");
    expect(pensOf(user)).toEqual([' dda']);
  });

  it('keeps the lack of a final line end, as JOIN does', async () => {
    const user = await editing('a\r\nb,c');
    await user.do("> SPLIT , P'|'", '> SAVE');
    expect(user.read()).toBe('a\r\nb\r\nc');
    await user.do("> JOIN P'[c' ALL", '> SAVE');
    expect(user.read()).toBe('a\r\nbc');
  });

  it('is undone by JOIN, from either edge', async () => {
    const line = fc.string({ unit: fc.constantFrom('a', ',', ' ', '😀'), maxLength: 8 }).map((text) => `<${text}>`);
    await fc.assert(
      fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 5 }), fc.boolean(), async (lines, left) => {
        const user = await editing(lines);
        await user.do(left ? "> SPLIT , P'|,' ALL" : "> SPLIT , P',|' ALL");
        expect(user.texts).toHaveLength(lines.join(',').split(',').length);
        await user.do(left ? "> JOIN P'[,' ALL" : "> JOIN P',]' ALL");
        expect(user.texts).toEqual(lines);
      }),
      { numRuns: 40 },
    );
  });
});

describe('JOIN', () => {
  it.each<Example>([
    ['uses up an empty line', 'a;~b;~', ["> JOIN P';]' '; ' ALL"], 'a; b; '],
    ['keeps the marks of the upper line, and shows it', 'a~+b', ['@1 .A || @2 .B', '> X .1', "> JOIN P'[+'"], '.A|a+b'],
    ['is repeated at the new end', 'a+~b+~c+~d', ["> JOIN P'+]' ''", 'key RCHANGE'], 'abc+~d'],
    ['is repeated on the next line', 'a~+b~+c~+d', ["> JOIN P'[+' ''", 'key RCHANGE'], 'abc~+d'],
    ['LAST takes the lowest', 'a+~b+~c', ["> JOIN P'+]' LAST"], 'a+~b+c'],
    ['swallows an indent with {', 'a~   +b', ["> JOIN P'{+' ' '"], 'a b'],
    ['ignores the bounds', 'abc-~d', ['> BOUNDS 1 2', "> JOIN R'-$' ''"], 'abcd'],
    ['reaches past a special line', 'a+~b', ['@1 NOTE', "> JOIN P'+]'", '> DEL NOTE'], 'a+b'],
  ])('%s', (...row) => expectResult(...row));

  it('joins across the chunks of a large file', async () => {
    const user = await editing(Array.from({ length: 30_000 }, (_, i) => (i % 3 === 2 ? 'end' : 'more+')));
    await user.do("> JOIN P'+]' ' ' ALL");
    expect(user.texts).toEqual(Array(10_000).fill('more more end'));
  });
});

describe('COMPRESS, APPEND, PREPEND and ADD', () => {
  it.each<Example>([
    ['COMPRESS without ALL takes one whole line', 'a~**b**~**', ["> CP '*'"], 'a~*b*~**'],
    ['COMPRESS tells the cases apart', 'aaAA', ['> CP a ALL'], 'aA'],
    ['COMPRESS takes a longer string', 'ababab-ab', ['> CP ab ALL'], 'ab-ab'],
    ['COMPRESS keeps to columns', '......', ["> CP '.' 2 4 ALL"], '....'],
    ['COMPRESS condenses until none is left', '(a   ) (b )', ["> CP ' )' ')' ALL"], '(a) (b)'],
    ['COMPRESS chases new matches', 'f((()))', ["> CP '()' '' ALL"], 'f'],
    ['COMPRESS takes MX', 'a  b~c', ["> CP ' ' ALL MX"], 'x|a b~c'],
    ['APPEND reaches empty lines, and follows blanks', 'a ~', ['> APPEND 1 ALL'], 'a 1~1'],
    ['PREPEND takes a block and hexadecimal', 'a~b', ["@2 C || > PREPEND X'41'"], 'a~Ab'],
    ['APPEND heeds CAPS', 'a', ['> CAPS ON', '> APPEND b ALL'], 'AB'],
    ['ADD goes after the cursor', 'a~b', ['at 1 1', "key ADD '*' .ZCSR"], 'a~*~b'],
    ['ADD .0 goes first', 'a', ["> ADD '' .0"], '~a'],
  ])('%s', (...row) => expectResult(...row));

  it.each([
    ["SPLIT P'@ ' P'=|='", 'needs character 3'],
    ["SPLIT a P'|' MX", 'not an operand'],
    ['SPLIT', 'SPLITSCR'],
    ["JOIN R'a\\$'", 'one edge'],
    ["JOIN R'^a$'", 'one edge'],
    ["JOIN P'2]' MX", 'not an operand'],
    ['CP zz yy ALL', 'shorter'],
    ["CP P'#' 'xx' ALL", 'shorter'],
    ['CP ALL', 'needs a string'],
    ["APPEND '' ALL", 'not empty'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});
