import { describe, expect, it } from 'vitest';
import { editing } from '../../support/editing';
import { answering } from './files/answering';

const commandLine = (user) => user.edit.commandLine;

describe('Enter', () => {
  it.for([
    ['CHNAGE a b', 'CHNAGE is not a command; did you mean CHANGE?'],
    ['pfshow off', 'PFSHOW is not a command here: OPTIONS SCREEN shows or hides the labels of the keys'],
    ['FIND a LSAT', 'LSAT is not an operand of FIND; did you mean LAST?'],
    ['CHANGE ALLL a b', 'ALLL is not an operand of CHANGE; did you mean ALL?'],
    ['HEX OF', 'OF is not an operand of HEX; did you mean OFF?'],
    ['FIND a FIRST LAST', "FIND can't take both FIRST and LAST"],
    ["FIND 'a", "'a has no closing quote"],
  ])('leaves %s on the command line and names the word', async ([typed, text]) => {
    const user = await editing(['a']);
    await user.do(`> ${typed}`);
    expect([user.message, commandLine(user), user.texts]).toEqual([{ severity: 'error', text }, typed, ['a']]);
  });

  it('does not keep a command whose question was declined, for the next Enter to run again', async () => {
    const host = answering('Keep editing');
    const user = await editing(['a'], { host });
    await user.do('> CHANGE a b', '> END', 'keys (Enter)');
    expect([commandLine(user), host.asked.length]).toEqual(['', 1]);
  });

  it('takes numbers as strings when nothing else can be', async () => {
    const user = await editing(['10 10 10']);
    await user.do('> CHANGE 10 20 4');
    expect(user.texts).toEqual(['10 20 10']);
  });

  it("adds what is typed to a key's command, unless that starts with !", async () => {
    const user = await editing(Array(100).fill('x'));
    await user.type('7');
    await user.press('F8');
    expect([user.screen[2], commandLine(user)]).toEqual(['000007 x', '']);
    await user.type('nonsense');
    await user.press('Ctrl+PageUp');
    expect([user.screen[3], user.message]).toEqual(['000001 x', null]);
  });

  it('keeps the scroll amount that its first letter names', async () => {
    const user = await editing(Array(100).fill('x'));
    await user.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row: 0, cell: 86, modifiers: {} });
    await user.type('h');
    await user.press('F8');
    expect([user.screen[0].slice(-4), user.screen[2]]).toEqual(['HALF', '000020 x']);
  });

  it('says what a pending line command is waiting for', async () => {
    const user = await editing(['a', 'b']);
    await user.do('@1 c2&');
    expect([user.screen[3], user.message]).toEqual([
      'C&2    a',
      { severity: 'info', text: 'C is waiting for a destination' },
    ]);
  });

  it('is stopped by Esc with nothing changed, and drops the keys typed ahead', async () => {
    let stop = () => {};
    const user = await editing(Array(300_000).fill('a b c'), { host: { pause: async () => stop() } });
    stop = () => user.editor.stop();
    const running = user.do('@1 D || > CHANGE ALL a w; CHANGE ALL b y; CHANGE ALL c z');
    await Promise.all([running, user.type('typed ahead')]);
    expect(user.message.text).toBe('Stopped; nothing was changed');
    expect([user.edit.modified, user.edit.lines.dataCount, commandLine(user).includes('typed')]).toEqual([
      false,
      300_000,
      false,
    ]);
  });
});

describe('CAPS AUTO', () => {
  it('is on for a file with no small letters, and off for others', async () => {
    const files = { 'home/profiles/TXT.json': '{"version":1,"caps":"AUTO"}' };
    const [upper, mixed] = [await editing(['ABC'], { files }), await editing(['AbC'], { files })];
    for (const user of [upper, mixed]) await user.do('at 1 1', 'keys [x]');
    expect([upper.texts, upper.status.Caps, mixed.texts]).toEqual([['XBC'], 'CAPS AUTO: on', ['xbC']]);
  });
});

it('says where a line command goes when it is typed on the command line', async () => {
  const user = await editing('a\n');
  await user.do('> i3');
  expect(user.screen[1]).toContain("I is a line command: type it over a line's number");
});

describe('a bare Enter', () => {
  it('goes down a row after typing on a new line that is not the last', async () => {
    const user = await editing(['a', '  b']);
    await user.do('@1 I3', 'keys [new](Enter)');
    expect([user.texts, user.cursor]).toEqual([['a', 'new', '  b'], { line: 3, column: 3 }]);
  });

  it('comes to the next line from a new one that was not typed on', async () => {
    const user = await editing(['a', 'b', 'c']);
    await user.do('@1 I', 'keys (Enter)');
    expect([user.texts, user.cursor]).toEqual([['a', 'b', 'c'], { line: 2, column: 1 }]);
  });
});
