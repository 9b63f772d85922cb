import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../../../../shared/commands/profile/entries';
import type { FormTab } from '../../../../shared/screen/form-tab';
import { FACTORY_PROFILE } from '../../../../shared/session/profile';
import { editing } from '../../../support/editing';

type Editing = Awaited<ReturnType<typeof editing>>;

const profiles = (byName: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(byName).map(([name, values]) => [
      `home/profiles/${name}.json`,
      JSON.stringify({ version: 1, ...values }),
    ]),
  );
const stored = (e: Editing, name: string) => JSON.parse(e.read(`home/profiles/${name}.json`));
const prefixes = (e: Editing) => e.screen.slice(3).map((row) => row.slice(0, 6));

async function said(e: Editing, ...commands: string[]) {
  await e.do(...commands.map((command) => `> ${command}`));
  return e.message?.text;
}

describe('the display', () => {
  test('PROFILE shows the settings and the special lines once, without modifying the file', async () => {
    const e = await editing(['a']);
    await e.do('> PROFILE', '> PRO');
    expect(e.screen[3]).toMatch(/^=PROF> PROFILE TXT UNLOCKED, ACTION 0 VSAVE, AUTOBKUP OFF, /);
    expect(prefixes(e).filter((prefix) => /^=(?!PROF)/.test(prefix))).toEqual([
      '=WORD>',
      '=MARK>',
      '=MASK>',
      '=TABS>',
      '=COLS>',
      '=BNDS>',
    ]);
    expect([e.screen.join().match(/PROFILE TXT/g)?.length, e.status.Mode]).toEqual([1, 'Edit']);
    await e.do('> RESET');
    expect(e.texts).toEqual(['a']);
  });

  test('it follows a change, and a number limits it', async () => {
    const e = await editing(['a']);
    await e.do('> PROFILE', '> CAPS ON');
    expect(e.screen.join()).toContain('CAPS ON');
    await e.do('> PROFILE 2');
    expect(prefixes(e).slice(0, 3)).toEqual(['=PROF>', '=PROF>', '000001']);
  });

  test('every field of a profile is shown', () => {
    expect(['locked', 'using', ...ENTRIES.flatMap(({ keys }) => keys)].sort()).toEqual(
      Object.keys(FACTORY_PROFILE).sort(),
    );
  });

  test('QUERY knows every setting of the manual, and their abbreviations', async () => {
    const e = await editing(['a']);
    const names =
      `ACTION AUTOBKUP AUTOSAVE BOUNDS CAPS CASE CHANGE COLLATE COLS ENUMWITH EOL FOLD GLUEWITH HEX HIDE HILITE
      LRECL MARK MINLEN NOTIFY PAGE PRESERVE RECFM SETUNDO SOURCE START STATE TABS XTABS`.split(/\s+/);
    for (const name of names) expect(await said(e, `QUERY ${name}`)).toMatch(new RegExp(`^${name} .*is `));
    expect(await said(e, 'AUTOSAVE OFF PROMPT', 'Q autosave')).toBe('AUTOSAVE is OFF PROMPT');
    expect(await said(e, 'BOUNDS 8 72', 'Q BNDS')).toBe('BOUNDS is 8 72');
    expect(await said(e, 'Q LRELC')).toBe('LRELC is not a setting; did you mean LRECL?');
  });
});

describe('sharing and storing', () => {
  test('a change to a locked profile lasts until its last tab closes', async () => {
    const e = await editing(['a'], { name: 'keep.log', files: { 'b.txt': ['b'] } });
    expect(await said(e, 'EDIT b.txt', 'PROFILE LOCK', 'CAPS ON', 'PROFILE LOCKED', 'Q CAPS')).toBe('CAPS is ON');
    expect(stored(e, 'TXT')).toEqual({ version: 1, locked: true });
    expect(await said(e, 'END', 'EDIT b.txt', 'Q CAPS')).toBe('CAPS is OFF');
    await said(e, 'PROFILE UNLOCK', 'CAPS ON');
    expect(stored(e, 'TXT').caps).toBe('ON');
  });

  test("USING reads and changes the other profile's values, also in the next run, until USING NONE", async () => {
    const e = await editing(['a'], { name: 'a.h', files: profiles({ C: { case: 'C' } }) });
    expect(await said(e, 'PROFILE USE C')).toBe('PROFILE is H USING C UNLOCKED');
    const next = await editing(undefined, { name: 'a.h', folder: e.folder });
    expect(await said(next, 'HEX ON', 'Q CASE')).toBe('CASE is C');
    expect(stored(e, 'C').hex).toBe(true);
    expect(await said(next, 'PROFILE USING NONE', 'Q CASE')).toBe('CASE is T');
  });

  test('profiles cannot use each other in a circle, even when their files say so', async () => {
    const e = await editing(['a'], {
      files: profiles({ TXT: { using: 'A' }, A: { using: 'TXT', case: 'C' }, B: { using: 'TXT' } }),
    });
    expect(await said(e, 'Q CASE')).toMatch(/^CASE is /);
    expect(await said(e, 'PROFILE USING B')).toBe('TXT would be using itself');
  });

  test('COPY takes the values once, and a profile may be named as a keyword is', async () => {
    const e = await editing(['a'], { files: profiles({ USE: { case: 'C', locked: true }, TXT: { hex: true } }) });
    await said(e, 'PROFILE COPY USE', 'FOLD ON');
    expect([stored(e, 'TXT'), stored(e, 'USE').fold]).toEqual([{ version: 1, case: 'C', fold: true }, undefined]);
  });

  test("RESET gives the factory's values, and unlocks", async () => {
    const e = await editing(['a'], { files: profiles({ TXT: { caps: 'ON', locked: true }, DEFAULT: { case: 'C' } }) });
    await said(e, 'PROFILE RESET');
    expect([e.edit.options, stored(e, 'TXT')]).toEqual([FACTORY_PROFILE, { version: 1 }]);
  });

  test('a type without a profile starts as a copy of DEFAULT', async () => {
    const e = await editing(['a'], { files: profiles({ DEFAULT: { case: 'C', locked: true } }) });
    await said(e, 'HEX ON');
    expect(stored(e, 'TXT')).toEqual({ version: 1, case: 'C', hex: true });
  });

  test.each([
    [false, 'DEFAULT'],
    [true, 'COBOL'],
  ])('with folderNamesProfile %s, cobol/PAY has the profile %s', async (on, name) => {
    const files = { 'home/settings.json': JSON.stringify({ version: 1, folderNamesProfile: on }) };
    expect((await editing(['a'], { name: 'cobol/PAY', files })).edit.profile.name).toBe(name);
  });

  test.each([
    ['PROFILE TXT USE', /^TXT is no profile, nor a keyword/],
    ['PROFILE LOKC', /did you mean LOCK/],
    ['PROFILE COPY', /needs the name/],
    ['PROFILE LOCK TXT', /takes no name/],
    ['PROFILE USING NOPE', /no profile NOPE/],
    ['PROFILE EDIT NOPE', /no profile NOPE/],
    ['PROFILE NEW JCL', /exists/],
  ])('%s is refused', async (command, message) => {
    expect(await said(await editing(['a'], { files: profiles({ JCL: {} }) }), command)).toMatch(message);
  });
});

describe('the form', () => {
  async function fill(e: Editing, values: Record<string, string>) {
    const form = e.editor.workspace.active as FormTab;
    for (const [name, value] of Object.entries(values)) {
      const rowOf = () => e.screen.findIndex((row) => row.startsWith(`${name}  `));
      form.scrollTo(0);
      if (rowOf() < 0) form.scrollTo(Infinity);
      form.goToField(form.fields().find(({ row }) => row === rowOf())!);
      await e.do('keys (EraseEOL)');
      await e.type(value);
    }
    form.goHome();
  }

  test('PROFILE NEW sets up a type before its first file is read', async () => {
    const e = await editing(['a'], { files: { 'x.ebc': Uint8Array.of(0xc1, 0xc2, 0xc3, 0xc4) } });
    await said(e, 'PROFILE NEW ebc');
    await fill(e, {
      SOURCE: 'ebcdic',
      RECFM: 'fb',
      LRECL: '2',
      EOL: 'none',
      AUTOSAVE: 'off noprompt',
      SCROLL: 'half',
      MASK: ' // x',
      LOCKED: 'on',
    });
    await said(e, 'END', 'EDIT x.ebc');
    expect(e.texts).toEqual(['AB', 'CD']);
    expect(stored(e, 'EBC')).toMatchObject({
      autosave: false,
      promptAtEnd: false,
      scroll: 'HALF',
      maskLine: ' // x',
      locked: true,
    });
  });

  test.each([
    ['LRECL', 'long'],
    ['SCROLL', 'far'],
    ['CASE', ''],
  ])('a wrong %s keeps END from storing, and CANCEL leaves', async (name, value) => {
    const e = await editing(['a']);
    await said(e, 'PROFILE EDIT');
    await fill(e, { FOLD: 'ON', [name]: value });
    expect(await said(e, 'END')).toContain(name);
    expect(e.screen[e.editor.screen().cursor?.row ?? 0]).toMatch(new RegExp(`^${name}`));
    await said(e, 'CANCEL');
    expect([e.tabs, e.edit.options.fold, existsSync(join(e.folder, 'home/profiles'))]).toEqual([
      ['case.txt'],
      false,
      false,
    ]);
  });

  test('PROFILE EDIT changes a locked profile, and its open tabs', async () => {
    const e = await editing(['a'], { files: profiles({ TXT: { locked: true } }) });
    await said(e, 'PROFILE EDIT TXT');
    await fill(e, { BOUNDS: '8 72', START: 'label', STATE: 'on' });
    await said(e, 'END');
    expect([e.status.Bounds, stored(e, 'TXT')]).toEqual([
      'Bnds: 8 to 72',
      { version: 1, locked: true, leftBound: 8, rightBound: 72, start: 'LABEL', state: 'ON' },
    ]);
  });

  test('every field takes back the value that it shows', async () => {
    const e = await editing(['a']);
    await said(e, 'PROFILE EDIT');
    await fill(
      e,
      Object.fromEntries(
        ENTRIES.filter(({ isLine }) => !isLine)
          .map((entry) => [entry.name, ` ${entry.show(FACTORY_PROFILE)}`])
          .filter(([name, value]) => name !== 'START' && value !== ' '),
      ),
    );
    expect(await said(e, 'END')).toBe('Stored the TXT profile');
    expect(stored(e, 'TXT')).toEqual({ version: 1 });
  });
});
