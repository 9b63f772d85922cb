import { describe, expect, it } from 'vitest';
import { HELP_DIALOG } from '../../../shared/help/help';
import { editing } from '../../support/editing';

async function withWindow() {
  const requests = [];
  const show = async (request) => void requests.push(request);
  const user = await editing(['one', 'two'], {
    features: [(workspace) => HELP_DIALOG.supply(workspace, async () => ({ show }))],
  });
  const topic = () => {
    const { subjects, link, words } = requests.at(-1).topic;
    return subjects?.map(({ kind, name }) => `${kind} ${name}`).join(', ') ?? link ?? `words ${words}`;
  };
  return { user, topic, messages: () => requests.at(-1).messages.map(({ text }) => text) };
}

describe('HELP', () => {
  it.for([
    ['', 'help.md'],
    ['chg', 'primary command CHANGE'],
    ['X', 'primary command EXCLUDE, line command X'],
    ['))', 'line command )'],
    ['tf72', 'line command TF'],
    ['(Paste/name)', 'primitive (Paste)'],
    ['wordleft', 'primitive (WordLeft)'],
    ['line commands', 'words line commands'],
  ])('opens "%s" as %s, and leaves the command line empty', async ([word, expected]) => {
    const { user, topic } = await withWindow();
    await user.do(`> HELP ${word}`);
    expect([topic(), user.edit.commandLine]).toEqual([expected, '']);
  });

  it.for([
    ["c 'unclosed", 'primary command CHANGE, line command C'],
    ['&sort 1 5', 'primary command SORT'],
    ['x all; find "a;b" ', 'primary command FIND'],
    ['help find', 'primary command HELP'],
    ['nonsense 1', 'words nonsense'],
  ])('answers F1 after "%s" with %s, and keeps what was typed', async ([typed, expected]) => {
    const { user, topic } = await withWindow();
    await user.type(typed);
    await user.press('F1');
    expect([topic(), user.edit.commandLine, user.texts]).toEqual([expected, typed, ['one', 'two']]);
  });

  it.for([
    ['d2', 'line command D'],
    ['.a', 'line-commands.md#labels-and-tags'],
    ['qq', 'line-command-table.md'],
  ])('answers F1 on the line command %s without running it', async ([typed, expected]) => {
    const { user, topic } = await withWindow();
    user.edit.view.cursor = { area: 'prefix', line: 1, column: 1 };
    await user.type(typed);
    await user.press('F1');
    expect([topic(), user.screen[3]]).toEqual([expected, `${typed.padEnd(6)} one`]);
  });

  it('shows the messages of a chain, which the screen marks with a plus sign', async () => {
    const { user, messages } = await withWindow();
    await user.do('> CHANGE one 1 ALL');
    const first = user.message.text;
    await user.press('F1');
    expect([messages(), user.screen[1].trim()]).toEqual([[], first]);
    await user.do('> UNDO', '> CHANGE one 1 ALL; TOP; FIND three');
    const last = user.message.text;
    await user.press('F1', 'F1');
    expect([messages(), user.screen[1].trim()]).toEqual([[first, last], `+ ${last}`]);
  });

  it('shows the whole of a long message', async () => {
    const { user, messages } = await withWindow();
    await user.do(`> COPY ${'folder/'.repeat(60)}x AFTER .1`);
    await user.press('F1');
    expect(messages()).toEqual([expect.stringMatching(/(folder.){60}x does not exist/)]);
  });

  it('can be retrieved, and can start a chain', async () => {
    const { user } = await withWindow();
    await user.do('> HELP FIND; CHANGE one 1');
    expect(user.texts).toEqual(['1', 'two']);
    await user.do('> HELP SORT', 'keys (Home)');
    await user.press('F12');
    expect(user.edit.commandLine).toBe('HELP SORT');
  });

  it('gives a script the syntax and the summary, and refuses a topic', async () => {
    const user = await editing([]);
    await user.do('> HELP comp');
    expect(user.message).toEqual({ severity: 'info', text: expect.stringMatching(/^COMPARE \[file\] \[X\].* - Show/) });
    await user.do('> HELP RR');
    expect(user.message.text).toMatch(/^Line command R\[n\] .* RR\[n\] \.\.\. RR - /);
    await user.do('> HELP encodings');
    expect(user.message).toEqual({ severity: 'error', text: expect.stringContaining('needs a window') });
  });
});
