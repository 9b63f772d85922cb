// VGET, VPUT and VERASE. The shared pool lasts as long as the editor runs, and the profile pool is stored.

import * as z from 'zod/mini';
import { attached } from '../../session/attached';
import { excerpt, Refusal } from '../../session/message';
import { Stored, type Storage } from '../../session/stored';
import type { Request } from '../macro';
import { ISPF_VARIABLES } from '../tso/system-facts';

const FORMAT = { version: 1, schema: z.object({ variables: z._default(z.record(z.string(), z.string()), {}) }) };
const NOT_FOUND = 8;

const sharedOf = attached((_owner: Storage) => new Map<string, string>());
const profileOf = attached((storage: Storage) => Stored.open(storage, ['macro-variables.json'], FORMAT));

function namesAndPool(operands: string, pools: readonly string[]): { names: string[]; pool: string } {
  const text = operands.toUpperCase().trim();
  const [, list, single, rest = ''] = /^(?:\(([^)]*)\)?|([^\s,]+))[\s,]*(.*)$/s.exec(text) ?? [];
  const names = (list ?? single ?? '').match(/[^\s,]+/g) ?? [];
  if (names.length === 0) throw new Refusal('It needs the names of variables');
  if (rest !== '' && !pools.includes(rest)) throw new Refusal(`${excerpt(rest)} is not ${pools.join(' or ')}`);
  return { names, pool: rest || 'ASIS' };
}

const POOLS = ['ASIS', 'SHARED', 'PROFILE'];

/** A variable of ISPF's, from the pools in their order or else from the system. */
export async function pooledValue(
  { macro: { run } }: Pick<Request, 'macro'>,
  name: string,
  pool = 'ASIS',
): Promise<string | undefined> {
  const shared = pool === 'PROFILE' ? undefined : sharedOf(run.storage).get(name);
  const stored = shared ?? (pool === 'SHARED' ? undefined : (await profileOf(run.storage)).value.variables[name]);
  return stored ?? ISPF_VARIABLES[name]?.(run).toString();
}

export async function vget(request: Request, operands: string): Promise<number> {
  const { names, pool } = namesAndPool(operands, POOLS);
  let rc = 0;
  for (const name of names) {
    if (pool === 'PROFILE') sharedOf(request.macro.run.storage).delete(name);
    const value = await pooledValue(request, name, pool);
    request.caller.set(name, value ?? '');
    if (value === undefined) rc = NOT_FOUND;
  }
  return rc;
}

export async function vput({ macro: { run }, caller }: Request, operands: string): Promise<number> {
  const { names, pool } = namesAndPool(operands, POOLS);
  const [shared, profile] = [sharedOf(run.storage), await profileOf(run.storage)];
  const changes: Record<string, string> = {};
  for (const name of names) {
    const [value, stored] = [caller.get(name), profile.value.variables[name]];
    if (value === undefined) continue;
    if (pool === 'PROFILE') shared.delete(name);
    if (pool === 'SHARED' || (pool === 'ASIS' && (shared.has(name) || stored === undefined))) shared.set(name, value);
    else if (value !== stored) changes[name] = value;
  }
  if (Object.keys(changes).length > 0) await profile.change({ variables: { ...profile.value.variables, ...changes } });
  return names.some((name) => caller.get(name) === undefined) ? NOT_FOUND : 0;
}

export async function verase({ macro: { run } }: Request, operands: string): Promise<number> {
  const { names, pool } = namesAndPool(operands, [...POOLS, 'BOTH']);
  const profile = await profileOf(run.storage);
  const { variables } = profile.value;
  const unshared = names.filter((name) => pool !== 'PROFILE' && sharedOf(run.storage).delete(name));
  const erased = names.filter(
    (name) => name in variables && pool !== 'SHARED' && !(pool === 'ASIS' && unshared.includes(name)),
  );
  const kept = Object.entries(variables).filter(([name]) => !erased.includes(name));
  if (erased.length > 0) await profile.change({ variables: Object.fromEntries(kept) });
  return names.every((name) => unshared.includes(name) || erased.includes(name)) ? 0 : NOT_FOUND;
}
