// A Hercules printer as a file that grows. Reading a socket printer uses its text up, so that is added to a file too.

import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Link } from '../../../shared/jobs/job-host';
import { safeFileName } from '../../../shared/session/paths';
import { PrintedText } from './printed-text';
import { JobFault, maskPasswords, openSocket } from './system';

/** What socket printers have printed, by its path, and the connections that fill each. */
const captures = new Map<string, PrintedText>();
const connections = new Map<PrintedText, Promise<void>>();

/** Text is held back until its line has ended, so that no password escapes masking by arriving in two pieces. */
const LONGEST_LINE = 64 * 1024;

async function capture(link: Link, printed: PrintedText): Promise<void> {
  await mkdir(dirname(printed.path), { recursive: true });
  const append = (text: string): void => printed.append(maskPasswords(text));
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
    connections.delete(printed);
    if (held !== '') keep(held.length);
  });
}

export class Printer {
  private constructor(
    private readonly link: Link,
    readonly text: PrintedText,
  ) {}

  static of(link: Link, home: string): Printer | undefined {
    const { host, printerPort, printerFile } = link;
    if (printerPort === 0) return printerFile === '' ? undefined : new Printer(link, new PrintedText(printerFile));
    const path = join(home, 'jobs', `printer-${safeFileName(host.replaceAll('.', '-'))}-${printerPort}.txt`);
    const text = captures.get(path) ?? new PrintedText(path);
    captures.set(path, text);
    return new Printer(link, text);
  }

  /** Connects to a socket printer, unless that has been done. Gives the offset of whatever is printed next. */
  async mark(): Promise<number> {
    const { link, text } = this;
    if (link.printerPort !== 0) {
      const connection = connections.get(text) ?? capture(link, text);
      connections.set(text, connection);
      await connection.catch((error: unknown) => {
        connections.delete(text);
        throw error;
      });
    }
    return text.end();
  }
}
