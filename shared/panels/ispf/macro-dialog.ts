// Panels as a running macro displays them.

import { valueOf } from '../../macros/exits';
import { Macro } from '../../macros/macro';
import { Failed } from '../../macros/return-codes';
import type { Caller } from '../../rexx/system';
import type { Size } from '../../session/edit-session';
import { excerpt } from '../../session/message';
import type { Panel, Reply } from '../panel';
import { gridOf, show } from '../show';
import { Conversation, type User } from './conversation';
import { Display, type Dialog } from './display';
import { findMember } from './library';
import { messageNamed, type DefinedMessage } from './message-members';
import { Flaw, isName, type Member } from './source';
import type { Statement } from './statements';
import type { Variables } from './variables';

export class MacroDialog implements Dialog, User {
  constructor(
    private readonly macro: Macro,
    readonly variables: Variables,
    readonly popUp: Dialog['popUp'],
  ) {}

  get room(): Size {
    return gridOf(this.macro.run);
  }

  async panelNamed(name: string): Promise<Member> {
    const member = await this.find(name, 'PNL');
    if (member) return member;
    throw new Failed(12, `There is no panel ${excerpt(name)} in the macro's folder or a panel folder`);
  }

  message(id: string): Promise<DefinedMessage> {
    return messageNamed(id, this.variables, (name) => this.find(name, 'MSGS'));
  }

  show(panel: Panel): Promise<Reply> {
    return show(this.macro.run, panel);
  }

  /** Enter goes on to the page that ZSEL or ZCONT names, and past the last one back to the panel. */
  async help(first: string, over: Panel): Promise<boolean> {
    const { variables } = this;
    const kept = ['ZCMD', 'ZWINTTL', 'ZSEL'].map((name) => [name, variables.get(name)] as const);
    let member = await this.find(first, 'PNL');
    const found = member !== undefined;
    while (member) {
      // Pages that answer themselves may lead round for ever.
      await this.macro.run.pause();
      for (const name of ['ZCONT', ...kept.map(([it]) => it)]) variables.set(name, '');
      const corner = { row: (over.window?.row ?? 0) + 1, cell: (over.window?.cell ?? 0) + 3, behind: over };
      const dialog = new MacroDialog(this.macro, variables, hasWindow(member) ? corner : undefined);
      const ended = (await new Conversation(await Display.open(dialog, member), dialog).hold({})) === 8;
      const chosen = variables.get('ZSEL').replace(/^[*?]/, '') || variables.get('ZCONT');
      member = ended ? undefined : await this.find(chosen, 'PNL');
    }
    for (const [name, value] of kept) variables.set(name, value);
    return found;
  }

  async runRexx(
    { list, code, line }: Statement & { kind: 'rexx' },
    names: readonly string[],
    member: Member,
  ): Promise<void> {
    const { macro, variables } = this;
    const external = /.\( *([^()]*?) *\)/.exec(list)?.[1];
    // The blank lines make an error give the panel's own line.
    const text = '\n'.repeat((code[0]?.number ?? 1) - 1) + code.map((it) => it.text).join('\n');
    const source = external === undefined ? { name: member.file, text } : await macro.run.find(external);
    if (!source) throw new Flaw(line, `There is no REXX program ${excerpt(external ?? '')}`);
    const inline = new Macro(macro.run, source, '', macro);
    const passed = names.filter(isName);
    let main: Caller | undefined;
    const prepare = (routine: Caller): void => {
      main = routine;
      for (const name of passed) routine.set(name, variables.get(name));
    };
    valueOf(inline, await macro.run.execute(inline, { prepare }));
    for (const name of passed) {
      const value = main?.get(name) ?? '';
      if (value !== variables.get(name)) variables.set(name, value);
    }
  }

  private find(name: string, extension: 'PNL' | 'MSGS'): Promise<Member | undefined> {
    return findMember(this.macro.run, this.macro.source.name, name, extension);
  }
}

export function hasWindow({ lines }: Member): boolean {
  return lines.some(({ text }) => /^\)BODY.*\bWINDOW *\(/i.test(text));
}
