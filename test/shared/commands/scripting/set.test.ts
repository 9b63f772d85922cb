import { describe, expect, it } from 'vitest';
import { editing } from '../../../support/editing';

describe('SET', () => {
  it('keeps variables and their pushed values for the next run', async () => {
    const first = await editing('a\n');
    await first.do('> SET Who = one', '> SET who PUSH = two', '> SET GONE = 1', '> SET gone OFF');
    expect(JSON.parse(first.read('home/variables.json')).version).toBe(1);
    const next = await editing(undefined, { folder: first.folder });
    await next.do('> SET WHO');
    expect(next.message.text).toBe('WHO = two');
    await next.do('> SET WHO POP');
    expect(next.message.text).toBe('WHO = one');
    await next.do('> SET GONE');
    expect(next.message.text).toBe('Unknown SET variable GONE');
  });

  it('assigns to the top of the stack only, and OFF removes all of it', async () => {
    const t = await editing('a\n');
    await t.do('> SET A = 1;SET A PUSH;SET A = 2;SET A POP');
    expect(t.message.text).toBe('A = 1');
    await t.do('> SET A PUSH;SET A OFF;SET A POP');
    expect(t.message.text).toBe('Unknown SET variable A');
  });

  it('keeps the quotes of a typed string', async () => {
    const t = await editing('a1\nb\n');
    await t.do("> SET DIGIT = P'#'", '> X ALL =DIGIT');
    expect(t.lines).toEqual(['x|a1|', '|b|']);
  });

  it.each([
    ['SET X = 1', 'named X'],
    ['SET 1A = 1', 'not a variable'],
    ['SET LINE=123', 'a blank on each side'],
    ['SET A = b c', 'must be in quotes'],
    ['SET A =', 'needs a value'],
    ['SET A PUSH', 'Unknown SET variable'],
    ['SET A OFF', 'Unknown SET variable'],
    ['SET A PSUH', 'did you mean PUSH'],
    ['SET A = 1;SET A POP', 'no earlier value'],
    ['SET A = 1;SET A OFF = 2', 'not an operand of SET OFF'],
  ])('refuses %s', async (command, cause) => {
    const t = await editing('a\n');
    await t.do(`> ${command}`);
    expect(t.message).toMatchObject({ severity: 'error', text: expect.stringContaining(cause) });
  });
});

describe('the tab of variables', () => {
  it('shows pushed values under their variable, and END stores the changes', async () => {
    const t = await editing('a\n');
    await t.do('> SET name = one', '> SET name PUSH = two', '> SET');
    expect(t.texts).toEqual(['name=two', '=one']);
    await t.do('> SET B = 1');
    expect(t.message.text).toContain('being edited');
    await t.do('> C one "1 = I"', '> END', '> SET NAME POP');
    expect(t.message.text).toBe('NAME = 1 = I');
  });

  it('stays open on a wrong line, and CANCEL leaves the variables alone', async () => {
    const t = await editing('a\n');
    await t.do('> SET A = 1', '> SET', '@1 R', '> END');
    expect([t.message.text, t.tabs.length]).toEqual(['Line 2: A is set twice', 2]);
    await t.do('> C ALL "1" "2"', '> CANCEL', '> SET A');
    expect(t.message.text).toBe('A = 1');
  });
});
