// TSO/E's external functions.

import { RexxError } from '../../rexx/errors';
import { excerpt, messageOf } from '../../session/message';
import { characterCount } from '../../text/columns';
import { keywordOperands, operandNamed, splitOperands, splitVerb } from '../keyword-operands';
import type { MacroFunction, Request } from '../macro';
import { runInShell } from '../shell-command';
import { linesOf, readLines } from '../text-files';
import { allocate, allocationsOf, free } from './allocations';
import { dataSetNamed } from './data-sets';
import { output, printingOf, store } from './messages';
import { julian, MVSVARS, SYSVARS, userOf } from './system-facts';

const wrongCall = (cause: string): RexxError => new RexxError(40, 0, cause);

function onOff(name: string, key: 'messages' | 'prompts'): MacroFunction {
  return ([typed = ''], { macro }) => {
    const printing = printingOf(macro);
    const [old, wanted] = [printing[key], typed.trim().toUpperCase()];
    if (!['', 'ON', 'OFF'].includes(wanted)) throw wrongCall(`${name} takes ON or OFF, not ${excerpt(typed)}`);
    if (wanted !== '') printing[key] = wanted === 'ON';
    return old ? 'ON' : 'OFF';
  };
}

const outtrap: MacroFunction = ([typed, max = '*', concat = 'CONCAT', skip = '0'], { macro, caller }) => {
  const printing = printingOf(macro);
  const stem = typed?.trim().toUpperCase();
  if (stem === undefined) return printing.trap?.stem ?? 'OFF';
  printing.trap = undefined;
  if (stem === 'OFF') return stem;
  const most = ['*', ''].includes(max.trim()) ? 999_999_999 : Number(max);
  if (!(most >= 0 && Number(skip) >= 0)) throw wrongCall('OUTTRAP takes a number of lines, or *');
  const concatenates = concat.trim().toUpperCase() !== 'NOCONCAT';
  printing.trap = { stem, most, concatenates, skip: Number(skip), skipped: 0, trapped: 0 };
  store(printing.trap, caller, []);
  const facts = { MAX: most, SKIPAMT: Number(skip), CON: concatenates ? 'CONCAT' : 'NOCONCAT' };
  for (const [tail, value] of Object.entries(facts)) caller.set(stem + tail, `${value}`);
  return stem;
};

const sysdsn: MacroFunction = async ([name = ''], { macro: { run } }) => {
  if (name.replaceAll("'", '').trim() === '') return 'MISSING DATASET NAME';
  const { host } = run.storage;
  try {
    const { path, library } = await dataSetNamed(run, name);
    const found = await host.fileInfo(library ?? path);
    if (!found) return 'DATASET NOT FOUND';
    if (library === undefined) return 'OK';
    if (found.kind !== 'folder') return 'MEMBER SPECIFIED, BUT DATASET IS NOT PARTITIONED';
    return (await host.fileInfo(path)) ? 'OK' : 'MEMBER NOT FOUND';
  } catch {
    return 'ERROR PROCESSING REQUESTED DATASET';
  }
};

/** A text file has no record length, so it is given that of its longest line, and at least a card's. */
async function describeDataSet(
  { macro: { run } }: Request,
  text: string,
): Promise<Record<string, unknown> | undefined> {
  const { storage } = run;
  const [name = '', ...options] = splitOperands(text);
  const byFile = options.some((it) => it.toUpperCase() === 'FILE');
  const named = byFile || name === '' ? undefined : await dataSetNamed(run, name);
  const path = byFile ? allocationsOf(storage).get(name.toUpperCase())?.paths[0] : (named?.library ?? named?.path);
  const found = path === undefined ? undefined : await storage.host.fileInfo(path);
  if (path === undefined || !found) return undefined;
  const isLibrary = found.kind === 'folder';
  const lines = isLibrary ? [] : ((await readLines(storage, path)) ?? []);
  const lrecl = lines.reduce((most, line) => Math.max(most, characterCount(line)), 80);
  const blocks = Math.ceil(found.size / lrecl);
  return {
    DSNAME: path,
    VOLUME: 'LOCAL',
    UNIT: 'DISK',
    DSORG: isLibrary ? 'PO' : 'PS',
    RECFM: 'VB',
    LRECL: lrecl,
    BLKSIZE: lrecl,
    KEYLEN: 0,
    UNITS: 'BLOCK',
    ALLOC: blocks,
    USED: blocks,
    PRIMARY: blocks,
    SECONDS: 0,
    EXTENTS: 1,
    DSSMS: isLibrary ? 'PDS' : 'SEQ',
    // A file tells only when it was last written.
    ...Object.fromEntries(['CREATE', 'REFDATE'].map((it) => [it, julian(new Date(found.modified)).replace('.', '/')])),
    ...Object.fromEntries(['DATACLASS', 'STORCLASS', 'MGMTCLASS'].map((it) => [it, ''])),
    MEMBERS: isLibrary ? (await storage.host.listNames(path)).length : '',
  };
}

const listdsi: MacroFunction = async ([text = ''], request) => {
  const facts = await describeDataSet(request, text);
  const trouble = facts ? '' : `${text} does not exist`;
  const all = { ...facts, REASON: facts ? '0000' : '0005', MSGLVL1: trouble, MSGLVL2: trouble };
  for (const [name, value] of Object.entries(all)) request.caller.set(`SYS${name}`, `${value}`);
  return facts ? '0' : '16';
};

function lookingUp(name: string, facts: typeof SYSVARS): MacroFunction {
  return ([typed = '', symbol = ''], { macro }) => {
    const wanted = typed.trim().toUpperCase();
    if (wanted === 'SYSNEST') return macro.level > 1 ? 'YES' : 'NO';
    if (wanted === 'SYSICMD') return macro.source.name;
    if (wanted === 'SYMDEF') return `${facts[symbol.toUpperCase()]?.(macro.run) ?? ''}`;
    const fact = facts[wanted];
    if (!fact) throw wrongCall(`${name}('${excerpt(wanted)}') has no meaning here`);
    return `${fact(macro.run)}`;
  };
}

const bpxwdyn: MacroFunction = async ([command = ''], request) => {
  const [verb, text] = splitVerb(command);
  try {
    if (verb === 'FREE') return await free(request, text).then(() => '0');
    if (verb !== 'ALLOC') throw wrongCall(`BPXWDYN's ${excerpt(verb)} has no meaning here`);
    const name = await allocate(request, text);
    const variable = operandNamed(keywordOperands(text), 'RTDDN')?.value;
    if (variable) request.caller.set(variable, name);
    return '0';
  } catch (error) {
    if (error instanceof RexxError) throw error;
    request.caller.set('S99MSG.0', '1');
    request.caller.set('S99MSG.1', messageOf(error).text);
    return '4';
  }
};

function stemLines({ caller }: Request, name = ''): string[] | undefined {
  if (name.toUpperCase() === 'STACK') return Array.from({ length: caller.stack.size }, () => caller.stack.pull() ?? '');
  if (!name.endsWith('.')) return undefined;
  return Array.from({ length: Number(caller.get(`${name}0`)) || 0 }, (_, i) => caller.get(`${name}${i + 1}`) ?? '');
}

async function deliver(request: Request, lines: readonly string[], name = ''): Promise<void> {
  const { caller } = request;
  if (name.toUpperCase() === 'STACK') for (const line of lines) caller.stack.queue(line);
  else if (name.endsWith('.')) [`${lines.length}`, ...lines].forEach((line, i) => caller.set(`${name}${i}`, line));
  else await output(request, lines);
}

const bpxwunix: MacroFunction = async ([command = '', input, out, errors, variables], request) => {
  const dd = [input, out, errors].find((it) => /^DD:/i.test(it ?? ''));
  if (dd !== undefined) throw wrongCall(`BPXWUNIX takes a stem or STACK here, not ${dd}`);
  const settings = (stemLines(request, variables) ?? []).map((it) => it.split(/=(.*)/s, 2) as [string, string]);
  const result = await runInShell(request.macro.run, command, stemLines(request, input), Object.fromEntries(settings));
  await deliver(request, linesOf(result.output), out);
  await deliver(request, linesOf(result.errors), errors);
  return `${result.exitCode}`;
};

/** For a function that must see the files as the program has written them. */
function onFiles(work: MacroFunction): MacroFunction {
  return async (args, request) => {
    await request.caller.flush();
    return work(args, request);
  };
}

function meaningless(name: string): MacroFunction {
  return () => {
    throw wrongCall(`${name} needs z/OS itself, and has no meaning here`);
  };
}

export const TSO_FUNCTIONS: Readonly<Record<string, MacroFunction>> = {
  MSG: onOff('MSG', 'messages'),
  PROMPT: onOff('PROMPT', 'prompts'),
  OUTTRAP: outtrap,
  SYSDSN: sysdsn,
  LISTDSI: onFiles(listdsi),
  SYSVAR: lookingUp('SYSVAR', SYSVARS),
  MVSVAR: lookingUp('MVSVAR', MVSVARS),
  USERID: (_, { macro }) => userOf(macro.run),
  BPXWDYN: bpxwdyn,
  BPXWUNIX: onFiles(bpxwunix),
  ...Object.fromEntries(['STORAGE', 'SYSCALLS', 'SYSCPUS', 'GETMSG', 'ISFCALLS'].map((it) => [it, meaningless(it)])),
};
