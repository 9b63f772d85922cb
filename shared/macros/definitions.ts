// What DEFINE has made of command names in one edit session.

import type { Context, PrimaryCommand } from '../commands/command';
import { spellingsOf } from '../commands/dispatch';
import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';

export type Definition =
  { readonly kind: 'MACRO' | 'NOP' | 'DISABLED' } | { readonly kind: 'ALIAS'; readonly of: string };

/** As in ISPF, the definitions of a name are stacked, and RESET takes off the latest. */
const definitionsOf = attached((_owner: EditSession) => new Map<string, Definition[]>());

export function define(edit: EditSession, name: string, definition: Definition): void {
  const definitions = definitionsOf(edit);
  const stack = definitions.get(name) ?? [];
  if (stack.at(-1)?.kind === 'DISABLED') throw new Refusal(`${name} is disabled until this tab closes`);
  definitions.set(name, [...stack, definition]);
}

/** False when the name has no definition. */
export function undefine(edit: EditSession, name: string): boolean {
  const stack = definitionsOf(edit).get(name);
  if (stack?.at(-1)?.kind === 'DISABLED') throw new Refusal(`${name} is disabled until this tab closes`);
  return stack?.pop() !== undefined;
}

interface Meaning {
  readonly name: string;
  /** Absent for a name that means what it usually does. */
  readonly kind?: 'MACRO' | 'NOP' | 'DISABLED';
}

/** Follows aliases from a name in capitals. As in ISPF, `%` before a name asks for the macro. */
export function meaningOf(edit: EditSession, typed: string): Meaning {
  if (typed.startsWith('%')) return { name: typed.slice(1), kind: 'MACRO' };
  const definitions = definitionsOf(edit);
  let name = typed;
  // Aliases may go round in a circle, which is longer than the names are many.
  for (let steps = definitions.size; steps > 0; steps--) {
    const definition = definitions.get(name)?.at(-1);
    if (!definition) break;
    if (definition.kind !== 'ALIAS') return { name, kind: definition.kind };
    name = definition.of;
  }
  return { name };
}

/** The editor's own command of this name, in capitals. */
export function builtinNamed({ shell, tab }: Context, typed: string): PrimaryCommand | undefined {
  return shell.primaryCommands.find((command) => spellingsOf(command).includes(typed) && command.worksIn(tab));
}
