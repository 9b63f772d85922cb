// What each form of PANEL does.

import type { EditContext, Outcome } from '../../commands/command';
import { splitOperands } from '../../macros/keyword-operands';
import { clipboardLineEnd, writeClipboard } from '../../session/clipboard';
import { EditSession, type Size } from '../../session/edit-session';
import { excerpt, info, plural, Refusal, suggestion, warning } from '../../session/message';
import { newLine } from '../../text/line';
import { Lines } from '../../text/lines';
import { CHOICES } from '../ispf/attributes';
import { Conversation } from '../ispf/conversation';
import { Display } from '../ispf/display';
import type { PanelField } from '../ispf/fields';
import { isName, Malformed, unquoted, type Flaw } from '../ispf/source';
import { pictureAsText } from '../picture';
import { warningsAbout } from './checks';
import { designOf, layOutDraft, memberIn, STANDARD } from './draft';
import { Outline } from './edits';
import { openPreview } from './preview';
import { showList, SidePane, type ListedRow } from './side-pane';
import { macroFor, STARTERS } from './starters';
import { withTestDialog } from './test-run';

interface Request {
  /** How many words may follow, besides samples. */
  readonly most: number;
  run(context: EditContext, words: readonly string[]): Promise<Outcome> | Outcome;
}

const ROOMS: Readonly<Record<string, Size | undefined>> = {
  24: STANDARD,
  43: { ...STANDARD, rows: 43 },
  FULL: undefined,
};
/** What PANEL ATTR takes, by the keyword that it is a value of. */
const KEYWORDS: Readonly<Record<string, readonly string[] | undefined>> = {
  TYPE: ['TEXT', 'INPUT', 'OUTPUT'],
  COLOR: CHOICES['COLOR'],
  HILITE: CHOICES['HILITE'],
  INTENS: CHOICES['INTENS'],
};

function openText({ workspace }: EditContext, title: string, texts: readonly string[]): Promise<void> {
  const { profile, origin } = workspace.emptySession();
  const edit = new EditSession(workspace, { ...origin, title }, profile, Lines.of(texts.map((text) => newLine(text))));
  edit.markUnsaved();
  return workspace.add(edit);
}

const preview: Request['run'] = (context, [size = '24']) => {
  if (!(size in ROOMS)) throw new Refusal(`PANEL PREVIEW takes 24, 43 or FULL, not ${excerpt(size)}`);
  openPreview(context, ROOMS[size]);
};

const off: Request['run'] = ({ workspace: { panes } }) =>
  panes.other instanceof SidePane ? panes.closeOther() : warning("The designer's pane is not open");

const check: Request['run'] = async (context) => {
  const flaws = await layOutDraft(context.edit, STANDARD).then(
    ({ display, form }) =>
      withTestDialog(context, (dialog) => warningsAbout(display, form, (id) => dialog.message(id))),
    (error: unknown): Flaw[] | Promise<never> => (error instanceof Malformed ? [error.flaw] : Promise.reject(error)),
  );
  const [first] = flaws;
  if (!first) return info('The panel has no faults');
  const rows = flaws.map(({ line, message }) => ({
    text: `${`${line}`.padStart(4)}  ${message}`,
    place: { line, column: 1 },
  }));
  showList(context, 'Faults', 'Line  Fault', rows);
  return warning(`${plural(flaws.length, 'fault')}. Line ${first.line}: ${first.message}`);
};

function describe({ name = '', row, cell, length, traits, slot }: PanelField): ListedRow {
  const { type, look, hidden, capsIn } = traits;
  const numbers = [row + 1, cell + 1, length].map((number) => `${number}`.padStart(7)).join('');
  const words = [type, look.colour, look.hilite, hidden && 'hidden', capsIn && 'caps'].filter(Boolean).join(' ');
  return {
    text: `${name.padEnd(8)}${numbers}  ${slot.character} ${words.toLowerCase()}`,
    place: { line: slot.line, column: slot.left + 1 },
  };
}

const fields: Request['run'] = async (context) => {
  const named = (await layOutDraft(context.edit, STANDARD)).form.all.filter(({ name }) => name !== undefined);
  showList(context, 'Fields', 'Name        Row Column Length  Attribute', named.map(describe));
  return info(plural(named.length, 'field'));
};

const test: Request['run'] = (context) =>
  withTestDialog(context, async (dialog, values) => {
    const rc = await new Conversation(await Display.open(dialog, memberIn(context.edit)), dialog).hold({});
    showList(
      context,
      'Variables',
      `RC ${rc}`,
      Array.from(values, ([name, value]) => ({ text: `${name.padEnd(8)} = ${value}` })),
    );
    return info(`The panel ended with RC ${rc}`);
  });

const attr: Request['run'] = async ({ edit }, words) => {
  if (words.length === 0) throw new Refusal('PANEL ATTR needs TEXT, INPUT or OUTPUT, a colour, or both');
  const keywords = (words.some((word) => KEYWORDS['TYPE']?.includes(word)) ? words : ['TEXT', ...words]).map((word) => {
    const keyword = Object.keys(KEYWORDS).find((name) => KEYWORDS[name]?.includes(word));
    if (keyword === undefined) throw new Refusal(`${excerpt(word)} is no type, colour, highlight or intensity`);
    return `${keyword}(${word})`;
  });
  return info(`${(await Outline.of(edit)).setAttribute(keywords.join(' '))} is ${keywords.join(' ')}`);
};

const name: Request['run'] = async ({ edit }, words) => {
  const wanted = words.at(-1);
  if (wanted === undefined) throw new Refusal('PANEL NAME needs the new name');
  (await Outline.of(edit)).rename(words.at(-2), wanted);
  return info(`The field is named ${wanted}`);
};

const cursor: Request['run'] = async ({ edit }, [field]) =>
  info(`The cursor starts in ${(await Outline.of(edit)).startCursorAt(field)}`);

const copy: Request['run'] = async ({ edit, workspace }) => {
  const { display, form } = await layOutDraft(edit, STANDARD);
  const end = clipboardLineEnd(workspace);
  await writeClipboard(workspace, pictureAsText(display.panelOf(form)).join(end) + end);
  return info('The picture of the panel is on the clipboard');
};

const macro: Request['run'] = async (context) => {
  const { display, form } = await layOutDraft(context.edit, STANDARD);
  const inputs = new Set(form.all.flatMap((it) => (it.input && it.name) || []));
  const { member, dialog } = display;
  await openText(context, '(Macro)', macroFor(member.name, [...inputs], dialog.popUp !== undefined));
};

/** Into the file if that is empty, else into a tab of its own. */
const starter: Request['run'] = async (context, [kind = 'FORM']) => {
  const { workspace, edit } = context;
  const texts = STARTERS[kind]?.split('\n');
  if (!texts) throw new Refusal(`PANEL NEW takes FORM, MENU or POPUP, not ${excerpt(kind)}`);
  if (edit.lines.dataCount > 0 || edit.mode === 'browse') await openText(context, '(Panel)', texts);
  else edit.buffer.insert(edit.buffer.body.to, Lines.of(texts.map((text) => newLine(text))));
  const tab = workspace.active;
  if (tab instanceof EditSession) openPreview({ ...context, tab, edit: tab }, STANDARD);
};

const REQUESTS: Readonly<Record<string, Request>> = {
  PREVIEW: { most: 1, run: preview },
  OFF: { most: 0, run: off },
  CHECK: { most: 0, run: check },
  FIELDS: { most: 0, run: fields },
  TEST: { most: 0, run: test },
  ATTR: { most: 4, run: attr },
  NAME: { most: 2, run: name },
  CURSOR: { most: 1, run: cursor },
  COPY: { most: 0, run: copy },
  MACRO: { most: 0, run: macro },
  NEW: { most: 1, run: starter },
};

/** Each `name=value` is kept as a sample for the preview, the checks and the test run. */
export function design(context: EditContext, text: string): Promise<Outcome> | Outcome {
  const samples = splitOperands(text).filter((word) => word.includes('='));
  const [verb = 'PREVIEW', ...words] = splitOperands(text.toUpperCase()).filter((word) => !word.includes('='));
  const request = REQUESTS[verb];
  if (!request)
    throw new Refusal(`${excerpt(verb)} is not an operand of PANEL${suggestion(verb, Object.keys(REQUESTS))}`);
  const extra = words[request.most];
  if (extra !== undefined) throw new Refusal(`${excerpt(extra)} is not an operand of PANEL ${verb}`);
  for (const sample of samples) {
    const variable = sample.slice(0, sample.indexOf('='));
    if (!isName(variable)) throw new Refusal(`${excerpt(sample)} does not start with a variable's name`);
    designOf(context.edit).samples.set(variable.toUpperCase(), unquoted(sample.slice(variable.length + 1)));
  }
  return request.run(context, words);
}
