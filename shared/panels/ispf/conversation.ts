// DISPLAY's cycle: show, store, )PROC, and after a message )REINIT and show again.

import { Failed } from '../../macros/return-codes';
import { excerpt } from '../../session/message';
import type { FieldCursor, Panel, Reply } from '../panel';
import { ENDS, type Display } from './display';
import type { DefinedMessage } from './message-members';
import { inFile, substituted } from './source';

/** The way to the user. */
export interface User {
  show(panel: Panel): Promise<Reply>;
  message(id: string): Promise<DefinedMessage>;
  /** False if there is no such panel. */
  help(name: string, over: Panel): Promise<boolean>;
}

interface Start {
  readonly message?: DefinedMessage;
  /** The field that the macro has named for the cursor. */
  readonly cursor?: string;
  /** The field that the macro has named for messages. */
  readonly messageAt?: string;
  /** CONTROL has answered for the user, with ENTER or END. */
  readonly response?: string;
}

/** A panel that keeps answering itself is shown after so many rounds, or nobody would see its message. */
const MOST_SELF_ANSWERS = 3;

export class Conversation {
  lastShown: Panel | undefined;

  constructor(
    private readonly display: Display,
    private readonly user: User,
  ) {}

  /** Gives 0 for Enter and 8 for END. */
  hold(start: Start): Promise<number> {
    const { display } = this;
    const { logic, member } = display;
    return inFile(member, async () => {
      const { cursor } = start;
      if (cursor !== undefined && !display.form().all.some(({ name }) => name === cursor))
        throw new Failed(12, `${member.file} has no field ${excerpt(cursor)} for the cursor`);
      for (let { message, response } = start, answers = 0; ; message = response = undefined) {
        message ??= typeof logic.message === 'string' ? await this.user.message(logic.message) : logic.message;
        response ??= logic.controls.get('RESP');
        answers = response === undefined || answers === MOST_SELF_ANSWERS ? 0 : answers + 1;
        display.store(answers > 0 ? this.selfReply(response) : await this.ask(message && this.dressed(message, start)));
        await logic.run(display.definition.proc);
        if (logic.controls.get('RESP') === 'END') return 8;
        if (logic.message === undefined) return 0;
        await display.reinit();
      }
    });
  }

  private dressed(message: DefinedMessage, { messageAt }: Start): DefinedMessage {
    const alarm = message.alarm || this.display.logic.controls.get('ALARM') === 'YES';
    return { ...message, alarm, at: messageAt ?? message.at };
  }

  private selfReply(response: string | undefined): Reply {
    const { cursor } = this.display.panelOf(this.display.form());
    return { key: response === 'END' ? 'PF03' : 'ENTER', typed: new Map(), cursor };
  }

  /** Shows the panel until the user presses a key that )PROC is to handle. */
  private async ask(first: DefinedMessage | undefined): Promise<Reply> {
    const { display } = this;
    const readsKeys = display.member.lines.some(({ text }) => /\.PFKEY\b/i.test(text));
    for (let message = first, cursor: FieldCursor | undefined; ;) {
      const panel = display.panelOf(display.form(), message, cursor);
      const reply = await this.user.show(panel);
      const { key, typed } = reply;
      const command = panel.commandField ?? '';
      const typedHelp = key === 'ENTER' && typed.get(command)?.trim().toUpperCase() === 'HELP';
      display.remember(panel, typedHelp ? new Map([...typed, [command, '']]) : typed);
      cursor = reply.cursor;
      this.lastShown = display.panelOf(display.form());
      if (typedHelp || /^PF(01|13)$/.test(key)) message = await this.help(this.lastShown, message?.help, cursor?.name);
      else if (key === 'ENTER' || ENDS.test(key) || readsKeys) return reply;
      else message = { short: `${key.replace(/^PF0?/, 'F')} is not active`, long: '', alarm: false };
    }
  }

  /** The message's help comes first, then the field's, then the panel's. */
  private async help(over: Panel, own: string | undefined, field = ''): Promise<DefinedMessage | undefined> {
    const { dialog, definition, logic } = this.display;
    const entry = (keyword: string): string =>
      substituted(definition.helps.get(field)?.get(keyword) ?? '', dialog.variables.get);
    if (own === undefined && entry('MSG') !== '') return { ...(await this.user.message(entry('MSG'))), short: '' };
    const name = own ?? (entry('PANEL') || logic.controls.get('HELP'));
    if (name !== undefined && (await this.user.help(name, over))) return undefined;
    return { short: 'No help available', long: name ? `The help panel ${name} was not found` : '', alarm: false };
  }
}
