import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bindings } from '../../../shared/keyboard/bindings';
import { CHARACTER_MAP, type CharacterMap } from '../../../shared/keyboard/character-map';
import { FACTORY_KEYS } from '../../../shared/keyboard/factory-keys';
import { keyLabels } from '../../../shared/keyboard/key-labels';
import { KEYMAP_DIALOG, type KeymapRequest } from '../../../shared/keyboard/keymap-command';
import { chordsOf, keyCaps, spellChord } from '../../../shared/keyboard/layout';
import { editing } from '../../support/editing';

const CHORDS = keyCaps().flatMap(({ key }) => (key ? chordsOf(key) : []));

const withKeys = (keymap: object, text = 'one\ntwo\n') =>
  editing(text, { files: { 'home/keymap.json': JSON.stringify({ version: 1, ...keymap }) } });

async function openDialog() {
  const test = await editing('one\n');
  let request!: KeymapRequest;
  KEYMAP_DIALOG.supply(test.editor.workspace, async () => ({ show: async (given) => void (request = given) }));
  await test.do('> KEYS');
  return { test, request };
}

const mouse = (action: 'press' | 'drag', row: number, cell: number, more = {}) =>
  ({
    type: 'mouse',
    action,
    button: 'MouseLeft',
    row,
    cell,
    modifiers: { shift: false, ctrl: false, alt: false },
    ...more,
  }) as const;

describe('keymap.json', () => {
  it('takes a chord in any order and letter case', async () => {
    const test = await withKeys({ keys: { 'shift + ctrl+pagedown': '[x]' } });
    await test.press('Ctrl+Shift+PageDown');
    expect(test.edit.commandLine).toBe('x');
  });

  it('names the key whose macro is wrong when it is pressed, and plays none of it', async () => {
    const test = await withKeys({ keys: { F4: '[x](Pste)' } });
    await test.press('F4');
    expect(test.edit.message?.text).toBe('KEYMAP has a mistake for F4: (Pste) is not a primitive; did you mean Paste?');
    expect(test.edit.commandLine).toBe('');
  });

  it('says at the start how to mend a map with no Enter', async () => {
    const test = await withKeys({ keys: { Enter: '', NumpadEnter: '(Null)', ControlRight: '(Passthru)' } });
    expect(test.edit.message?.text).toMatch(/No key is mapped to \(Enter\).*Tools menu/);
  });

  it('can keep a mouse button from moving the cursor', async () => {
    const test = await withKeys({ keys: { MouseRight: '[!]' }, movesCursor: { MouseRight: false } });
    await test.do('at 1 1');
    await test.editor.send(mouse('press', 4, 9, { button: 'MouseRight' }));
    expect(test.texts).toEqual(['!ne', 'two']);
  });
});

describe('KEYMAP', () => {
  it('lists every mapped chord in a tab, with its macro in column 25', async () => {
    const test = await withKeys({ keys: { 'Alt+F13': 'SAVE', F2: '(Null)' } });
    await test.do('> KEYMAP LIST');
    expect(test.texts).toContain('F3                      <End>END');
    expect(test.texts.map((text) => text.slice(0, 24).trim()).sort()).toEqual(
      [...Object.keys(FACTORY_KEYS).filter((chord) => chord !== 'F2'), 'Alt+F13'].sort(),
    );
    await test.do('> END');
    expect(test.tabs).toEqual(['case.txt']);
  });

  it('tells a script what to do instead', async () => {
    const test = await editing('one\n');
    await test.do('> KEYMAP');
    expect(test.edit.message?.text).toMatch(/needs a window. In a script, KEYMAP LIST/);
  });

  it('stores only what differs from the factory keys, which then holds', async () => {
    const { test, request } = await openDialog();
    const edited = request.bindings.withDefinition('F4', '[x]').withDefinition('F2', '').withAutomatic('F3', true);
    expect(await request.save(edited.withDefinition('F5', FACTORY_KEYS['F5']!))).toBeUndefined();
    expect(JSON.parse(test.read('home/keymap.json'))).toEqual({
      version: 1,
      keys: { F4: '[x]', F2: '(Passthru)' },
      repeats: { F3: true },
      movesCursor: {},
    });
    await test.press('F4');
    expect([test.edit.commandLine, test.editor.isMapped('F2')]).toEqual(['x', false]);
  });

  it('does not save a map whose only Enter is on the mouse', async () => {
    const { test, request } = await openDialog();
    const keys = { Enter: '', NumpadEnter: '[x](Enter)', ControlRight: '', MouseMiddle: '(Enter)' };
    expect(await request.save(Bindings.of({ keys, repeats: {}, movesCursor: {} }))).toMatch(
      /No key is mapped to \(Enter\)/,
    );
    expect(test.editor.isMapped('Enter')).toBe(true);
  });

  it.each([
    ['<Go>{.A}(Home)!FIND x;SAVE', undefined],
    ['(Passthru)', undefined],
    ['[open', 'error'],
    ['(Down/x)', 'error'],
    ['FNID x', 'warning'],
  ])('finds %s to be worth: %s', async (macro, severity) => {
    expect((await openDialog()).request.check(macro)?.severity).toBe(severity);
  });
});

describe('bindings', () => {
  it('are the factory ones again once each changed chord is reset', () => {
    const change = fc.tuple(fc.constantFrom(...Object.keys(FACTORY_KEYS), 'MouseLeft', 'Q'), fc.string(), fc.boolean());
    fc.assert(
      fc.property(fc.array(change), (changes) => {
        let bindings = Bindings.FACTORY;
        for (const [chord, macro, on] of changes)
          bindings = bindings.withDefinition(chord, macro).withAutomatic(chord, on);
        for (const [chord] of changes) bindings = bindings.withFactory(chord);
        expect(bindings.user).toEqual(Bindings.FACTORY.user);
      }),
    );
  });

  it('can all be reached in the picture, each under one spelling', () => {
    expect(CHORDS).toEqual(expect.arrayContaining(Object.keys(FACTORY_KEYS)));
    expect(CHORDS.map((chord) => spellChord(chord.toLowerCase()))).toEqual([...new Set(CHORDS)]);
  });

  it('give their labels with plain keys first, in the order of their numbers', () => {
    const bindings = Bindings.FACTORY.withDefinition('Alt+A', '<All>X ALL').withDefinition('F4', '<Go>SAVE');
    expect(
      keyLabels(bindings.withDefinition('F1', 'HELP'))
        .map(({ chord }) => chord)
        .join(' '),
    ).toBe('F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Alt+A');
  });
});

describe('the window keys', () => {
  it('(CharSetCol) types what is picked, brackets too, at the cursor', async () => {
    const test = await editing('one\n');
    let map!: CharacterMap;
    CHARACTER_MAP.supply(test.editor.workspace, async () => ({ show: async (given) => void (map = given) }));
    await test.do('at 1 2', 'keys (CharSetCol)');
    map.use(']¬');
    await test.do('keys (Null)');
    expect([map.byColumns, test.texts]).toEqual([true, ['o]¬']]);
  });

  it('zoom by steps, stop at the ends, and leave the command line alone', async () => {
    const test = await editing('one\n');
    await test.type('FIND');
    const zoomAfter = async (...chords: string[]) => (await test.press(...chords), test.editor.workspace.settings.zoom);
    expect(await zoomAfter('Ctrl+Equal', 'Ctrl+Equal')).toBe(125);
    expect(await zoomAfter(...Array<string>(9).fill('Ctrl+Minus'))).toBe(50);
    expect([await zoomAfter('Ctrl+0'), test.edit.commandLine]).toEqual([100, 'FIND']);
  });

  it('can keep a drag to its line unless a modifier is held', async () => {
    const test = await editing('one\ntwo\n');
    await test.do('> OPTIONS DRAGSRECTANGLES OFF');
    await test.editor.send(mouse('press', 3, 7));
    await test.editor.send(mouse('drag', 4, 9));
    expect(test.status['Length']).toBe('Len 3');
    await test.editor.send(mouse('drag', 4, 9, { modifiers: { shift: false, ctrl: false, alt: true } }));
    expect(test.status['Length']).toBe('Len 3 x 2');
  });
});
