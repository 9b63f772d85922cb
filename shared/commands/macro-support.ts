// Where macros come into the editor's own commands. The commands know nothing else of them.

import { attached } from '../session/attached';
import { Refusal, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import type { EditContext } from './command';
import { runLineCommands } from './line/cycle';
import type { ChangeOptions } from './search/change-action';
import type { Action } from './search/search';

export interface MacroSupport {
  /** The line commands of an Enter, with any that are macros. */
  runLineCommands(context: EditContext): Promise<Message | undefined>;
  /** What CHANGE does when its second string is `E'call'`. */
  changeAction(context: EditContext, call: string, options: ChangeOptions): Action;
}

/** These stand until the macros' feature puts its own in their place. */
export const macroSupportOf = attached<Workspace, MacroSupport>(() => ({
  runLineCommands,
  changeAction() {
    throw new Refusal('Macros are not available here');
  },
}));
