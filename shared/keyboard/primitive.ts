import type { EditContext, Outcome } from '../commands/command';

export interface KeyContext extends EditContext {
  /** What follows the slash, as in `(Paste/name)`. */
  readonly argument: string | undefined;
}

/** Something that a key can do, other than a command. */
export interface Primitive {
  readonly name: string;
  readonly summary: string;
  /** What may follow a slash. Without it, nothing may. */
  readonly argument?: 'count' | 'clipboard' | 'colour';
  /** Otherwise the selection ends once it has run. */
  readonly keepsSelection?: boolean;
  run(context: KeyContext): Promise<Outcome> | Outcome;
}

export function countOf({ argument }: KeyContext): number {
  return argument === undefined ? 1 : Number(argument);
}
