// EXECIO: lines between an allocated file and the stack or a stem.

import { attached } from '../../session/attached';
import { excerpt, messageOf, Refusal } from '../../session/message';
import type { MacroRun, Request } from '../macro';
import { Failed } from '../return-codes';
import { allocationsOf, closeFile, linesOfAllocation, type Allocation, type OpenFile } from './allocations';

const SHAPE = /^(\*|\d+)\s+(DISKRU?|DISKW)\s+([^\s(]+)\s*(\d+)?\s*(?:\(([^)]*)\)?)?$/i;
const END_OF_FILE = 2;

interface Transfer extends Request {
  readonly file: OpenFile;
  /** Infinity for `*`. */
  readonly count: number;
  readonly stem: string | undefined;
  readonly options: readonly string[];
}

/** As in TSO, a file that a program leaves open is closed when it ends. One that can't be written costs no other. */
const closeAtEnd = attached((run: MacroRun) => {
  run.endings.push(async () => {
    const errors: unknown[] = [];
    for (const allocation of allocationsOf(run.storage).values())
      await closeFile(run, allocation).catch((error: unknown) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  });
});

async function open(run: MacroRun, allocation: Allocation, mode: OpenFile['mode']): Promise<OpenFile> {
  const already = allocation.open;
  if (already && already.mode !== mode && !(already.mode === 'DISKRU' && mode === 'DISKW'))
    throw new Refusal(`The file is open for ${already.mode}; close it with FINIS first`);
  if (already) return already;
  if (mode !== 'DISKR' && allocation.paths.length > 1) throw new Refusal("Concatenated files can't be written");
  closeAtEnd(run);
  const [path] = allocation.paths;
  const exists = path === undefined || (await run.storage.host.fileInfo(path)) !== undefined;
  const lines = mode !== 'DISKW' || (allocation.appends && exists) ? await linesOfAllocation(run, allocation) : [];
  return (allocation.open = { mode, lines, next: 0, changed: mode === 'DISKW' });
}

function read({ file, count, stem, options, caller }: Transfer): number {
  const lines = file.lines.slice(file.next, file.next + count);
  file.next += lines.length;
  if (stem !== undefined && count > 0) {
    lines.forEach((line, i) => caller.set(`${stem}${i + 1}`, line));
    caller.set(`${stem}0`, `${lines.length}`);
  } else if (!options.includes('SKIP'))
    for (const line of lines) caller.stack[options.includes('LIFO') ? 'push' : 'queue'](line);
  return count !== Infinity && lines.length < count ? END_OF_FILE : 0;
}

/** With `*` it stops at an empty line, a variable that has no value, or the end of the stack. */
function linesToWrite({ count, stem, caller }: Transfer): string[] {
  const lines: string[] = [];
  while (lines.length < count) {
    const name = `${stem}${lines.length + 1}`;
    const line = stem === undefined ? caller.stack.pull() : caller.get(name);
    if (count === Infinity && !line) break;
    if (line === undefined && stem === undefined) throw new Refusal(`The stack has only ${lines.length} lines`);
    lines.push(line ?? name.toUpperCase());
  }
  return lines;
}

async function write(transfer: Transfer, { kind }: Allocation): Promise<number> {
  const { file, macro } = transfer;
  const lines = linesToWrite(transfer);
  if (kind === 'terminal') await macro.terminal.write(lines.map((line) => `${line}\n`).join(''));
  else if (file.mode === 'DISKW') for (const line of lines) file.lines.push(line);
  else if (lines[0] !== undefined) {
    if (lines.length > 1 || file.next === 0) throw new Refusal('Under DISKRU only the line last read can be written');
    [file.lines[file.next - 1], file.changed] = [lines[0], true];
  }
  return 0;
}

async function transferLines(request: Request, text: string): Promise<number> {
  const { run } = request.macro;
  const [, count, typedMode, name, start, list = ''] = SHAPE.exec(text) ?? [];
  if (name === undefined) throw new Refusal('It takes a count or *, DISKR, DISKRU or DISKW, and a file');
  const mode = typedMode?.toUpperCase() as OpenFile['mode'];
  const options: string[] = list.toUpperCase().match(/\S+/g) ?? [];
  if (options.at(-1) === 'STEM' && options.at(-2) !== 'STEM') throw new Refusal('STEM needs the name of a stem');
  const stem = options.includes('STEM') ? options.splice(options.indexOf('STEM'), 2)[1] : undefined;
  const wrong = options.find((it) => !['FINIS', 'OPEN', 'FIFO', 'LIFO', 'SKIP'].includes(it));
  if (wrong !== undefined) throw new Refusal(`${excerpt(wrong)} is not an option`);
  const allocation = allocationsOf(run.storage).get(name.toUpperCase());
  if (!allocation) throw new Refusal(`The file ${name.toUpperCase()} is not allocated`);
  // Closing a file that is not open must not empty it.
  if (Number(count) === 0 && !options.includes('OPEN') && options.includes('FINIS'))
    return closeFile(run, allocation).then(() => 0);
  const file = await open(run, allocation, mode);
  if (start !== undefined && mode !== 'DISKW') file.next = Math.max(0, Number(start) - 1);
  const transfer = { ...request, file, count: count === '*' ? Infinity : Number(count), stem, options };
  const rc = mode === 'DISKW' ? await write(transfer, allocation) : read(transfer);
  if (options.includes('FINIS')) await closeFile(run, allocation);
  return rc;
}

export function execio(request: Request, text: string): Promise<number> {
  return transferLines(request, text).catch((error: unknown) => {
    throw new Failed(20, messageOf(error).text);
  });
}
