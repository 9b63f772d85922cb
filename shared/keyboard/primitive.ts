import type { Context, EditContext, Outcome } from '../commands/command';
import type { FormTab } from '../screen/form-tab';

interface Argument {
  /** What follows the slash, as in `(Paste/name)`. */
  readonly argument: string | undefined;
}

export type KeyContext = Context & Argument;
export type EditKey = EditContext & Argument;
export type FormKey = Context<FormTab> & Argument;

type Action<Key> = (key: Key) => Promise<Outcome> | Outcome;

/** Something that a key can do, other than a command. In a tab for which it has no action it is refused. */
export interface Primitive {
  readonly name: string;
  readonly summary: string;
  /** What may follow a slash. Without it, nothing may. */
  readonly argument?: 'count' | 'clipboard' | 'colour';
  /** Otherwise the selection ends once it has run. */
  readonly keepsSelection?: boolean;
  /** Power typing ignores it, since the cursor must stay in the model line's text. */
  readonly leavesLine?: boolean;
  /** What it types, for a primitive that only types text. `~K(name)` on the command line stands for this. */
  readonly text?: () => string;
  readonly inEdit?: Action<EditKey>;
  readonly inForm?: Action<FormKey>;
  /** For any tab that has no action of its own. */
  readonly run?: Action<KeyContext>;
}

export function countOf({ argument }: Argument): number {
  return argument === undefined ? 1 : Number(argument);
}
