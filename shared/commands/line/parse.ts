import { attached } from '../../session/attached';
import { Refusal, suggestion } from '../../session/message';
import type { LineCommand } from './line-command';

export interface TypedCommand {
  readonly command: LineCommand;
  readonly spelling: string;
  readonly block: boolean;
  readonly number: number | undefined;
  /** The & modifier. */
  readonly retain: boolean;
  /** The / and \ modifiers. */
  readonly toEdge: 'bottom' | 'top' | undefined;
  /** The + and - modifiers. */
  readonly afterwards: 'show' | 'exclude' | undefined;
}

const spellingsOf = attached((commands: readonly LineCommand[]) => {
  const spellings = new Map<string, { command: LineCommand; block: boolean }>();
  for (const command of commands) {
    for (const name of [command.name, ...(command.aliases ?? [])]) spellings.set(name, { command, block: false });
    for (const name of command.block ?? []) spellings.set(name, { command, block: true });
  }
  return spellings;
});

/** A count may stand before the name or after it, and modifiers on either side of a count that follows. */
const SHAPE = /^(\d*)([^\d&+\-/\\.]+)([&+\-/\\.]*)(\d*)([&+\-/\\.]*)$/;
const MODIFIER_CLASSES = { '&': /&/g, '/': /[/\\]/g, '+': /[+-]/g };

function checkModifiers(modifiers: string, { modifiers: allowed = '' }: LineCommand, spelling: string): void {
  for (const [name, pattern] of Object.entries(MODIFIER_CLASSES)) {
    const [first, second] = modifiers.match(pattern) ?? [];
    if (first && !allowed.includes(name)) throw new Refusal(`${spelling} does not take the ${first} modifier`);
    if (second) throw new Refusal(`${spelling} can't take both ${first} and ${second}`);
  }
}

export function parseLineCommand(typed: string, commands: readonly LineCommand[]): TypedCommand {
  const text = typed.toUpperCase().replaceAll(' ', '');
  const [, before = '', spelling = text, early = '', after = '', late = ''] = SHAPE.exec(text) ?? [];
  const spellings = spellingsOf(commands);
  const known = spellings.get(spelling);
  if (!known || (before && after))
    throw new Refusal(`${text} is not a line command${suggestion(spelling, spellings.keys())}`);
  const { command } = known;
  const modifiers = (early + late).replace('..', '\\').replaceAll('.', '/');
  checkModifiers(modifiers, command, spelling);
  const block = known.block && !(command.blockToEdge && /[/\\]/.test(modifiers));
  const digits = before + after;
  const takesNumber = block ? command.number === 'amount' || command.blockAmount : command.number !== undefined;
  if (digits && !takesNumber) throw new Refusal(`${spelling} does not take a number`);
  const toEdge = modifiers.includes('/') ? 'bottom' : modifiers.includes('\\') ? 'top' : undefined;
  const afterwards = modifiers.includes('+') ? 'show' : modifiers.includes('-') ? 'exclude' : undefined;
  if (toEdge && (block || digits || afterwards)) {
    throw new Refusal(`The / and \\ modifiers go with neither a number, a block command, + nor -`);
  }
  const number = digits ? Number(digits) : undefined;
  return { command, spelling, block, number, retain: modifiers.includes('&'), toEdge, afterwards };
}

/** How a pending command is shown: its modifiers come before its number. */
export function standardForm({ spelling, retain, toEdge, afterwards, number }: TypedCommand): string {
  const edge = toEdge && (toEdge === 'top' ? '\\' : '/');
  return [spelling, retain ? '&' : '', afterwards && (afterwards === 'show' ? '+' : '-'), edge, number].join('');
}
