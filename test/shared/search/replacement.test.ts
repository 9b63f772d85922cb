import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileReplacement } from '../../../shared/search/replacement';
import { PatternError } from '../../../shared/search/spec';
import { specOf } from './searching';

const anyText = specOf('regex', '.+');

describe('a change string', () => {
  it.each([
    ['text', '=!$1', '42', '=!$1'],
    ['conform', 'nine', 'Four', 'Nine'],
    ['conform', 'TWO', 'four', 'two'],
    ['conform', 'seven', 'FOUR', 'SEVEN'],
    ['conform', 'month', 'daY', 'moNTH'],
    ['conform', 'abcd', 'A1', 'AbCD'],
    ['conform', 'ABC', '1', 'abc'],
    ['conform', 'été', 'Ωμα', 'Été'],
    ['picture', '=<<>', 'JOHn', 'JohN'],
    ['picture', '*==', '1234', '*23'],
    ['picture', '=~=', '😀b😁', '😀😁'],
    ['picture', '===.#@$[]', '250', '250.#@$[]'],
    ['picture', '!!!', 'ABC', 'ABCABCABC'],
    ['picture', '\\=\\!\\||\\', 'a', '=!|\\'],
    ['picture', '{a}', ' b ', 'a'],
    ['format', '*==', '1234', '*12'],
    ['format', '(=/=/=)', 'ABC', '(A/B/C)'],
    ['format', '(~~==)', '1987', '(87)'],
    ['format', '!>/!</»/«', 'Maß', 'MAß/maß/MAß/maß'],
    ['format', '!=>', 'abc', 'abcA'],
    ['format', '!\\>', 'abc', 'abc>'],
  ] as const)('as %s, %s turns %s into %s', (kind, source, found, expected) => {
    expect(compileReplacement(kind, source, anyText)(found)).toBe(expected);
  });

  it('repeats the blanks that the braces of the search picture matched', () => {
    const search = specOf('picture', '{end}');
    expect(compileReplacement('picture', '}x{{', search)('  end ')).toBe(' x    ');
    expect(compileReplacement('picture', '{>==', search)('  end ')).toBe('  End');
  });

  it('is refused at once if it copies past the end of every match', () => {
    expect(() => compileReplacement('picture', '(===)', specOf('picture', '@@@'))).toThrow('character 4');
    expect(() => compileReplacement('format', '===', specOf('text', 'ab'))).toThrow(PatternError);
  });

  it('is refused at the match that is too short for it', () => {
    const replace = compileReplacement('format', '==', anyText);
    expect(replace('abc')).toBe('ab');
    expect(() => replace('a')).toThrow(PatternError);
  });

  it('gives text or a PatternError, whatever it holds', () => {
    const sources = fc.string({ unit: fc.constantFrom(...'=<>~!{}|\\a😀') });
    const kinds = fc.constantFrom('conform', 'picture', 'format');
    fc.assert(
      fc.property(kinds, sources, fc.string(), (kind, source, found) => {
        try {
          return typeof compileReplacement(kind, source, specOf('picture', '{=}'))(found) === 'string';
        } catch (error) {
          return error instanceof PatternError;
        }
      }),
    );
  });
});
