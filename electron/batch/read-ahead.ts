// The first file is read by another thread while this one loads the program.

import { resolve } from 'node:path';
import type { FileHost } from '../../shared/host';
import { type Reading, startReading } from '../services/reading';
import { readOptions } from './options';

export interface EarlyReading extends Reading {
  readonly path: string;
}

/** What goes wrong here is left for the program to report. */
export async function readAhead(args: string[]): Promise<EarlyReading | undefined> {
  try {
    const name = readOptions(args).files[0]?.name ?? '-';
    const path = resolve(name);
    const reading = name === '-' ? undefined : await startReading(path);
    reading?.content.catch(() => undefined);
    return reading && { ...reading, path };
  } catch {
    return undefined;
  }
}

/** Gives a `readFile` that hands the early bytes over once, if the file has not changed since. */
export function readingAfter(files: FileHost, reading: EarlyReading | undefined): FileHost['readFile'] {
  let early = reading;
  return async (path) => {
    if (path !== early?.path) return files.readFile(path);
    const { stamp, content } = early;
    early = undefined;
    const read = await content.catch(() => undefined);
    return read && (await files.fileInfo(path))?.stamp === stamp ? read : files.readFile(path);
  };
}
