import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileSearch } from '../../../shared/search/searcher';
import { PatternError, type SearchSpec } from '../../../shared/search/spec';
import { marked, specOf, unmarked } from './searching';

type Example = [source: string, line: string, rest?: Partial<SearchSpec>];

function findsEach(kind: SearchSpec['kind'], examples: Example[]) {
  it.each(examples)('%s finds %s', (source, line, rest = {}) => {
    expect(marked(specOf(kind, source, rest), unmarked(line))).toBe(line);
  });
}

describe('a plain string', () => {
  findsEach('text', [
    ['no. 1', '‹NO. 1› ‹No. 1› nox 1'],
    ['No', 'NO ‹No› no', { ignoreCase: false }],
    ['οδός', '‹ΟΔΌΣ› ‹οδόσ›'],
    ['𐐨', '‹𐐀›‹𐐨›'],
    ['\udc00', '𐐀 ‹\udc00›'],
    ['do', "‹DO› ‹DO›NT A‹DO› A‹DO›PT '‹DO›' (‹DO›NT)"],
    ['do', "DO ‹DO›NT ADO ADOPT 'DO' (‹DO›NT)", { context: 'prefix' }],
    ['do', "DO DONT A‹DO› ADOPT 'DO' (DONT)", { context: 'suffix' }],
    ['do', "‹DO› DONT ADO ADOPT '‹DO›' (DONT)", { context: 'word' }],
    ['caf', 'café caf字 ‹caf›_', { context: 'word' }],
    ['rate', '‹RATE› OLD-RATE', { context: 'word', wordCharacters: 'A-Z -' }],
    ['ab', 'ab ‹ab› ‹ab› ab', { left: 2, right: 10 }],
    ['ab', 'xabx', { left: 2, right: 3, context: 'word' }],
    ['y', 'Y ‹Y› Y', { left: 3, anchored: true }],
    ['a', '😀a😀‹a›😀a', { left: 3, right: 5 }],
  ]);

  it('must not be empty', () => {
    expect(() => compileSearch(specOf('text', ''))).toThrow('empty');
  });
});

describe('a picture', () => {
  findsEach('picture', [
    ['=', '‹a›‹ ›‹😀›‹\n›'],
    ['^ ¬', 'a  ‹b c›'],
    ['#', '‹4›²x'],
    ['-', '4‹ ›‹x›'],
    ['@', '‹é›‹Z›‹字›_1'],
    ['<', '‹é›Z‹ß›'],
    ['>', 'é‹Z›‹Ω›'],
    ['$', 'é 1‹_›‹€›'],
    ['.', '.é😀‹\x01›‹\udc80›'],
    ['&&&&', 'abcde ‹a_cd›', { context: 'word', wordCharacters: 'a-z _' }],
    ['%', 'a‹ ›1‹_›'],
    ['#AB', '‹1ab›'],
    ['#AB', '1ab ‹2AB›', { ignoreCase: false }],
    ['\\Rc#', 'rc4 ‹RC8›'],
    ['\\@#', 'a1 ‹@1›'],
    ['@:\\', 'C:/ ‹D:\\›'],
    ['\\[#\\]', 'row‹[7]›'],
    ['[GO', '‹GO›GO'],
    ['GO]', 'GO‹GO›'],
    ['[ABC]', 'ABC '],
    ['{end}', '‹  end  ›'],
    [',}', 'a,b‹,  ›'],
  ]);

  it.each(['[', ']', '[]', '{', '{}', 'a[b', 'a}b', '[[a'])('%s is refused', (source) => {
    expect(() => compileSearch(specOf('picture', source))).toThrow(PatternError);
  });

  it('with an edge code takes no columns', () => {
    expect(() => compileSearch(specOf('picture', '[GO', { right: 5 }))).toThrow('columns');
  });
});

describe('a regular expression', () => {
  findsEach('regex', [
    ['([a-zA-Z0-9._/+-]+)(@[a-zA-Z0-9.-]+)', 'to ‹Fred@my.example›'],
    ['\\$[0-9.,]+', 'owed: ‹$42.75› and'],
    ['[A-Z]+\\d', '‹ab1› ‹CD2›'],
    ['[^a-c]', 'aB‹d›'],
    ['[à-å]', '‹Ä›'],
    ['a(?-i)b|c', '‹Ab› AB ‹c› C'],
    ['(a(?i)b)c', '‹aBc› aBC', { ignoreCase: false }],
    ['(?i:a)b', '‹Ab› AB', { ignoreCase: false }],
    ['(?x) a \\  b + # note', '‹a bb›'],
    ['(?U)a+b+?', '‹aabb›'],
    ['a(?#note)+', '‹aa›'],
    ['\\Q.*\\E+', 'a‹.**›'],
    ['[\\Qa-c\\E]', '‹a›b‹-›'],
    ['[]a-]', '‹]›‹-›b'],
    ['[\\w-.]+', '‹a-b.c›/'],
    ['a{,2}}', '‹a{,2}}›'],
    ['\\a\\cA\\e\\f\\t\\011\\101\\o{102}\\x22\\x{1F600}\\8', '‹\x07\x01\x1b\f\t\tAB"😀8›'],
    ['\\h\\H\\v\\V\\R\\N\\C', '‹\xa0x\fx\r\nxx›'],
    ['\\w+', '‹caf›é'],
    ['(*UTF8)(*LIMIT_MATCH=9)(*UCP)\\b\\w+\\b', '‹café›'],
    ['\\X', '‹e\u0301›‹🇫🇷›‹👩‍👧›'],
    ['\\p{Lu}\\PL\\p{^L&}\\p{Xwd}\\p{Greek}', 'a12_α ‹É12_α›'],
    ['[[:alpha:]][[:^digit:]x][[:punct:]]', 'a1! ‹ab!›'],
    ['[[:upper:]]', 'a‹B›', { ignoreCase: false }],
    ['[^\\D5]', 'a5‹6›'],
    ['a.b', 'a\nb ‹a\rb›'],
    ['(?s)a.b', '‹a\nb›'],
    ['(*CR)a.b', '‹a\nb› a\rb'],
    ['(?m)^a$', '‹a›\n‹a›\nab'],
    ['\\Aa|b\\Z|c\\z', '‹a›ac‹b›\n'],
    ['\\Ga', '‹a›‹a›ba'],
    ['a++a|b', 'aa‹b›'],
    ['(?>a|ab)c', 'abc ‹ac›'],
    ['(?<=a{2}+b)c', 'abc aab‹c›'],
    ['pw=\\K\\w+', 'pw=‹abc›'],
    ['x\\K.b', 'x‹ab› xabc', { context: 'suffix' }],
    ['=?\\Kab', 'cab =‹ab›', { context: 'word' }],
    ['(?<=\\$)\\d+(?= net)', '10 $‹20› net $30'],
    ['(\\w)\\1', '‹aA›b'],
    ['(\\w)\\1', 'aA‹bb›', { ignoreCase: false }],
    ['(")?\\w\\1', 'a ‹"b"›'],
    ["(?<a>.)(?'b'.)(?P<c>.)\\k<a>\\k'b'(?P=c)\\g1\\g{-1}\\k{b}", '‹xyzxyzxzy›'],
    ['(?|(a)|(b))\\1', 'ab ‹bb›'],
    ['(?J)(?:(?<n>a)|(?<n>b))\\k<n>', 'ab ‹bb›'],
    ['((\\d)\\2)-(?1)-\\g<-2>', '11-23-44 ‹11-22-33›'],
    ['(?(DEFINE)(?<n>\\d+))(?&n)\\.(?P>n)', 'v‹1.25›'],
    ['(\\()?\\d+(?(1)\\))', '‹(1)› (‹2› ‹3›)'],
    ['(?(?=(a))ab|c)', '‹ab› a‹c›'],
    ['a(*F)|b(*MARK:m)(?C1)', 'a‹b›'],
    ['^', '‹›ab'],
    ['a\\K', 'a‹›a‹›a‹›'],
    ['.*', '‹ab›'],
    ['x*', '‹›😀‹x›a‹›'],
    ['cat|catalog', '‹catalog›', { context: 'word' }],
    ['\\d+', '1‹234›5', { left: 2, right: 4 }],
    ['\\d$', '12345', { right: 3 }],
    ['^', 'a', { left: 5 }],
  ]);

  it.each([
    ['f(a', 'no closing )'],
    ['a)', 'no opening ('],
    ['[a', 'no closing ]'],
    ['*a', 'nothing to repeat'],
    ['a{3,2}', 'ascend'],
    ['[z-a]', 'ascend'],
    ['[:alpha:]', '[[:alpha:]]'],
    ['[[:vowel:]]', 'vowel'],
    ['\\p{Vowel}', 'Vowel'],
    ['\\q', '\\q'],
    ['a\\', 'follows'],
    ['(a)\\2', 'group 2'],
    ['\\1(a)', 'after that group'],
    ['(a\\1?)+', 'after that group'],
    ['(?z)', '(?z)'],
    ['(?<n>a)(?<n>b)', 'named n'],
    ['a(?R)?b', 'Recursive'],
    ['(a(?1)?)', 'Recursive'],
    ['a(*SKIP)b', '(*SKIP)'],
    ['(?-i)(a)(?i)\\1', 'ignore case'],
    ['('.repeat(300), 'deeply'],
  ])('refusal %# names its cause', (source, cause) => {
    expect(() => compileSearch(specOf('regex', source))).toThrow(cause);
  });

  it('sees the text before the starting offset', () => {
    expect(compileSearch(specOf('regex', '\\b\\d+')).next('120 and 45', 1)).toEqual({ start: 8, end: 10 });
  });

  it('finds only the leftmost match of a line when going back', () => {
    const searcher = compileSearch(specOf('regex', '[a-z]\\d'));
    expect([9, 1].map((before) => searcher.previous(' c3 d4', before))).toEqual([{ start: 1, end: 3 }, undefined]);
  });
});

describe('any search', () => {
  const joined = (parts: string[], maxLength: number) => fc.string({ unit: fc.constantFrom(...parts), maxLength });
  const lines = joined(['a', 'A', 'b', '1', ' ', '\n', '😀', '\udc80'], 8);
  const regexParts = String.raw`a b . \s [^a] \b \B ^ $ \z * + ? *+ | (a) (a|b*) (?!a) (?<!\s) (?=b) \K \1 (?m) (?>\s*)`;
  const limits = fc.record({
    ignoreCase: fc.boolean(),
    context: fc.constantFrom('chars', 'chars', 'word', 'prefix', 'suffix'),
    left: fc.constantFrom(1, 1, 1, 2, 3),
    right: fc.constantFrom(Infinity, Infinity, 4),
    anchored: fc.constantFrom(false, false, false, true),
  });
  const specsOf = (kind: SearchSpec['kind'], sources: fc.Arbitrary<string>) =>
    fc.tuple(sources, limits).map(([source, rest]) => specOf(kind, source, rest));
  const plainSpecs = fc.oneof(
    specsOf('text', joined(['a', 'b', ' ', '\n', '😀'], 2)),
    specsOf('picture', joined([...'a=^#-@.%[]{}'], 3)),
  );

  function compiled(spec: SearchSpec) {
    try {
      return compileSearch(spec);
    } catch (error) {
      if (error instanceof PatternError) return undefined;
      throw error;
    }
  }

  it('picks from a run the lines in which next finds a match', () => {
    const specs = fc.oneof(plainSpecs, specsOf('regex', joined(regexParts.split(' '), 5)));
    const agrees = fc.property(specs, fc.array(lines), (spec, run) => {
      const searcher = compiled(spec);
      fc.pre(searcher !== undefined);
      let offset = 0;
      const starts = Uint32Array.from([0, ...run.map((line) => (offset += line.length + 1))]);
      const text = run.map((line) => `${line}\n`).join('');
      const expected = [...run.keys()].filter((index) => searcher.next(run[index]!, 0));
      expect(searcher.matchingLines({ text, starts })).toEqual(expected);
    });
    fc.assert(agrees, { numRuns: 300 });
  });

  it('goes back to the last match that next would find', () => {
    const agrees = fc.property(plainSpecs, lines, fc.nat(300), (spec, start, before) => {
      const searcher = compiled(spec);
      fc.pre(searcher !== undefined);
      const line = start + '_'.repeat(200) + start;
      const matches = Array.from({ length: before }, (_, from) => searcher.next(line, from));
      expect(searcher.previous(line, before)).toEqual(matches.findLast((match) => match && match.start < before));
    });
    fc.assert(agrees);
  });

  it('compiles, or is refused with its cause', () => {
    const parts = [..."()[]{}\\?*+|^$-:<>=!#&'PQEKRgkxpc019,ai😀\ud800", '(?', '(?(', '(*', '(a)', '(?1)', '[:'];
    const compiles = fc.property(fc.constantFrom('text', 'picture', 'regex'), joined(parts, 10), (kind, source) => {
      try {
        compileSearch(specOf(kind, source)).next('a(1)', 0);
        return true;
      } catch (error) {
        return error instanceof PatternError && !error.message.includes('too complex');
      }
    });
    fc.assert(compiles, { numRuns: 1500 });
  });
});
