import type { FileHost } from '../../shared/host';
import { files, startReading } from '../services/files';

/**
 * Starts on a file, so that other threads read it while this one loads the engine. Gives a `readFile` that hands those
 * bytes over if the file has not changed since. What goes wrong here is left for the real reading to report.
 */
export async function readAhead(path: string): Promise<FileHost['readFile']> {
  let early = await startReading(path).catch(() => undefined);
  early?.content.catch(() => undefined);
  return async (wanted) => {
    if (wanted !== path || !early) return files.readFile(wanted);
    const { stamp, content } = early;
    early = undefined;
    const read = await content.catch(() => undefined);
    return read && (await files.fileInfo(path))?.stamp === stamp ? read : files.readFile(path);
  };
}
