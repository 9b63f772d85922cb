// Where SAY and TRACE write, and PULL asks.

import { FIRST_BODY_ROW, FormTab, type FormRow } from '../screen/form-tab';
import type { Screen, StatusBox } from '../screen/screen';
import { attached } from '../session/attached';
import type { Size } from '../session/edit-session';
import { info } from '../session/message';
import { Stopped } from '../session/work';
import type { Workspace } from '../session/workspace';
import { cellWidth, positionOfCell } from '../text/cells';
import type { Terminal } from './terminal';

/** The pane keeps the latest so many rows, and so many characters of any one write. */
const MOST_ROWS = 10_000;
const MOST_CHARACTERS = 1_000_000;
const PROMPT = '===> ';

function* wrapped(line: string, cells: number): Generator<string> {
  let start = 0;
  do {
    // A row's characters are few, unless they have no width.
    const rest = line.slice(start, start + 8 * cells);
    const length = Math.max(1, positionOfCell(rest, cells, cellWidth).offset);
    yield rest.slice(0, length);
    start += length;
  } while (start < line.length);
}

export class OutputPane extends FormTab {
  readonly title = 'Macro output';
  readonly detail = 'What macros have said';
  private printed: string[] = [];
  /** What has been written since the last line end. */
  private partial = '';
  /** Undefined while the pane keeps to the latest rows. */
  private scrolledTo: number | undefined;
  private question: { reply: string; readonly answer: (reply: string | undefined) => void } | undefined;

  constructor(private readonly workspace: Workspace) {
    super(workspace);
  }

  write(text: string): void {
    const lines = (this.partial + text).slice(-MOST_CHARACTERS).split('\n');
    this.partial = lines.pop() ?? '';
    const { columns } = this.workspace.panes.window;
    for (const line of lines) for (const row of wrapped(line, columns)) this.printed.push(row);
    if (this.printed.length > 1.1 * MOST_ROWS) this.printed = this.printed.slice(-MOST_ROWS);
    this.scrolledTo = undefined;
    this.show();
  }

  clear(): void {
    [this.printed, this.partial, this.scrolledTo] = [[], '', undefined];
  }

  /** Rejects when the user closes the pane instead of answering. */
  async ask(): Promise<string> {
    const { workspace } = this;
    if (this.partial !== '') this.write('\n');
    this.show();
    if (workspace.active !== this) workspace.panes.switchFocus();
    const reply = await workspace.waitForUser<string | undefined>(this, (answer) => {
      [this.question, this.scrolledTo] = [{ reply: '', answer }, undefined];
      const field = this.fields().at(-1);
      if (field) this.goToField(field);
      this.message = info('Type your answer and press Enter; END stops the macro');
    });
    [this.question, this.message] = [undefined, undefined];
    this.goHome();
    workspace.panes.switchFocus();
    if (reply === undefined) workspace.panes.closeOther();
    if (reply === undefined) throw new Stopped();
    this.write(`${PROMPT}${reply}\n`);
    return reply;
  }

  close(): void {
    if (this.question) this.question.answer(undefined);
    else this.workspace.panes.forget(this);
  }

  body({ columns }: Size): FormRow[] {
    const { top, shown } = this.scroll;
    const texts = this.printed.slice(top, top + shown);
    if (texts.length < shown && this.partial !== '') texts.push(this.partial);
    const rows = texts.map((text): FormRow => ({ items: [{ text, style: { role: 'text' }, width: columns }] }));
    const { question } = this;
    if (!question) return rows;
    const set = (text: string): void => void (question.reply = text);
    const field = { text: question.reply, style: { role: 'field' }, width: columns - PROMPT.length, set } as const;
    return [...rows, { items: [{ text: PROMPT, style: { role: 'prompt' } }, field] }];
  }

  async enter(chain: readonly string[]): Promise<undefined> {
    if (chain.length === 0) this.question?.answer(this.question.reply);
  }

  get scroll(): Screen['scroll'] & { readonly firstRow: number } {
    const shown = Math.max(1, this.size.rows - FIRST_BODY_ROW - (this.question ? 1 : 0));
    const total = this.printed.length + (this.partial === '' ? 0 : 1);
    const last = Math.max(0, total - shown);
    return { top: Math.min(this.scrolledTo ?? last, last), shown, total, firstRow: FIRST_BODY_ROW };
  }

  scrollTo(top: number): void {
    this.scrolledTo = Math.max(0, top);
  }

  get status(): StatusBox[] {
    return [{ name: 'Mode', text: this.title }];
  }

  private show(): void {
    const { panes } = this.workspace;
    if (panes.active !== this && panes.other !== this) panes.open(this, { share: 0.7 });
  }
}

const paneOf = attached((workspace: Workspace) => new OutputPane(workspace));

/** For one run, whose first output replaces the last run's. `beforeAsking` brings the screen up to date. */
export function terminalOf(workspace: Workspace, beforeAsking: () => void): Terminal {
  const { print } = workspace.host;
  if (print) return { write: print, trace: print, readLine: () => undefined, clear: () => undefined };
  const pane = paneOf(workspace);
  let used = false;
  const usePane = (): OutputPane => {
    if (!used) pane.clear();
    used = true;
    return pane;
  };
  const write = (text: string): void => usePane().write(text);
  return {
    write,
    trace: write,
    clear: () => pane.clear(),
    readLine() {
      beforeAsking();
      return usePane().ask();
    },
  };
}
