import { parseArgs } from 'node:util';

export const USAGE = `Usage: greenbar-batch [options] FILE [.PROFILE]...
       greenbar-batch [--home DIR] --rexx PROGRAM [ARGS]

Edits files without a window. With - as FILE, edits standard input and prints the result.

  -c ENTRY       a primary command, or (Primitive), [text] and {line command} items; repeatable
  --script FILE  a DO file, whose lines are entries
  --keep-going   go on after an entry that ends in an error
  --home DIR     the folder of settings, profiles and macros (also GREENBAR_HOME)
  --screen       at the end, print the screen as text
  --dump         at the end, print the active tab as JSON
  --rexx PROGRAM run a REXX program; what follows is its argument, and its exit value the status
  --help         print this text
  --version      print the version

The status is 0, 1 if an entry ended in an error, and 2 for a wrong call or a file that can't be read.
`;

export const Status = { done: 0, failed: 1, wrongCall: 2 } as const;

/** A wrong call, or a file that can't be read. */
export class CallError extends Error {}

export interface FileArgument {
  readonly name: string;
  profile?: string;
}

export interface Program {
  readonly name: string;
  readonly args: readonly string[];
}

export interface Options {
  readonly program?: Program;
  readonly files: readonly FileArgument[];
  /** In the order given. */
  readonly sources: readonly ({ readonly entry: string } | { readonly script: string })[];
  readonly keepGoing: boolean;
  readonly home: string | undefined;
  readonly print: 'screen' | 'dump' | 'help' | 'version' | undefined;
}

const OPTIONS = {
  command: { type: 'string', short: 'c', multiple: true },
  script: { type: 'string', multiple: true },
  'keep-going': { type: 'boolean' },
  home: { type: 'string' },
  rexx: { type: 'string' },
  screen: { type: 'boolean' },
  dump: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** `.COBOL` after a file names its profile. A file whose name is like that can be given as `./.name`. */
function fileArguments(words: readonly string[]): FileArgument[] {
  const files: FileArgument[] = [];
  for (const word of words) {
    const last = files.at(-1);
    if (last && last.profile === undefined && /^\.[^./\\]+$/.test(word)) last.profile = word.slice(1);
    else files.push({ name: word });
  }
  return files;
}

/** All that follows the program's name is the program's, even if it starts with a dash. */
function readProgramCall(args: string[]): Options | undefined {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const rexx = tokens.find((token) => token.kind === 'option' && token.name === 'rexx');
  if (rexx?.kind !== 'option') return undefined;
  const end = rexx.index + (rexx.inlineValue ? 1 : 2);
  const { values } = parseArgs({ args: args.slice(0, end), options: { home: OPTIONS.home, rexx: OPTIONS.rexx } });
  const program = { name: values.rexx ?? '', args: args.slice(end) };
  return { program, files: [], sources: [], keepGoing: false, home: values.home, print: undefined };
}

function read(args: string[]): Options {
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  const [print, another] = (['help', 'version', 'screen', 'dump'] as const).filter((name) => values[name]);
  if (another && print === 'screen') throw new Error("--screen and --dump can't be used together");
  const files = fileArguments(positionals);
  if (files.length === 0 && print !== 'help' && print !== 'version') throw new Error('No file is named');
  if (files.length > 1 && files.some(({ name }) => name === '-')) throw new Error('- must be the only file');
  const sources = tokens.flatMap((token): Options['sources'] => {
    if (token.kind !== 'option' || token.value === undefined) return [];
    return token.name === 'command'
      ? [{ entry: token.value }]
      : token.name === 'script'
        ? [{ script: token.value }]
        : [];
  });
  return { files, sources, keepGoing: values['keep-going'] ?? false, home: values.home, print };
}

export function readOptions(args: string[]): Options {
  try {
    return readProgramCall(args) ?? read(args);
  } catch (error) {
    throw new CallError(`${(error as Error).message}\nTry greenbar-batch --help`);
  }
}
