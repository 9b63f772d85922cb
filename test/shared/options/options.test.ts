import { describe, expect, it } from 'vitest';
import { OPTIONS_DIALOG, type OptionsRequest } from '../../../shared/options/options';
import { PAGES, settingRows } from '../../../shared/options/pages';
import { factorySettings, kindOf, readValue, spellValue } from '../../../shared/options/values';
import { editing } from '../../support/editing';

const ROWS = PAGES.flatMap(settingRows);

async function withDialog(files = {}) {
  const test = await editing('one\n', { files });
  const requests: OptionsRequest[] = [];
  OPTIONS_DIALOG.supply(test.editor.workspace, async () => ({ show: async (request) => void requests.push(request) }));
  return { test, requests };
}

describe('the table of options', () => {
  it('has a place for every setting', () => {
    expect([...new Set(ROWS.map(({ setting }) => setting))].sort()).toEqual(Object.keys(factorySettings()).sort());
  });

  it('reads back each factory value as it spells it', () => {
    const factory = factorySettings();
    for (const row of ROWS.filter(({ swatches }) => !swatches))
      expect(readValue(row, spellValue(factory[row.setting]), 'It')).toEqual({ [row.setting]: factory[row.setting] });
  });

  it('offers only the names and choices that a setting takes', () => {
    for (const { list, ...row } of ROWS.filter(({ list }) => list)) {
      const all = Object.keys(list!).join(',');
      expect(readValue({ ...row, list }, all, 'It')).toEqual({ [row.setting]: all });
    }
    for (const { setting, names } of ROWS.filter(({ names }) => names))
      expect(Object.keys(names!).sort()).toEqual([...(kindOf(setting) as { choices: string[] }).choices].sort());
  });
});

describe('OPTIONS name value', () => {
  it('takes effect at once, and again after a restart', async () => {
    const test = await editing('one\n');
    await test.do('> OPTIONS shiftColumns 5', '> OPT LINENUMBERWIDTH 8', '@1 )');
    expect(test.screen[3]).toBe('00000001      one');
    expect(JSON.parse(test.read('home/settings.json'))).toEqual({ version: 1, shiftColumns: 5, lineNumberWidth: 8 });
    const again = await editing(undefined, { folder: test.folder });
    expect(again.screen[3]).toBe('00000001 one');
  });

  it.each([
    ['theme dark', 'THEME is DARK'],
    ['THEME 3270', 'THEME is 3270'],
    ['BANDING off', 'BANDING is OFF'],
    ['FONT DejaVu Sans Mono', 'FONT is DejaVu Sans Mono'],
    ["GLUEWITH ''", 'GLUEWITH is empty'],
    ["GLUEWITH 'DEFAULT'", 'GLUEWITH is DEFAULT'],
    ['STATUSBOXES eol, mode eol', 'STATUSBOXES is EOL,MODE'],
    ['FONTSIZE', 'FONTSIZE is 15'],
    ['FONTSIZE 20;OPTIONS FONTSIZE DEFAULT', 'FONTSIZE is 15'],
    ['COLORS dark role-text #AABBCC', 'role-text is #aabbcc in DARK'],
    ['COLOURS DARK paper 000000;OPTIONS COLOURS DEFAULT', 'COLOURS is empty'],
  ])('answers OPTIONS %s', async (operands, text) => {
    const test = await editing('one\n');
    await test.do(`> OPTIONS ${operands}`);
    expect(test.edit.message).toEqual({ severity: 'info', text });
  });

  it.each([
    ['FONTSIZE 200', 'FONTSIZE must be a number from 8 to 48, not 200'],
    ['BANDING maybe', 'BANDING must be ON or OFF, not maybe'],
    ['THEME pink', 'THEME must be one of GREENBAR, 3270, DARK, CONTRAST, SYSTEM, not pink'],
    ['COMMANDSEPARATOR x', 'must be one character'],
    ['STATUSBOXES MODE,CLOCK', 'must be some of MODE, LINNO'],
    ['THEEM DARK', 'did you mean THEME?'],
    ['SCREEN DARK', 'SCREEN is not an option'],
    ['COLOURS DARK role-txt 000000', 'did you mean role-text?'],
    ['COLOURS DARK paper red', 'six hex digits'],
    ['SCREEN', 'OPTIONS needs a window. In a script, OPTIONS name value sets an option'],
  ])('refuses OPTIONS %s, and stores nothing', async (operands, text) => {
    const test = await editing('one\n');
    await test.do(`> OPTIONS ${operands}`);
    expect(test.edit.message).toEqual({ severity: 'error', text: expect.stringContaining(text) });
    expect(test.editor.workspace.storedSettings.exists).toBe(false);
  });
});

describe('the dialog', () => {
  it.each([
    ['OPTIONS', 'General'],
    ['EDITSET F', 'File Manager'],
    ['OPT FM', 'File Manager'],
    ['OPTIONS S', 'Screen'],
    ['OPTIONS SCH', 'Syntax colours'],
    ['OPTIONS ST', 'Status bar'],
    ['EDSET KB', 'Keyboard and mouse'],
    ['OPTIONS M', 'Keyboard and mouse'],
    ['OPTIONS COLOURS', 'Screen colours'],
    ['OPTION HILITES', 'Pens'],
  ])('opens for %s at %s', async (command, title) => {
    const { test, requests } = await withDialog();
    await test.do(`> ${command}`);
    expect(requests.map(({ page }) => page.title)).toEqual([title]);
  });

  it('is told why a change could not be stored', async () => {
    const { test, requests } = await withDialog({ 'home/settings.json': '{"version": 99}' });
    await test.do('> OPTIONS');
    expect(await requests[0]!.change(() => ({ banding: false }))).toMatch(/from a later Greenbar/);
    expect(requests[0]!.settings().banding).toBe(true);
  });
});

describe('the status bar', () => {
  it("has the chosen boxes in the user's order, and a warning whatever is chosen", async () => {
    const test = await editing('one\n');
    await test.do('> OPTIONS STATUSBOXES EOL,LINES,MODE', 'keys (Record)');
    expect(Object.keys(test.status)).toEqual(['Line end', 'Lines', 'Mode', 'Keyboard']);
  });

  it.each([
    ['2', "X'32' = 50"],
    ['€', 'U+20AC = 8364'],
  ])('gives the code of a selected %s', async (character, text) => {
    const test = await editing(`${character}\n`);
    await test.do('at 1 1', 'keys (MarkRight)');
    expect(test.status['Length']).toBe(text);
  });

  it('turns the selection off and on at a click on its box', async () => {
    const test = await editing('one two\n');
    await test.do('at 1 1', 'keys (3:MarkRight)');
    const click = () => test.do(`keys ${test.editor.screen().status.find(({ name }) => name === 'Selection')!.click}`);
    await click();
    expect(test.status['Selection']).toBe('Select');
    await click();
    expect(test.status['Selection']).toBe('@ 1 3 # .1 .1');
  });
});
