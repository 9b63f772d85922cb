import { attached } from './attached';
import type { Workspace } from './workspace';

/** The SET variables, by their names in upper case. */
export const variablesOf = attached<Workspace, Map<string, string>>(() => new Map());
