// ALLOCATE and FREE, which tie the names that EXECIO uses to files.

import { attached } from '../../session/attached';
import { Refusal } from '../../session/message';
import type { Storage } from '../../session/stored';
import { keywordOperands, operandNamed, splitOperands, type KeywordOperand } from '../keyword-operands';
import type { MacroRun, Request } from '../macro';
import { readLines, writeLines } from '../text-files';
import { dataSetNamed } from './data-sets';

export interface OpenFile {
  readonly mode: 'DISKR' | 'DISKRU' | 'DISKW';
  readonly lines: string[];
  /** The index of the next line to read. */
  next: number;
  changed: boolean;
}

export interface Allocation {
  /** With no paths, the lines are kept here, printed or thrown away. */
  readonly kind: 'files' | 'temporary' | 'terminal' | 'dummy';
  readonly paths: readonly string[];
  readonly appends: boolean;
  readonly deletesAtFree: boolean;
  kept: readonly string[];
  open: OpenFile | undefined;
}

/** As in TSO, they outlast the program that made them. */
export const allocationsOf = attached((_owner: Storage) => new Map<string, Allocation>());

const FILE = 'FILE FIL FI F DDNAME DDN DD';
const DATA_SET = 'DATASET DATA DA DSNAME DSN DS PATH';

export async function linesOfAllocation({ storage }: MacroRun, { kind, kept, paths }: Allocation): Promise<string[]> {
  if (kind !== 'files') return [...kept];
  const files = await Promise.all(paths.map((path) => readLines(storage, path)));
  if (files.includes(undefined)) throw new Refusal(`${paths[files.indexOf(undefined)]} does not exist`);
  return files.flatMap((lines) => lines ?? []);
}

export async function closeFile({ storage }: MacroRun, allocation: Allocation): Promise<void> {
  const { open, paths, kind } = allocation;
  allocation.open = undefined;
  if (!open?.changed) return;
  if (paths[0] !== undefined) await writeLines(storage, paths[0], open.lines);
  else if (kind === 'temporary') allocation.kept = open.lines;
}

async function release(run: MacroRun, name: string, deletes?: boolean): Promise<void> {
  const allocation = allocationsOf(run.storage).get(name);
  if (!allocation) return;
  allocationsOf(run.storage).delete(name);
  await closeFile(run, allocation);
  if (deletes ?? allocation.deletesAtFree) for (const path of allocation.paths) await run.storage.host.removeFile(path);
}

/** A member need not exist yet, but its library must. */
async function preparePath(run: MacroRun, name: string, operands: readonly KeywordOperand[]): Promise<string> {
  const { host } = run.storage;
  const { path, library } = await dataSetNamed(run, name);
  const exists = (await host.fileInfo(library ?? path)) !== undefined;
  const opensNew = /OCREAT/i.test(operandNamed(operands, 'PATHOPTS')?.value ?? '');
  const describesNew = operandNamed(operands, 'SPACE SP LIKE') && !operandNamed(operands, 'SHR OLD');
  if (exists && operandNamed(operands, 'NEW')) throw new Refusal(`${library ?? path} exists already`);
  if (exists) return path;
  if (!(operandNamed(operands, 'NEW MOD') ?? (opensNew || describesNew)))
    throw new Refusal(`${library ?? path} does not exist`);
  const directory = Number(operandNamed(operands, 'DIR')?.value) > 0;
  if (library ?? (directory || /^PO/i.test(operandNamed(operands, 'DSORG')?.value ?? '')))
    await host.makeFolder(library ?? path);
  else await host.writeFile(path, []);
  return path;
}

function kindOf(operands: readonly KeywordOperand[], names: readonly string[]): Allocation['kind'] {
  if (operands.some(({ name, value = '' }) => /^(WRITER|SYSOUT)$/.test(name) && /INTRDR/i.test(value)))
    throw new Refusal('The internal reader, INTRDR, has no meaning here');
  if (operandNamed(operands, 'DUMMY') ?? names[0]?.toUpperCase() === "'NULLFILE'") return 'dummy';
  if (operandNamed(operands, 'SYSOUT') ?? names[0] === '*') return 'terminal';
  return names.length === 0 || names[0]?.includes('&&') ? 'temporary' : 'files';
}

/** Returns the file's name, which it makes up if none is given. Space, units and record formats mean nothing here. */
export async function allocate({ macro: { run } }: Request, text: string): Promise<string> {
  const operands = keywordOperands(text);
  const allocations = allocationsOf(run.storage);
  let name = operandNamed(operands, FILE)?.value?.toUpperCase();
  const names = splitOperands(operandNamed(operands, DATA_SET)?.value ?? '');
  if (name === undefined && names.length === 0 && !operandNamed(operands, 'RTDDN'))
    throw new Refusal('It needs FILE(name) or DATASET(name)');
  for (let n = 1; name === undefined; n++) {
    const madeUp = `SYS${`${n}`.padStart(5, '0')}`;
    if (!allocations.has(madeUp)) name = madeUp;
  }
  if (allocations.has(name) && !operandNamed(operands, 'REUSE REUS REU'))
    throw new Refusal(`The file ${name} is in use; add REUSE`);
  const kind = kindOf(operands, names);
  await release(run, name);
  const paths: string[] = [];
  if (kind === 'files') for (const dataSet of names) paths.push(await preparePath(run, dataSet, operands));
  const appends = !!operandNamed(operands, 'MOD') || /OAPPEND/i.test(operandNamed(operands, 'PATHOPTS')?.value ?? '');
  const deletesAtFree = !!operandNamed(operands, 'DELETE DEL');
  allocations.set(name, { kind, paths, appends, deletesAtFree, kept: [], open: undefined });
  return name;
}

export async function free({ macro: { run } }: Request, text: string): Promise<void> {
  const operands = keywordOperands(text);
  const allocations = allocationsOf(run.storage);
  const listed = (names: string): string[] => splitOperands(operandNamed(operands, names)?.value ?? '');
  const names = operandNamed(operands, 'ALL') ? [...allocations.keys()] : listed(FILE).map((it) => it.toUpperCase());
  const missing = names.filter((name) => !allocations.has(name));
  for (const dataSet of listed(DATA_SET)) {
    const { path } = await dataSetNamed(run, dataSet);
    const using = [...allocations].filter(([, { paths }]) => paths.includes(path));
    if (using.length === 0) missing.push(dataSet);
    for (const [name] of using) names.push(name);
  }
  const deletes = operandNamed(operands, 'DELETE DEL')
    ? true
    : operandNamed(operands, 'KEEP CATALOG')
      ? false
      : undefined;
  for (const name of names) await release(run, name, deletes);
  if (missing.length > 0) throw new Refusal(`${missing.join(', ')} is not allocated`);
  if (operands.length === 0) throw new Refusal('It needs FILE(name), DATASET(name) or ALL');
}
