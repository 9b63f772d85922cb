import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../shared/help/trial';
import { editing } from '../../support/editing';

const SETTINGS = { ignoreCase: true, wordCharacters: 'A-Z a-z 0-9', shift: 'DS', variables: new Map(), change: '' };
const trying = (kind, source, samples, more = {}) => runTrial({ ...SETTINGS, kind, source, samples, ...more });

describe('a trial', () => {
  it('gives the matches and their columns, by the CASE setting', () => {
    expect(trying('REGEX', 'a\\d', ['😀a1 A2', 'b']).results).toMatchObject([
      {
        matches: [
          { start: 2, end: 4 },
          { start: 5, end: 7 },
        ],
        remark: 'columns 2, 5',
      },
      { matches: [], remark: 'not found' },
    ]);
    expect(trying('REGEX', 'a\\d', ['a1 A2'], { ignoreCase: false }).results[0].remark).toBe('column 1');
  });

  it('changes a line as CHANGE does', async () => {
    const user = await editing(['ab1 cd2    end']);
    await user.do("> CHANGE ALL P'@@#' P'>>=-'");
    expect(trying('PICTURE', '@@#', ['ab1 cd2    end'], { change: '>>=-' }).results[0].result).toBe(user.texts[0]);
    expect(user.texts[0]).toBe('AB1- CD2-  end');
  });

  it('maps each sample', () => {
    expect(trying('MAPPING', '4-1', ['abcd', '1234']).results.map(({ result }) => result)).toEqual(['dcba', '4321']);
  });

  it('calculates with each number, and names a sample that is none', () => {
    expect(trying('CALC', 'X*4+S', ['123', '.ff', '-1', '12x']).results).toMatchObject([
      { result: '493', remark: 'hex .1ED' },
      { result: '1022' },
      { result: '-1', remark: 'hex .FFFFFFFFFFFFFFFF' },
      { error: expect.stringContaining('whole number') },
    ]);
  });

  it("gives the editor's own message for a malformed string", async () => {
    const user = await editing(['a']);
    await user.do("> FIND R'(a'");
    expect(trying('REGEX', '(a', ['a'])).toEqual({ error: user.message.text });
  });
});
