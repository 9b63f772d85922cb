import { compactFileManager } from '../../file-manager/primitive';
import { complete } from './completion';
import { excerpt, messageOf, Refusal, suggestion } from '../../session/message';
import { CHARACTER_MAPS } from '../character-map';
import { parseMacro } from '../macro';
import type { Primitive } from '../primitive';
import { CLIPBOARD } from './clipboard';
import { DATES } from './dates';
import { EDITING } from './editing';
import { LOOKUPS } from './lookups';
import { MARKING } from './marking';
import { MOVEMENT } from './movement';
import { PRINT_SCREEN } from './print-screen';
import { penOf, RESHAPING } from './reshaping';
import { ROWS } from './rows';
import { STOPS } from './stops';
import { swap } from './swap';
import { ZOOM } from './zoom';

export const PRIMITIVES: readonly Primitive[] = [
  ...MOVEMENT,
  ...ROWS,
  ...STOPS,
  ...EDITING,
  ...MARKING,
  ...CLIPBOARD,
  ...RESHAPING,
  swap,
  complete,
  compactFileManager,
  ...DATES,
  ...LOOKUPS,
  ...PRINT_SCREEN,
  ...CHARACTER_MAPS,
  ...ZOOM,
];

const byName = new Map(PRIMITIVES.map((primitive) => [primitive.name.toUpperCase(), primitive]));

function checkArgument({ name, argument: kind }: Primitive, argument: string | undefined): void {
  if (kind === 'colour') penOf(argument);
  if (argument === undefined) return;
  if (kind === 'clipboard' && argument === '') throw new Refusal(`(${name}) needs a clipboard's name after its slash`);
  if (!kind || (kind === 'count' && !/^\d{1,7}$/.test(argument)))
    throw new Refusal(`(${name}) takes ${kind ? 'a number' : 'nothing'} after a slash, not ${excerpt(argument)}`);
}

interface Call {
  readonly name: string;
  readonly argument: string | undefined;
}

/** Refuses a name that is no primitive's, and an argument that the primitive does not take. `(PenRed)` is `(Pen/Red)`. */
export function resolvePrimitive(call: Call): { primitive: Primitive; argument: string | undefined } {
  const [, colour] = (call.argument === undefined && /^pen(\w+)$/i.exec(call.name)) || [];
  const { name, argument } = colour ? { name: 'Pen', argument: colour } : call;
  const primitive = byName.get(name.toUpperCase());
  if (!primitive) {
    const names = PRIMITIVES.map((known) => known.name);
    throw new Refusal(`(${excerpt(name)}) is not a primitive${suggestion(name, names)}`);
  }
  checkArgument(primitive, argument);
  return { primitive, argument };
}

/** What is wrong with a keyboard macro, if anything is. */
export function faultOf(macro: string): string | undefined {
  try {
    for (const item of parseMacro(macro).items) if (item.type === 'primitive') resolvePrimitive(item);
    return undefined;
  } catch (error) {
    return messageOf(error).text;
  }
}
