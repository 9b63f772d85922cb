import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';
import { highlighted, numbered, place, played } from './plays';

async function pasted(lines: string[], text: string, ...steps: string[]) {
  const user = await editing(lines);
  await user.host.writeClipboard(text);
  await user.do(...steps);
  await user.press('Ctrl+V');
  return user;
}

describe('copying', () => {
  it.each([
    ['(Copy)', 'b'],
    ['(2:MarkRight)(MarkDown)(Copy)', 'bc\ne '],
    ['(Copy)(MarkRight)(MarkDown)(CopyAdd)', 'bbe'],
    ['(Copy)(MarkRight)(MarkDown)(CopyPasteAdd)', 'bbe'],
    ['(MarkRight)(MarkDown)(CopyPasteRaw)', 'be'],
    ['(Copy)(ClipClear)', ''],
    ['{CC}(CopyLCmd)', 'CC'],
    ['(ClipName)', 'case.txt'],
    ['(PrtTextClipboard)', 'abc\nde\n'],
    ['(Home)[FIND x](WordLeft)(WordLeft)(4:MarkRight)(Copy)', 'FIND'],
  ])('%s stores %j', async (macro, text) => {
    const user = await played(['abc', 'de'], '1 2', macro);
    expect((await user.host.readClipboard()).replaceAll('\r', '')).toBe(text);
  });

  it('passes over special lines in a rectangle', async () => {
    const user = await played(['ab', 'cd'], '1 1', '(MarkRight)(MarkDown)(CopyRaw)', '@2 COLS');
    expect(await user.host.readClipboard()).toBe('ac');
  });

  it('cuts and pastes on the command line, and shows what is selected there', async () => {
    const user = await played(['x'], '1 1', '(Home)[one two](Home)(4:MarkRight)');
    expect(highlighted(user)).toEqual(['one ']);
    await user.press('Ctrl+X', 'End', 'Ctrl+V');
    expect(user.edit.commandLine).toBe('twoone ');
  });

  it('adds each screen to the log', async () => {
    const user = await played(['abc'], '1 1', '(PrtScrnLog)[x](PrtScrnLog)');
    expect(user.read('home/screens.log').match(/000001 .*/g)).toEqual(['000001 abc', '000001 xbc']);
  });
});

describe('pasting', () => {
  it('fills an empty file, even from the command line', async () => {
    expect((await pasted([], 'a\r\n\r\nb\r\n')).texts).toEqual(['a', '', 'b']);
    expect((await pasted([], 'a', 'at 0 5')).texts).toEqual(['a']);
  });

  it('adds lines on Bottom of Data', async () => {
    expect((await pasted(['a'], 'b\nc', 'at 2 3')).texts).toEqual(['a', 'b', 'c']);
  });

  it('takes the place of the selection', async () => {
    expect((await pasted(['a one b'], 'three', 'at 1 3', 'keys (3:MarkRight)')).texts).toEqual(['a three b']);
  });

  it('keeps every one of many lines, and UNDO takes them all back', async () => {
    const rows = numbered(30_000);
    const user = await pasted(['x'], rows.join('\n'), 'at 1 1');
    expect(user.texts.join()).toBe(rows.join());
    await user.press('Ctrl+Z');
    expect(user.texts).toEqual(['x']);
  });

  it('says so when a field takes only the first line, or nothing', async () => {
    const user = await pasted(['x'], 'a\nb');
    expect([user.edit.commandLine, user.message?.text]).toEqual(['a', 'Only the first of 2 lines was pasted here']);
    expect((await pasted(['x'], 'a', 'at 0 1')).message?.text).toMatch(/Nothing was pasted/);
  });
});

describe('the selected text', () => {
  it('is what (FindNext) and (FindPrev) look for', async () => {
    const user = await played(['ab x', 'x ab', 'ab'], '1 1', '(2:MarkRight)(2:FindNext)(FindPrev)');
    expect(place(user)).toBe('text 2 3');
  });

  it('names the file that (Browse) opens', async () => {
    const user = await editing(['COPY b.txt'], { files: { 'b.txt': ['other'] } });
    await user.do('at 1 6', 'keys (MarkEnd)(Browse)');
    expect([user.texts, user.edit.mode]).toEqual([['other'], 'browse']);
  });

  it('is suspended and brought back by (ToggleSelect)', async () => {
    const user = await played(['abc'], '1 2', '(2:MarkRight)(ToggleSelect)');
    expect([user.edit.lastSelected, highlighted(user)]).toEqual([undefined, []]);
    await user.do('keys (ToggleSelect)');
    expect(highlighted(user)).toEqual(['bc']);
  });
});
