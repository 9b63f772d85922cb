import { describe, expect, it } from 'vitest';
import { PRIMARY_COMMANDS } from '../../../shared/catalogue';
import { faultOf } from '../../../shared/keyboard/primitives/table';
import { menuStateOf } from '../../../shared/window/menu-state';
import { MENUS } from '../../../shared/window/menus';
import { editing } from '../../support/editing';

const ITEMS = Object.values(MENUS).flat(2);

describe('the menus', () => {
  it('have only commands and primitives that exist', () => {
    const names = PRIMARY_COMMANDS.map(({ name }) => name);
    const unknown = ITEMS.filter(({ command, entry }) => faultOf(entry) || (command && !names.includes(command)));
    expect(unknown.map(({ shown }) => shown)).toEqual([]);
  });

  it.each(ITEMS.filter(({ entry }) => entry.startsWith('{')))('give the line command $shown', async ({ entry }) => {
    const test = await editing('  one two\nthree\n');
    await test.do('at 1 7');
    await test.editor.send({ type: 'entry', text: entry });
    expect(test.edit.message?.severity).not.toBe('error');
  });

  it('leave a command that needs operands on the command line, in place of what was there', async () => {
    const test = await editing('one\n');
    await test.type('something long');
    await test.editor.send({ type: 'entry', text: ITEMS.find(({ label }) => label === 'Find…')!.entry });
    await test.type('one');
    expect(test.edit.commandLine).toBe('FIND one');
  });

  it('go to the File Manager to find in files', async () => {
    const test = await editing('one\n');
    await test.editor.send({ type: 'entry', text: ITEMS.find(({ label }) => label === 'Find in Files…')!.entry });
    await test.type('one');
    expect(test.editor.workspace.active).toMatchObject({ title: 'File Manager', commandLine: 'FF one' });
  });

  it("show each item's key from the user's keymap", async () => {
    const keys = { F5: '(Null)', 'Ctrl+G': '<Next>rfind', MouseRight: 'SAVEALL' };
    const test = await editing('one\n', { files: { 'home/keymap.json': JSON.stringify({ version: 1, keys }) } });
    const { chords } = menuStateOf(test.editor.shell.context, false);
    expect(chords).toMatchObject({ '!RFIND': 'Ctrl+G', '!END': 'F3', '!REDO': 'Ctrl+Y', '(Copy)': 'Ctrl+C' });
    expect(chords).not.toHaveProperty('!SAVEALL');
  });

  it('disable what the active tab does not know', async () => {
    const test = await editing('one\n');
    const disabled = () => menuStateOf(test.editor.shell.context, false).disabled;
    expect(disabled()).not.toContain('{D}');
    await test.do('> RECALL');
    expect(disabled()).toEqual(expect.arrayContaining(['{D}', '!UNDO']));
    expect(disabled()).not.toContain('!OPTIONS');
  });
});
