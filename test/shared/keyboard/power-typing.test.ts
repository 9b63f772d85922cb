import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';
import { highlighted, place } from './plays';

async function powerTyped(lines: string[], macro: string) {
  const user = await editing(lines);
  await user.do('> PTYPE .ZF .ZL', `keys ${macro}`);
  return user;
}

describe('power typing', () => {
  it.each([
    [['ab', 'cd'], '(Right)(BackSpace)(BackSpace)', ['b', 'd']],
    [['ab', 'cd'], '(Left)(Home)(NewLine)(Tab)(BackTab)(Up)[x]', ['xb', 'xd']],
    [['ab', 'cd'], '(WordRight)(WordRight)(MarkDown)[x]', ['xb', 'xd']],
    [['abc', 'def'], '(2:MarkRight)[x]', ['xc', 'xf']],
    [['abc', 'def'], '(MarkRight)(Cut)(EndOfLine)(Paste)', ['bca', 'efa']],
    [['abc', 'def'], '(MarkRight)(PowerCut)(EndOfLine)(PowerPaste)', ['bca', 'efd']],
    [['a bb', 'c dd'], '(MarkRight)(Swap)(2:Right)(2:MarkRight)(Swap)', ['bb a', 'dd c']],
    [['AB CD', 'EF GH'], '(MarkEnd)(SentenceCase)', ['Ab cd', 'Ef gh']],
    [['a  1', 'bb 2'], '(DataInsert)[x]', ['xa 1', 'xbb 2']],
    [['a', 'b'], '(TxtHome) [001] (Left) (3:MarkLeft) (Enum) (Enter)', ['001', '002']],
  ])('on %j, %s gives %j', async (lines, macro, expected) => {
    expect((await powerTyped(lines, macro)).texts).toEqual(expected);
  });

  it('shows its cursors, its selection and its status until Enter, and is one step of UNDO', async () => {
    const user = await powerTyped(['ab', 'cd', 'ef'], '[x][y](Left)(MarkRight)');
    expect([user.editor.screen().echoes.length, highlighted(user), user.status.Keyboard]).toEqual([
      2,
      ['y', 'y', 'y'],
      'PowerType',
    ]);
    await user.press('Enter');
    expect([user.editor.screen().echoes, user.status.Keyboard, user.message]).toEqual([[], undefined, null]);
    await user.press('Ctrl+Z');
    expect(user.texts).toEqual(['ab', 'cd', 'ef']);
  });

  it('allows no commands but LEFT and RIGHT', async () => {
    const user = await powerTyped(['a', 'b'], '{D}');
    await user.press('F3');
    expect([user.texts, user.message?.severity, user.quit]).toEqual([['a', 'b'], 'error', false]);
    await user.press('F11');
    expect([user.edit.view.left, place(user)]).toEqual([83, 'text 1 84']);
  });

  it('waits for a range, and does not move lines that M marks', async () => {
    const user = await editing(['a', 'b', 'c']);
    await user.do('> PTYPE');
    expect(user.message?.text).toMatch(/Pending line range/);
    await user.do('@2 MM || @3 MM', 'keys [x](Enter)');
    expect(user.texts).toEqual(['a', 'x', 'x']);
  });

  it('starts in overtype, and is refused when no line qualifies', async () => {
    const user = await editing(['a']);
    await user.editor.workspace.storedSettings.change({ startInInsert: true });
    await user.do('> PTYPE X');
    expect(user.message?.severity).toBe('error');
    await user.do('> PTYPE NX', 'keys [x]');
    expect(user.texts).toEqual(['x']);
  });
});
