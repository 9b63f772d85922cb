import { attached } from './attached';
import type { Workspace } from './workspace';

/** Something that the editor keeps about a file, such as its STATE. BACKUP and RESTORE take it along. */
export interface Companion {
  /** Follows the name of a backup: `.STATE`. */
  readonly suffix: string;
  /** What is kept about the file at `path`, if anything. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Undefined means that nothing is to be kept. */
  write(path: string, content: Uint8Array | undefined): Promise<void>;
}

export const companionsOf = attached<Workspace, Companion[]>(() => []);
