// What the arguments of the page's calls are made of.

import { isAbsolute } from 'node:path';
import * as z from 'zod/mini';

export const nothing = z.tuple([]);
export const text = z.string();
export const path = z.string().check(z.refine(isAbsolute));
export const count = z.int().check(z.nonnegative());
export const bytes = z.instanceof(Uint8Array);
