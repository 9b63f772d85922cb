// A Hercules printer as a file that grows. Reading a socket printer uses its text up, so that is added to a file too.

import { appendFileSync } from 'node:fs';
import { mkdir, open, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Link } from '../../../shared/jobs/job-host';
import { safeFileName } from '../../../shared/session/paths';
import { JobFault, maskPasswords, MOST_BYTES, openSocket, tooLarge } from './system';

/** The connections to socket printers, by the file that each fills. */
const connections = new Map<string, Promise<void>>();

/** Text is held back until its line has ended, so that no password escapes masking by arriving in two pieces. */
const LONGEST_LINE = 64 * 1024;

async function capture(link: Link, path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const append = (text: string): void => appendFileSync(path, maskPasswords(text), { encoding: 'latin1', mode: 0o600 });
  append('');
  const socket = await openSocket({ ...link, port: link.printerPort }).catch(({ message }: Error) => {
    throw new JobFault(`the printer at ${message}`);
  });
  let held = '';
  const keep = (length: number): void => {
    try {
      append(held.slice(0, length));
      held = held.slice(length);
    } catch {
      // With the connection gone Hercules keeps the rest, and the next look at the printer reports the cause.
      socket.destroy();
    }
  };
  socket.setEncoding('latin1').unref();
  socket.on('data', (piece: string) => {
    held += piece;
    keep(held.length > LONGEST_LINE ? held.length : Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\f')) + 1);
  });
  socket.on('close', () => {
    connections.delete(path);
    if (held !== '') keep(held.length);
  });
}

export class Printer {
  private constructor(
    private readonly link: Link,
    private readonly path: string,
  ) {}

  static of(link: Link, home: string): Printer | undefined {
    const { host, printerPort, printerFile } = link;
    if (printerPort === 0) return printerFile === '' ? undefined : new Printer(link, printerFile);
    return new Printer(
      link,
      join(home, 'jobs', `printer-${safeFileName(host.replaceAll('.', '-'))}-${printerPort}.txt`),
    );
  }

  /** Connects to a socket printer, unless that has been done. Gives the offset of whatever is printed next. */
  async mark(): Promise<number> {
    const { link, path } = this;
    if (link.printerPort !== 0) {
      const connection = connections.get(path) ?? capture(link, path);
      connections.set(path, connection);
      await connection.catch((error: unknown) => {
        connections.delete(path);
        throw error;
      });
    }
    return this.size();
  }

  /** One character for each byte. Hercules empties its file when it opens it again, and then `from` becomes 0. */
  async read(offset: number): Promise<{ text: string; from: number }> {
    const size = await this.size();
    const from = size < offset ? 0 : offset;
    if (size === from) return { text: '', from };
    if (size - from > MOST_BYTES) throw tooLarge();
    const file = await open(this.path);
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(size - from), 0, size - from, from)
      .finally(() => file.close());
    return { text: buffer.toString('latin1', 0, bytesRead), from };
  }

  /** The file may not exist before the first line. */
  private async size(): Promise<number> {
    const found = await stat(this.path).catch(() => undefined);
    if (found && !found.isFile()) throw new JobFault(`the printer's ${this.path} is not a file`);
    return found?.size ?? 0;
  }
}
