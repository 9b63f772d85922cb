// The kinds of field that stored files have, each with its factory value.

import * as z from 'zod/mini';

type Field<T> = z.ZodMiniDefault<z.ZodMiniType<T>>;

export function onOff(factory: boolean): Field<boolean> {
  return z._default(z.boolean(), factory);
}

export function text(factory: string, pattern = /^/): Field<string> {
  return z._default(z.string().check(z.regex(pattern)), factory);
}

export function whole(factory: number, least = 0, most = Number.MAX_SAFE_INTEGER): Field<number> {
  return z._default(z.int().check(z.gte(least), z.lte(most)), factory);
}

/** Null, the factory value, means no limit. */
export function limit(least: number): Field<number | null> {
  return z._default(z.nullable(z.int().check(z.gte(least))), null);
}

/** The first is the factory value. */
export function oneOf<const T extends string>(...choices: [T, ...T[]]): Field<T> {
  return z._default(z.literal(choices) as z.ZodMiniType<T>, choices[0] as never);
}
