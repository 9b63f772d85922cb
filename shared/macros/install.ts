import { macroSupportOf, type MacroSupport } from '../commands/macro-support';
import type { Workspace } from '../session/workspace';
import { macroChangeAction } from './change-macro';
import { runLineCommandsAndMacros } from './line-macros';

export function supportMacros(workspace: Workspace): void {
  const support: MacroSupport = { runLineCommands: runLineCommandsAndMacros, changeAction: macroChangeAction };
  Object.assign(macroSupportOf(workspace), support);
}
