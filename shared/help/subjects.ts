// What the declarations say of a command, a line command or a primitive.

import { syntaxOf, type Context, type PrimaryCommand, type Shell } from '../commands/command';
import { spellingsOf } from '../commands/dispatch';
import type { LineCommand } from '../commands/line/line-command';
import { PRIMITIVES } from '../keyboard/primitives/table';

export interface Subject {
  readonly kind: 'primary command' | 'line command' | 'primitive';
  readonly name: string;
  readonly summary: string;
  readonly syntax: string;
  readonly aliases: readonly string[];
  readonly example?: string;
}

function ofPrimary(command: PrimaryCommand): Subject {
  const { name, summary, aliases = [], example } = command;
  return { kind: 'primary command', name, summary, syntax: syntaxOf(command), aliases, example };
}

function ofLine({
  name,
  summary,
  aliases = [],
  block = [],
  number,
  blockAmount,
  modifiers = '',
}: LineCommand): Subject {
  const marks = Array.from(modifiers.replace('/', '/\\').replace('+', '+-')).join(' | ');
  const single = `${name}${number ? '[n]' : ''}${marks && ` [${marks}]`}`;
  const [paired, ...others] = block;
  const ends = paired && `${paired}${number === 'amount' || blockAmount ? '[n]' : ''} ... ${paired}`;
  const syntax = ends ? `${single}  or  ${ends}` : single;
  return { kind: 'line command', name, summary, syntax, aliases: [...aliases, ...others] };
}

/** `typed` may have a count and modifiers. */
export function lineSubjects({ lineCommands }: Shell, typed: string): Subject[] {
  const spelling = typed.toUpperCase().replace(/[\d&+\-/\\. ]/g, '');
  return lineCommands
    .filter(({ name, aliases = [], block = [] }) => [name, ...aliases, ...block].includes(spelling))
    .map(ofLine);
}

function primitiveSubjects(typed: string): Subject[] {
  const wanted = typed.toUpperCase().replace(/^\(|[/)].*/g, '');
  return PRIMITIVES.filter(({ name }) => name.toUpperCase() === wanted).map(({ name, summary, argument }) => ({
    kind: 'primitive',
    name: `(${name})`,
    summary,
    syntax: `(${name}${argument ? `[/${argument}]` : ''})`,
    aliases: [],
  }));
}

/** All that a word names, starting with the command that it would run in this tab. */
export function subjectsNamed({ shell, tab }: Context, word: string): Subject[] {
  const named = shell.primaryCommands.filter((command) => spellingsOf(command).includes(word.toUpperCase()));
  const here = named.find((command) => command.worksIn(tab));
  return [...(here ? [here] : named).map(ofPrimary), ...lineSubjects(shell, word), ...primitiveSubjects(word)];
}
