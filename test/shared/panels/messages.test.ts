import { describe, expect, test } from 'vitest';
import { displaying, running } from './dialog';

const FORM = ')BODY CMD()\n+Title\n+First  _a   +\n+Second _b   +\n+Third  _c   +\n+\n+\n+Last\n)END';
const TEXTS = "zedsmsg = 'Short'; zedlmsg = 'The long text'";
const rowOf = ({ screen }: { screen: string[] }, text: string) => screen.findIndex((row) => row.includes(text));

describe('MSGLOC', () => {
  test.for(["'DISPLAY PANEL(P) MSG(ISRZ000) MSGLOC(a)'", "'SETMSG MSG(ISRZ000) MSGLOC(a)'; 'DISPLAY PANEL(P)'"])(
    'puts the message under its field: %s',
    async (commands) => {
      const p = await running(`${TEXTS}; ${commands}`, { 'p.pnl': FORM });
      expect([p.screen[0], p.screen[3]]).toEqual([' Title', ' Third  │ Short │']);
      await p.press('F1');
      expect(p.screen[3]).toBe(' Third  │ The long text │');
    },
  );

  test('leaves the fields under the message within reach, and moves it off them', async () => {
    const p = await running(`${TEXTS}; 'DISPLAY PANEL(P) MSG(ISRZ000) MSGLOC(A)'; say a b c`, { 'p.pnl': FORM });
    await p.enter('[1](Tab)[2]');
    expect([p.screen[2], rowOf(p, 'Short')]).toEqual([' Second  2', 8]);
    await p.enter('(Tab)[3](Enter)');
    expect(p.said).toEqual(['1 2 3']);
  });

  test('finds a field of an area, and goes above one at the foot', async () => {
    const panel = `)ATTR\n } AREA(SCRL) EXTEND(ON)\n)BODY\n+Cmd_zcmd\n}list${' '.repeat(74)}}\n)AREA list\n${'+\n'.repeat(22)}+Low_f  +\n)END`;
    const p = await running(`${TEXTS}; 'DISPLAY PANEL(P) MSG(ISRZ000) MSGLOC(F)'`, { 'p.pnl': panel });
    expect([rowOf(p, 'Low'), rowOf(p, 'Short')]).toEqual([23, 21]);
  });

  test('that names no field leaves the message in its usual place', async () => {
    const p = await running(`${TEXTS}; 'DISPLAY PANEL(P) MSG(ISRZ000) MSGLOC(NONE)'`, { 'p.pnl': FORM });
    expect(rowOf(p, 'Short')).toBe(0);
  });
});

test('a message at the foot does not hide the field that it is about', async () => {
  const panel = `)BODY CMD()\n${'+\n'.repeat(22)}+Low_f  +\n)INIT\n.MSG = ISRZ000\n)END`;
  const p = await displaying(panel, 'f', "zedsmsg = ''; zedlmsg = 'Long'");
  await p.enter('[x]');
  expect([p.screen[22], rowOf(p, 'Long')]).toEqual([' Low x', 1]);
});

test('SMSG and LMSG name the fields that show the texts', async () => {
  const panel = `)ATTR\n # TYPE(OUTPUT)\n)BODY SMSG(s) LMSG(l)\n+Cmd_zcmd\n+S#s         +\n+L#l${' '.repeat(20)}+\n)INIT\n.MSG = ISRZ000\n)END`;
  const p = await displaying(panel, '', TEXTS);
  expect(p.screen.slice(0, 3)).toEqual([' Cmd', ' S Short', ' L']);
  await p.press('F1');
  expect(p.screen.slice(1, 4)).toEqual([' S Short', ' L The long text', '']);
});

const MESSAGES = { 'ABC01.msgs': "ABC010 'Short' .W=NORESP .T=N .HELP=tutor\n'Long'\n" };

test('.WINDOW shows both texts at once', async () => {
  const p = await running("'DISPLAY PANEL(P) MSG(ABC010)'", { 'p.pnl': FORM, ...MESSAGES });
  expect([rowOf(p, 'Short'), rowOf(p, 'Long')]).toEqual([0, 8]);
});

test('GETMSG gives every part of a message', async () => {
  const code = "'GETMSG MSG(ABC010) SHORTMSG(s) ALARM(a) HELP(h) TYPE(t) WINDOW(w)'; say s a h t w";
  expect((await running(code, MESSAGES)).said).toEqual(['Short NO TUTOR NOTIFY NORESP']);
});

test('.ALARM makes a message a warning', async () => {
  const p = await displaying(')BODY\n+Title\n)INIT\n.MSG = ISRZ000\n.ALARM = YES\n)END', '', TEXTS);
  expect(p.spanWith('Short')).toMatchObject({ colour: 'red' });
});

test('.ATTR(.CURSOR) in )REINIT marks the field at fault, for one showing', async () => {
  const logic =
    ")INIT\n.ATTR(C) = 'COLOR(PINK)'\n)REINIT\n.ATTR(.CURSOR) = 'COLOR(YELLOW)'\n)PROC\nVER(&B,NUM)\nVER(&A,NUM)\n)END";
  const p = await displaying(FORM.replace(')END', logic), '', "a = 'AA'; b = 'BB'; c = 'CC'");
  const colours = (...texts: string[]) => texts.map((text) => p.spanWith(text)?.colour);
  await p.press('Enter');
  expect(colours('AA', 'BB', 'CC')).toEqual(['red', 'yellow', 'pink']);
  await p.enter('[22](Enter)');
  expect(colours('AA', '22', 'CC')).toEqual(['yellow', 'red', 'pink']);
});

test('CAPS moves no column of a field', async () => {
  const p = await displaying(FORM, 'a');
  await p.enter('[aß](Enter)');
  expect(p.said).toEqual(['0|Aß']);
});

test('help pages that lead round without showing can be stopped', async () => {
  const round = ')BODY\n+Help\n)INIT\n.RESP = ENTER\n&ZCONT = ROUND\n)END';
  const p = await displaying(')BODY\n+Title\n)INIT\n.HELP = ROUND\n)END', '', '', { 'round.pnl': round });
  const stopping = setInterval(() => p.editor.stop(), 30);
  await p.press('F1');
  clearInterval(stopping);
  expect(p.message?.text).toBe('Stopped; nothing was changed');
});
