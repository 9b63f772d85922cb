import { describe, it } from 'vitest';
import { expectRefusal, expectResult, type Example } from './examples';

describe('DELETE', () => {
  it.each<Example>([
    ['X needs no ALL, and takes line numbers', 'a~b~c', ['> X ALL', '> DEL X 2 3'], 'x|a'],
    ['takes a tag', 'a~b~c', ['@1 :T || @3 :T', '> DEL :T'], 'b'],
    ['takes a CC block', 'a~b~c', ['@1 CC || @2 CC || > DEL'], 'c'],
    ['LAST takes one line of a range', 'a~b~c', ['> DEL LAST .1 .2'], 'a~c'],
    ['with a string and a range takes one line', 'a~a~a', ['> DEL a .2 .3'], 'a~a'],
    ['PREV from the command line starts at the bottom', 'a1~a2~b', ['> DEL a PREV'], 'a1~b'],
    ['is repeated on the line that moves up', 'a1~a2~a3', ['> DEL a', 'key RCHANGE'], 'a3'],
    ['is repeated upward', 'a1~a2~a3', ['> DEL a LAST', 'key RCHANGE'], 'a1'],
    ['is not repeated beyond its block', 'a1~a2~a3', ['@1 C2 || > DEL a', 'key RCHANGE', 'key RCHANGE'], 'a3'],
    ['RFIND goes a line at a time', 'a a~a b', ['keys (Home)[DEL a]', 'key RFIND', 'key RFIND', 'key RCHANGE'], 'a a'],
    ['keeps its string after a FIND', 'a~b~a', ['> DEL a', '> F b', 'key RCHANGE'], 'b'],
    ['heeds a colour', 'a~a b', ['> F a LAST +RED', '> DEL a ALL RED'], 'a'],
    ['leaves the other lines as :ZNF', 'a~b~c', ['> DEL a ALL .1 .2;X :ZNF'], 'x|b~c'],
    ['DUP keeps to a range', 'a~a~a~a', ['> DEL DUP 2 3'], 'a~a~a'],
    ['DUP wants tagged lines adjacent', 'a~b~a', ['@1 :T || @3 :T', '> DEL DUP :T'], ':T|a~b~:T|a'],
    ['BNOTE spares other letters', 'a~b', ['@1 ANOTE || @2 BNOTE', '> DEL BNOTE'], 'a~note|~b'],
    ['NDELETE is repeated', 'a~b~c~a', ['> NDEL a', 'key RCHANGE'], 'a~a'],
  ])('%s', (...row) => expectResult(...row));

  it.each([
    ['DELETE', 'needs a string, a range'],
    ['DELETE FIRST', 'needs a string, a range'],
    ['DEL ALL', 'in full'],
    ['DEL DUP ALL', 'nothing else'],
    ['DEL NOTE X', 'nothing else'],
    ['DEL 404 ALL', 'no line 404'],
    ['DELETE ALL WORD', 'needs a string'],
    ['NDELETE ALL', 'needs a string'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});

describe('TAG, KEEP and DROP', () => {
  it.each<Example>([
    ['SET clears the lines without the string', 'a~b~c', ['@2 :O || @3 :O', '> TAG :T SET a .1 .2'], ':T|a~b~:O|c'],
    ['SET clears even when nothing is found', 'a', ['@1 :O', '> TAG :T SET z'], 'a'],
    ['SET NF turns the test round', 'a~b', ['@1 :O', '> TAG :T SET a NF'], 'a~:T|b'],
    ['FIRST takes one line', 'a~a', ['> TAG :T a FIRST'], ':T|a~a'],
    ['the leftmost tag is the one to set', 'a', ['> TAG a ALL :T'], ':T|a'],
    ['a second tag is renamed', 'a~b', ['@1 :A', '> TAG :B :A'], ':B|a~b'],
    ['a relative tag is a range', 'a~b', ['@1 :A || @2 :B', '> TAG OFF :\\A'], ':A|a~b'],
    ['a Z tag is a range', 'a~b', ['> F b ALL;TAG :T :ZF'], 'a~:T|b'],
    ['OFF shows only lines that lose a tag', 'a~b', ['@1 :T', '> X ALL', '> TAG :T OFF'], 'a~x|b'],
    ['TOG without a tag clears any', 'a~b', ['@1 :T', '> TAG TOG'], 'a~b'],
    ['MX excludes what it tags', 'a~b', ['> TAG :T b MX'], 'a~x :T|b'],
    ['KEEP folds runs of blank lines', 'a~~~b~', ["> TAG :B P'^' NF", '> KEEP FIRST :B'], 'a~:B|~b~:B|'],
    ['KEEP LAST keeps the last', 'a~b~c', ['> TAG :T', '> KEEP :T LAST'], ':T|c'],
    ['DROP ALL spares lone lines', 'a~a~b~a~b~a~a', ['> TAG :T a', '> DROP ALL :T'], 'b~:T|a~b'],
  ])('%s', (...row) => expectResult(...row));

  it.each([
    ['TAG', 'needs a tag'],
    ['TAG :T SET', 'needs a string'],
    ['TAG ASSERT', 'needs a string'],
    ['TAG :T NF', 'needs a string'],
    ['TAG :ZALL a', "editor's own"],
    ['TAG :T ON OFF', 'both ON and OFF'],
    ['DROP FIRST', 'needs a tag'],
    ['KEEP :T .1 .2', 'not an operand'],
  ])('refuses %s', (...row) => expectRefusal(...row));
});
