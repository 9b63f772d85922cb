import { EOL } from 'node:os';
import { expect, test } from 'vitest';
import { readClipboard } from '../../../shared/session/clipboard';
import { editing } from '../../support/editing';

const PANEL = `)ATTR
  @ TYPE(OUTPUT) COLOR(TURQ)
)BODY
%Order form
+Item_item    +Count_n +
+Hello &item   @total
)INIT
  VPUT (item) PROFILE
*REXX(total)
  say 'ran'; total = 42
*ENDREXX
)PROC
  VER (&n,NB,NUM)
  VPUT (n)
)END
`;

async function designing(text = PANEL) {
  const said: string[] = [];
  const files = { 'home/macros/POOL.rexx': "address ispexec 'VGET (item n)'; say rc" };
  const e = await editing(text, { name: 'order.pnl', files, host: { print: (it) => void said.push(it.trim()) } });
  const spans = () => e.editor.screen().rows.flatMap((row) => row.spans);
  return Object.assign(e, { said, spans, below: () => e.screen.slice(22) });
}

test('the preview follows the typing, runs no REXX and changes no pool', async () => {
  const e = await designing();
  await e.do('> PANEL', 'at 4 2', 'keys [Offer]');
  expect(e.below().slice(0, 3)).toEqual([' Offer form', ' Item item     Count n', ' Hello          total']);
  await e.do('> PANEL item=pen', '> POOL');
  expect([e.below()[1], e.said, e.read()]).toEqual([' Item PEN      Count n', ['8'], PANEL]);
});

test('a broken line is marked, and the last good picture stays', async () => {
  const e = await designing();
  await e.do('> PANEL', 'at 2 24', 'keys [X]');
  expect(e.below().join('\n')).toMatch(/^ Order form[^]*Line 2: COLOR takes/);
  expect(e.spans().find(({ token }) => token === 'invalid')?.text).toContain('COLOR(XURQ)');
  await e.do('keys (Left)[T]');
  expect([e.below().join(), e.spans().some(({ token }) => token === 'invalid')]).toEqual([
    expect.not.stringContaining('Line 2'),
    false,
  ]);
});

test("the cursor's field is lit on both sides, and a click on the picture goes to the source", async () => {
  const e = await designing();
  await e.do('> PANEL', 'at 5 8');
  const lit = () =>
    e
      .spans()
      .flatMap(({ highlight, text }) => (highlight ? text : []))
      .join('');
  expect(lit()).toBe('_item    item    ');
  const modifiers = { shift: false, ctrl: false, alt: false };
  await e.editor.send({ type: 'mouse', action: 'press', button: 'MouseLeft', row: 23, cell: 21, modifiers });
  expect(e.cursor).toEqual({ line: 5, column: 22 });
  await e.do('> PANEL OFF');
  expect([lit(), e.editor.workspace.panes.other]).toEqual(['', undefined]);
});

test('a test run verifies, runs REXX, shows the variables, and leaves the pools alone', async () => {
  const e = await designing();
  await e.do("> PANEL TEST item='ink'", 'keys (Tab)[x](Enter)');
  expect(e.screen.slice(0, 3)).toEqual([
    expect.stringContaining('Must be numeric'),
    ' Item INK      Count X',
    ' Hello INK      42',
  ]);
  await e.do('keys [7](Enter)');
  expect([e.message?.text, e.below().join('\n')]).toEqual([
    'The panel ended with RC 0',
    expect.stringMatching(/N += 7/),
  ]);
  await e.do('> POOL');
  expect(e.said).toEqual(['ran', '8']);
});

test('CHECK lists each kind of fault with its line', async () => {
  const e = await designing(
    `)BODY WINDOW(10,2)\n+A row that is long\n_z +\n+\n)INIT\n.ZVARS = '(a b)'\n.CURSOR = nowhere\n)PROC\nVER(&a,DBCS,MSG=NONE001)\n)END\n`,
  );
  await e.do('> PANEL CHECK');
  expect(
    e
      .below()
      .slice(1, 7)
      .map((row) => row.trim()),
  ).toEqual([
    '2  The row is 19 columns wide, and the panel 10',
    '4  The body goes on below row 2, so it will scroll',
    '6  .ZVARS has 2 names for 1 Z field',
    '7  NOWHERE is not a field of this panel',
    '9  VER lets every value pass for DBCS',
    '9  There is no message NONE001: no NONE00.msgs was found',
  ]);
});

test('FIELDS lists the fields, and COPY copies the picture', async () => {
  const e = await designing();
  await e.do('> PANEL FIELDS', '> PANEL COPY');
  expect(e.below()[1]).toBe(' ITEM          2      7      8  _ input red caps');
  expect(await readClipboard(e.editor.workspace)).toBe([' Order form', ' Item          Count', ' Hello', ''].join(EOL));
});

test('NAME renames a field throughout, with Z where the name does not fit, as one step of UNDO', async () => {
  const e = await designing();
  await e.do('> PANEL NAME n amount');
  expect([4, 7, 13, 14].map((i) => e.texts[i])).toEqual([
    '+Item_item    +Count_Z +',
    "  .ZVARS = '(AMOUNT)'",
    '  VER (&AMOUNT,NB,NUM)',
    '  VPUT (AMOUNT)',
  ]);
  await e.do('> PANEL NAME item article', '> PANEL NAME amount k');
  expect(e.texts.slice(4, 8)).toEqual([
    '+Item_ARTICLE +Count_K +',
    '+Hello &ARTICLE @total',
    ')INIT',
    '  VPUT (ARTICLE) PROFILE',
  ]);
  await e.do('> UNDO', '> UNDO', '> UNDO');
  expect(`${e.texts.join('\n')}\n`).toBe(PANEL);
});

test('CURSOR writes .CURSOR for the field that the cursor was in', async () => {
  const e = await designing(')BODY\n_a  _b  +\n)END\n');
  await e.do('> PANEL', 'at 2 6', '> PANEL CURSOR');
  expect(e.texts.slice(2)).toEqual([')INIT', '  .CURSOR = B', ')END']);
  await e.do('> PANEL CURSOR a');
  expect(e.texts.slice(2)).toEqual([')INIT', '  .CURSOR = A', ')END']);
});

test('ATTR reuses an attribute, or adds one that the body does not use', async () => {
  const e = await designing(')BODY\n+Take ~great care\n_a  +\n)END\n');
  await e.do('at 2 7', 'keys (6:MarkRight)', '> PANEL ATTR RED');
  expect(e.texts.slice(0, 4)).toEqual([')ATTR', '  ! TYPE(TEXT) COLOR(RED)', ')BODY', '+Take!~great+care']);
  await e.do('at 5 2');
  await e.editor.send({ type: 'entry', text: 'PANEL ATTR TEXT RED' });
  expect(e.texts.slice(2)).toEqual([')BODY', '+Take!~great+care', '!a  +', ')END']);
});

test.each(['FORM', 'MENU', 'POPUP'])('the starter %s has no faults, and its macro displays it', async (kind) => {
  const e = await designing('');
  await e.do(`> PANEL NEW ${kind}`, '> PANEL CHECK');
  expect(e.message?.text).toBe('The panel has no faults');
  const panel = e.texts.join('\n');
  await e.do('> PANEL MACRO');
  const user = await editing('x\n', {
    files: { 'home/macros/ASK.rexx': e.texts.join('\n'), 'home/panels/order.pnl': panel },
  });
  await user.do('> ASK', 'keys [1](Enter)');
  expect(user.screen.join('\n')).toMatch(/(NAME|ZCMD|ANSWER) = 1/);
});

test('a panel is coloured', async () => {
  const e = await designing();
  await e.do('> HILITE PANEL');
  const tokenOf = (text: string) => e.spans().find((span) => span.text.trim() === text)?.token;
  await expect
    .poll(() => [')BODY', '@', '&item', 'VER'].map(tokenOf))
    .toEqual(['label', 'keyword', 'variable', 'keyword']);
});
