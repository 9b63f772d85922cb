import { FACTORY_KEYS, FACTORY_SINGLE_KEYS } from './factory-keys';
import { isMouse, spellChord } from './layout';

type ByChord<T> = Readonly<Record<string, T>>;

/** Only what differs from the factory's. */
export interface UserKeys {
  readonly keys: ByChord<string>;
  /** Whether a key repeats while it is held. */
  readonly repeats: ByChord<boolean>;
  /** Whether a mouse button moves the cursor before its macro plays. */
  readonly movesCursor: ByChord<boolean>;
}

const PASSTHRU = /^\s*(\(\s*passthru\s*\))?\s*$/i;
const ONLY_ENTER = /^\s*(<[^<>]*>)?\s*\(\s*enter\s*\)\s*$/i;

function changed<T>(values: ByChord<T>, chord: string, value: T, factory: T): ByChord<T> {
  const { [chord]: _, ...others } = values;
  return value === factory ? others : { ...others, [chord]: value };
}

function respelt<T>(values: ByChord<T>): ByChord<T> {
  return Object.fromEntries(Object.entries(values).map(([chord, value]) => [spellChord(chord), value]));
}

const switchOf = (chord: string): 'movesCursor' | 'repeats' => (isMouse(chord) ? 'movesCursor' : 'repeats');

/** What every chord does. It is a value: a change makes another. */
export class Bindings {
  static readonly FACTORY = new Bindings({ keys: {}, repeats: {}, movesCursor: {} });

  private constructor(readonly user: UserKeys) {}

  static of({ keys, repeats, movesCursor }: UserKeys): Bindings {
    return new Bindings({ keys: respelt(keys), repeats: respelt(repeats), movesCursor: respelt(movesCursor) });
  }

  /** Undefined for a chord that is left to type its character. */
  definition(chord: string): string | undefined {
    const definition = this.user.keys[chord] ?? FACTORY_KEYS[chord] ?? '';
    return PASSTHRU.test(definition) ? undefined : definition;
  }

  /** For a key, whether it repeats. For a mouse button, whether it moves the cursor. */
  isAutomatic(chord: string): boolean {
    return this.user[switchOf(chord)][chord] ?? !FACTORY_SINGLE_KEYS.includes(chord);
  }

  /** Every chord that has a macro, the factory's first. */
  get mapped(): [chord: string, definition: string][] {
    return Object.entries({ ...FACTORY_KEYS, ...this.user.keys }).filter(([, macro]) => !PASSTHRU.test(macro));
  }

  get hasEnter(): boolean {
    return this.mapped.some(([chord, definition]) => !isMouse(chord) && ONLY_ENTER.test(definition));
  }

  withDefinition(chord: string, definition: string): Bindings {
    const stored = PASSTHRU.test(definition) ? '(Passthru)' : definition;
    const keys = changed(this.user.keys, chord, stored, FACTORY_KEYS[chord] ?? '(Passthru)');
    return new Bindings({ ...this.user, keys });
  }

  withAutomatic(chord: string, automatic: boolean): Bindings {
    const name = switchOf(chord);
    const values = changed(this.user[name], chord, automatic, Bindings.FACTORY.isAutomatic(chord));
    return new Bindings({ ...this.user, [name]: values });
  }

  withFactory(chord: string): Bindings {
    const { FACTORY } = Bindings;
    return this.withDefinition(chord, FACTORY.definition(chord) ?? '').withAutomatic(chord, FACTORY.isAutomatic(chord));
  }
}
