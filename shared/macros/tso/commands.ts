// ADDRESS TSO, over local files. The interpreter itself has the stack's commands.

import type { Awaitable, CommandResult } from '../../rexx/system';
import { excerpt, messageOf, Refusal } from '../../session/message';
import { runAsCommand } from '../exits';
import { keywordOperands, operandNamed, splitOperands, splitVerb } from '../keyword-operands';
import { sourceOf } from '../library';
import type { Request } from '../macro';
import { Failed, resultOf } from '../return-codes';
import { bySpelling } from '../spellings';
import { readLines } from '../text-files';
import { allocate, allocationsOf, free } from './allocations';
import { dataSetNamed, memberName } from './data-sets';
import { execio } from './execio';
import { NOT_FOUND, output, tell } from './messages';

/** Gives the return code, or nothing for 0. What it throws is printed, and gives 12 unless it is `Failed`. */
type TsoCommand = (request: Request, operands: string) => Awaitable<number | void>;

async function existing({ macro: { run } }: Request, name: string | undefined, rc = 12): Promise<string> {
  const { path } = await dataSetNamed(run, name ?? '');
  if (!(await run.storage.host.fileInfo(path))) throw new Failed(rc, `${path} does not exist`);
  return path;
}

const deleteFiles: TsoCommand = async (request, operands) => {
  const { host } = request.macro.run.storage;
  const [first] = keywordOperands(operands);
  for (const name of first?.name === '' ? splitOperands(first.value ?? '') : [first?.raw]) {
    const path = await existing(request, name, 8);
    if ((await host.fileInfo(path))?.kind !== 'file')
      throw new Failed(8, `${path} is a folder; only files are deleted`);
    await host.removeFile(path);
  }
};

const rename: TsoCommand = async (request, operands) => {
  const { run } = request.macro;
  const [old, wanted = ''] = splitOperands(operands);
  const from = await existing(request, old);
  const { path } = await dataSetNamed(run, wanted.startsWith('(') ? run.storage.paths.folder(from) + wanted : wanted);
  if (await run.storage.host.fileInfo(path)) throw new Refusal(`${path} exists already`);
  await run.storage.host.renameFile(from, path);
};

/** The layout is TSO's, since programs read it back through OUTTRAP. */
const listDataSet: TsoCommand = async (request, text) => {
  const { host } = request.macro.run.storage;
  const [name, ...operands] = keywordOperands(text);
  const path = await existing(request, name?.raw, 8);
  const isLibrary = (await host.fileInfo(path))?.kind === 'folder';
  const facts = `  VB    255   32760   ${isLibrary ? 'PO' : 'PS'}`;
  const heading = [path, '--RECFM-LRECL-BLKSIZE-DSORG', facts, '--VOLUMES--', '  LOCAL'];
  if (!isLibrary || !operandNamed(operands, 'MEMBERS MEMBER MEM M')) return output(request, heading);
  const members = (await host.listNames(path)).filter((it) => !it.startsWith('.')).map((it) => `  ${memberName(it)}`);
  return output(request, [...heading, '--MEMBERS--', ...members.sort()]);
};

const listAllocations: TsoCommand = (request) =>
  output(request, [
    '--DDNAME---DISP--',
    ...[...allocationsOf(request.macro.run.storage)].flatMap(([name, { kind, paths }]) =>
      (paths.length > 0 ? paths : [kind.toUpperCase()]).flatMap((it, i) => [it, `  ${(i ? '' : name).padEnd(8)} KEEP`]),
    ),
  ]);

const exec: TsoCommand = async (request, operands) => {
  const { storage } = request.macro.run;
  const [name, ...others] = splitOperands(operands);
  const path = await existing(request, name);
  const source = sourceOf(memberName(storage.paths.name(path)).toUpperCase(), (await readLines(storage, path)) ?? []);
  const text = (others.find((it) => it.startsWith("'")) ?? '').slice(1, -1).replaceAll("''", "'");
  return runAsCommand(request, source, text);
};

const COMMANDS = bySpelling<TsoCommand>({
  'ALLOCATE ALLOC': (request, operands) => allocate(request, operands).then(() => 0),
  'FREE UNALLOC': free,
  EXECIO: execio,
  'DELETE DEL': deleteFiles,
  'RENAME REN': rename,
  'LISTDS LISTD': listDataSet,
  'LISTALC LISTA': listAllocations,
  'EXEC EX': exec,
  'CLEAR CLS CLRSCRN': ({ macro }) => macro.terminal.clear(),
});

/** A name that is no command runs the program of that name in the macro folders. */
function implicitExec(verb: string): TsoCommand {
  return async (request, operands) => {
    const source = await request.macro.run.find(verb.replace(/^%/, ''));
    if (!source) throw new Failed(NOT_FOUND, 'it is neither a macro nor a TSO command that has a meaning here');
    return runAsCommand(request, source, operands);
  };
}

export async function tso(command: string, request: Request): Promise<CommandResult> {
  const [verb, operands] = splitVerb(command);
  if (command.trim() === '') return resultOf(0);
  try {
    return resultOf((await (COMMANDS.get(verb) ?? implicitExec(verb))(request, operands)) ?? 0);
  } catch (error) {
    const rc = error instanceof Failed ? error.rc : 12;
    if (request.macro.run.stopped) return { rc, stop: true };
    await tell(request, `${excerpt(verb || command)}: ${messageOf(error).text}`);
    return resultOf(rc);
  }
}
