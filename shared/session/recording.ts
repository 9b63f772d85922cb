import { attached } from './attached';
import type { Workspace } from './workspace';

/** While (Record) is on, `macro` holds the keys so far, in the macro language. */
export const recordingOf = attached<Workspace, { macro?: string }>(() => ({}));
