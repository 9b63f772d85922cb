// CMD and RUN.

import type { Context, EditContext } from '../../commands/command';
import { tokenize } from '../../commands/grammar/tokens';
import type { ProcessRequest } from '../../macros/process-host';
import { runRexxText } from '../../macros/run';
import { EditSession } from '../../session/edit-session';
import { excerpt, Refusal, type Message } from '../../session/message';
import { textsOf } from '../listing/offer';
import { launch } from './program';
import { ShellLine, typedLine } from './shell-line';
import { nextJobId, workFolder, writeCopy } from './work-files';

const REXX_EXTENSIONS = new Set(['REXX', 'REX', 'RX', 'EXEC']);

/** By extension, for a script that has no #! line. */
const INTERPRETERS: Readonly<Record<string, readonly string[] | undefined>> = {
  SH: ['sh'],
  BASH: ['bash'],
  ZSH: ['zsh'],
  KSH: ['ksh'],
  PY: ['python3'],
  PL: ['perl'],
  RB: ['ruby'],
  PHP: ['php'],
  LUA: ['lua'],
  TCL: ['tclsh'],
  AWK: ['awk', '-f'],
  JS: ['node'],
  MJS: ['node'],
  CJS: ['node'],
  PS1: ['pwsh', '-File'],
};
const ON_WINDOWS: typeof INTERPRETERS = { ...INTERPRETERS, PY: ['py'], PS1: ['powershell', '-File'] };

export function runCommand({ workspace, tab }: Context, text: string): Promise<Message | undefined> {
  if (text === '') throw new Refusal('CMD needs a command line');
  const { command, variables } = typedLine(workspace.host.environment.platform, text);
  const name = excerpt(text.split(' ')[0] ?? '');
  const clonedIn = tab instanceof EditSession ? tab.origin.clonedIn : undefined;
  const request = { command, variables, folder: clonedIn ?? workspace.folder };
  return launch(workspace, { place: 'CMD', name, heading: [text], request, shown: true });
}

/** Undefined when the system is to choose, which only Windows can. */
function interpreterOf(onWindows: boolean, extension: string, firstLine: string): readonly string[] | undefined {
  const [, program, argument] = /^#! *(\S+) *(.*\S)?/.exec(firstLine) ?? [];
  if (program && !onWindows) return argument ? [program, argument] : [program];
  const known = (onWindows ? ON_WINDOWS : INTERPRETERS)[extension];
  if (known || (onWindows && extension !== '')) return known;
  throw new Refusal(
    `Nothing is known to run ${extension ? `a .${extension} file` : 'this file'}; start it with a #! line`,
  );
}

function requestFor(
  interpreter: readonly string[] | undefined,
  words: string[],
): Omit<ProcessRequest, 'id' | 'folder'> {
  const [command, ...options] = interpreter ?? [];
  if (command !== undefined) return { command, args: [...options, ...words] };
  const line = new ShellLine('win32');
  line.addValues(words);
  return { command: line.command, variables: line.variables };
}

export async function runScript(context: EditContext, operands: string): Promise<Message | undefined> {
  const { workspace, edit } = context;
  const { paths, host } = workspace;
  const { path } = edit.origin;
  if (path === undefined) throw new Refusal(`RUN needs one file with a name, which ${edit.title} is not`);
  const [name, extension] = [paths.name(path), paths.extension(path).toUpperCase()];
  const [firstLine = ''] = textsOf(edit.lines);
  if (REXX_EXTENSIONS.has(extension) || /^\s*\/\*.*\bREXX\b/i.test(firstLine.slice(0, 200))) {
    const lines = Array.from(textsOf(edit.lines), (line, i) => (i === 0 && line.startsWith('#!') ? '' : line));
    return runRexxText(context, name, lines, operands);
  }
  const interpreter = interpreterOf(host.environment.platform === 'win32', extension, firstLine.slice(0, 500));
  const args = tokenize(operands).map(({ text }) => text);
  const copy = paths.join(await workFolder(workspace), `RUN_${await nextJobId(workspace)}_${name}`);
  await writeCopy(workspace, edit, edit.lines, copy);
  const request = { ...requestFor(interpreter, [copy, ...args]), folder: paths.folder(path) };
  return launch(workspace, { place: 'RUN', name, heading: [`${name} ${operands}`.trim()], request, shown: true });
}
