// FMTLIST: the stem BUFFER. as a list, whose commands are the macro's own labels.

import type { MacroFunction, Request } from '../../macros/macro';
import { RexxError } from '../../rexx/errors';
import { excerpt } from '../../session/message';
import type { FieldCursor, Look, PanelMessage, Reply } from '../panel';
import { setting, tryCall, withScreen } from './application';
import { attributeOf } from './attributes';
import { ListLayout, prefixField, type ListBuffer, type ListLine } from './list-layout';
import { wholeNumber, type FssScreen } from './screen';

const Verdict = { replace: 4, remove: 5, reload: 6, stack: 7, invalid: 8 } as const;
const SHIFT = 50;
const MOST_LINES = 10_000_000;
const RESULTS = ['NEWLINE', 'ZERRSM', 'ZERRLM', 'SETCOLOR1', 'SETCOLOR2'];
const SCROLLS = /^(TOP|BOT|BOTTOM|(UP|DOWN)( +\w+)?)$/i;

function readBuffer({ caller }: Request): ListBuffer {
  const written = caller.get('BUFFER.0') ?? '';
  const length = /^\s*\d+\s*$/.test(written) ? Number(written) : Infinity;
  if (length > MOST_LINES)
    throw new RexxError(
      40,
      0,
      `FMTLIST needs the number of lines in BUFFER.0${written && `, not ${excerpt(written)}`}`,
    );
  return { lines: Array.from({ length }, (_, i) => ({ text: caller.get(`BUFFER.${i + 1}`) ?? '' })), top: 0, left: 0 };
}

class List {
  private buffer: ListBuffer;
  private readonly below: ListBuffer[] = [];
  private readonly commands: string[] = [];
  private recalled = 0;
  private message: PanelMessage | undefined;
  private cursor: FieldCursor | undefined;

  constructor(
    private readonly request: Request,
    private readonly screen: FssScreen,
    private readonly layout: ListLayout,
    private readonly application: string,
  ) {
    this.buffer = readBuffer(request);
  }

  async converse(): Promise<string> {
    for (;;) {
      const reply = await this.display();
      if (/^PF(04|16)$/.test(reply.key)) return '-16';
      if (!/^PF(03|15)$/.test(reply.key)) await this.obey(reply);
      else if (this.below.length === 0) return '0';
      else this.buffer = this.below.pop() ?? this.buffer;
    }
  }

  private async display(): Promise<Reply> {
    const { screen, buffer, message, cursor } = this;
    const parts = this.layout.panelOf(buffer, this.below.length + 1);
    const hasLine = screen.has('ZERRLM');
    if (hasLine && message?.long) screen.set('ZERRLM', message.long);
    const told = message && { message: hasLine ? { ...message, long: '' } : message };
    const reply = await screen.display({ ...parts, cursor, ...told });
    if (hasLine) screen.set('ZERRLM', '');
    [buffer.top, this.message, this.cursor] = [parts.areas[0].top, undefined, undefined];
    return reply;
  }

  private async obey({ key, typed }: Reply): Promise<void> {
    const { screen, buffer } = this;
    const command = screen.named('ZCMD').text.trim();
    screen.set('ZCMD', '');
    const shift = /^\d+$/.test(command) ? Number(command) : SHIFT;
    if (key === 'PF10' || key === 'PF11') buffer.left = Math.max(0, buffer.left + (key === 'PF10' ? -shift : shift));
    else if (key === 'PF12') screen.set('ZCMD', this.commands.at(-1 - (this.recalled++ % this.commands.length)) ?? '');
    else if (key === 'PF01' && !(await this.perform('HELP', []))) this.complain('No help available');
    await this.lineCommands(typed);
    if (key === 'ENTER' && command !== '' && !SCROLLS.test(command)) await this.primaryCommand(command);
  }

  private async lineCommands(typed: Reply['typed']): Promise<void> {
    const { buffer } = this;
    const asked = [...typed].flatMap(([name, text]) => {
      const number = Number(/^LINE\.(\d+)$/.exec(name)?.[1]);
      const line = buffer.lines[number - 1];
      return line && text.trim() !== '' ? { number, line, command: text.trim() } : [];
    });
    for (const { number, line, command } of asked.sort((a, b) => a.number - b.number)) {
      if (this.buffer !== buffer) return;
      const known = await this.perform(command, [line.text, `${number}`], line);
      if (!known) this.complain('Invalid line command', `${command} is not a line command of this list`);
      const at = Math.min(number, buffer.lines.length);
      if (this.buffer === buffer && at > 0) this.cursor = { name: prefixField(at), offset: 0 };
    }
  }

  private async primaryCommand(command: string): Promise<void> {
    this.commands.push(command);
    this.recalled = 0;
    const [, word = '', rest = ''] = /^(\S+)\s*(.*)$/s.exec(command) ?? [];
    const allowed = setting(this.request, 'PRIMARY') !== '0';
    if (allowed && ((await this.perform('PRIMARY', [command])) || (await this.perform(word, [rest])))) return;
    this.complain('Invalid command', `${word} is not a command of this list`);
    this.screen.set('ZCMD', command);
  }

  private complain(short: string, long = ''): void {
    this.message ??= { short, long, alarm: true };
  }

  /** Calls the application's label for a command. False if there is none, or it finds the command invalid. */
  private async perform(command: string, args: readonly string[], line?: ListLine): Promise<boolean> {
    const { request, application } = this;
    const { caller } = request;
    if (application === '') return false;
    for (const name of RESULTS) caller.set(name, '');
    const verdict = await tryCall(request, `${application}_${command}`, ...args);
    const [text = '', short = '', long = '', ...colours] = RESULTS.map((name) => caller.get(name) ?? '');
    if (short !== '' || long !== '') this.message = { short, long, alarm: verdict === Verdict.invalid };
    if (verdict === Verdict.stack) this.below.push(this.buffer);
    if (verdict === Verdict.stack || verdict === Verdict.reload) this.buffer = readBuffer(request);
    if (line) {
      const [first, second] = colours.map((it): Look | undefined => (it === '' ? undefined : attributeOf(it).look));
      [line.prefixLook, line.textLook] = [first ?? line.prefixLook, second ?? line.textLook];
      if (verdict === Verdict.replace && text !== '') line.text = text;
      if (verdict === Verdict.remove) this.buffer.lines.splice(this.buffer.lines.indexOf(line), 1);
    }
    return verdict !== undefined && verdict !== Verdict.invalid;
  }
}

export const fmtlist: MacroFunction = ([length, character = '', first = '', second = '', name = ''], request) =>
  withScreen(request, async (screen) => {
    const application = name.trim().toUpperCase();
    const layout = new ListLayout(request, screen, {
      prefixLength: Math.max(0, Math.min(wholeNumber('length of the line area', length, 5), 20)),
      prefixCharacter: Array.from(character)[0] ?? '',
      headers: first === '' ? [] : [first, second].filter(Boolean),
      prompt: application || 'CMD',
    });
    const list = new List(request, screen, layout, application);
    await layout.drawFrame();
    return list.converse();
  });
