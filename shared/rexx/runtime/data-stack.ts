import { rexxError } from '../errors';
import { ENTRY_COST, MAX_COLLECTION } from '../limits';
import type { Stack } from '../system';
import { upper } from '../values';

const MAX_BUFFERS = 100_000;

/** Lines leave from the end of `top`; `bottom` holds the queued ones, oldest first. */
interface Buffer {
  top: string[];
  bottom: string[];
}

/** What one NEWSTACK makes. Buffer 0 always exists. */
interface Level {
  readonly buffers: Buffer[];
  size: number;
}

const newBuffer = (): Buffer => ({ top: [], bottom: [] });
const newLevel = (): Level => ({ buffers: [newBuffer()], size: 0 });
const sizeOf = (buffer: Buffer): number => buffer.top.length + buffer.bottom.length;

export class DataStack implements Stack {
  private level = newLevel();
  private readonly hidden: Level[] = [];
  private characters = 0;

  get size(): number {
    return this.level.size;
  }

  private get newest(): Buffer {
    return this.level.buffers.at(-1)!;
  }

  push(line: string): void {
    this.count(line, 1);
    this.newest.top.push(line);
  }

  queue(line: string): void {
    this.count(line, 1);
    this.newest.bottom.push(line);
  }

  pull(): string | undefined {
    if (this.size === 0) return undefined;
    while (sizeOf(this.newest) === 0) this.level.buffers.pop();
    const buffer = this.newest;
    if (buffer.top.length === 0) [buffer.top, buffer.bottom] = [buffer.bottom.reverse(), buffer.top];
    const line = buffer.top.pop()!;
    this.count(line, -1);
    return line;
  }

  /** Runs one of TSO/E's stack commands and gives its RC; undefined if `command` is none of them. */
  command(command: string): number | undefined {
    const found = /^ *(newstack|delstack|qstack|makebuf|dropbuf|qbuf|qelem)(?: (.*))?$/i.exec(command);
    if (!found) return undefined;
    const { buffers } = this.level;
    switch (upper(found[1]!)) {
      case 'NEWSTACK':
        this.checkRoom(this.hidden.length);
        this.hidden.push(this.level);
        this.level = newLevel();
        return 0;
      case 'DELSTACK':
        this.dropBuffers('0');
        this.level = this.hidden.pop() ?? this.level;
        return 0;
      case 'QSTACK':
        return this.hidden.length + 1;
      case 'MAKEBUF':
        this.checkRoom(buffers.length);
        return buffers.push(newBuffer()) - 1;
      case 'DROPBUF':
        return this.dropBuffers(found[2]?.trim() || `${buffers.length - 1}`);
      case 'QBUF':
        return buffers.length - 1;
      default:
        return buffers.length > 1 ? sizeOf(this.newest) : 0;
    }
  }

  private dropBuffers(first: string): number {
    const { buffers } = this.level;
    if (!/^\d+$/.test(first)) return 1;
    if (Number(first) >= buffers.length) return 2;
    for (const { top, bottom } of buffers.splice(Number(first))) {
      for (const line of top.concat(bottom)) this.count(line, -1);
    }
    if (buffers.length === 0) buffers.push(newBuffer());
    return 0;
  }

  private checkRoom(count: number): void {
    if (count >= MAX_BUFFERS) throw rexxError(5, 1, 'there are too many stacks or buffers');
  }

  private count(line: string, change: 1 | -1): void {
    const characters = this.characters + change * (line.length + ENTRY_COST);
    if (characters > MAX_COLLECTION) throw rexxError(5, 1, 'the data stack holds too much');
    this.characters = characters;
    this.level.size += change;
  }
}
