// Joins the interpreter to the environments, the functions and the files.

import { runRexx } from '../rexx';
import type { Awaitable, Outcome, RexxSystem, RunOptions, Source, VariablePool } from '../rexx/system';
import { attached } from '../session/attached';
import { Stopped } from '../session/work';
import { sendCommand } from './environments';
import { FUNCTIONS } from './functions';
import { findMacro } from './library';
import type { Macro, MacroRun } from './macro';
import { variablesOfRun } from './shell-command';
import { readStream, writeStream } from './text-files';

/** Lets the window draw, and turns Esc into REXX's HALT. */
function pause(run: MacroRun): Awaitable<'halt' | undefined> {
  return run.pause()?.then(
    () => undefined,
    (error: unknown) => {
      if (!(error instanceof Stopped)) throw error;
      run.stopped = true;
      return 'halt';
    },
  );
}

function environmentPool(run: MacroRun): VariablePool {
  const own = variablesOfRun(run);
  return {
    get: (name) => own.get(name) ?? run.storage.host.environment.variables[name],
    set: (name, value) => void own.set(name, value),
  };
}

const systemOf = attached((macro: Macro): RexxSystem => {
  const { run, terminal } = macro;
  const { storage } = run;
  const pathOf = (name: string): Promise<string> => storage.host.resolvePath(run.folder, name);
  return {
    write: (text) => terminal.write(text),
    trace: (text) => terminal.trace(text),
    readLine: async () => {
      try {
        return await terminal.readLine();
      } catch (error) {
        run.stopped ||= error instanceof Stopped;
        throw error;
      }
    },
    command: (name, command, caller, redirection) => sendCommand(name, command, { macro, caller }, redirection),
    findFunction(name) {
      const found = FUNCTIONS[name.toUpperCase()];
      return found && ((args, caller) => found(args, { macro, caller }));
    },
    loadRoutine: (name) => run.find(name),
    readFile: async (name) => readStream(storage, await pathOf(name)),
    writeFile: async (name, text) => writeStream(storage, await pathOf(name), text),
    findPool: (name) => (name === 'ENVIRONMENT' || name === 'SYSTEM' ? environmentPool(run) : undefined),
    pause: () => pause(run),
  };
});

async function execute(macro: Macro, options?: RunOptions): Promise<Outcome> {
  const { editing, terminal, stopped } = macro.run;
  if (stopped) return { kind: 'stopped' };
  // Each level starts on an empty JavaScript stack, and a macro that only calls others still lets Esc in.
  if ((await pause(macro.run)) === 'halt') return { kind: 'stopped' };
  const outcome = await runRexx(macro.source, systemOf(macro), options);
  editing?.labels.dropLevel(macro.level);
  if (outcome.kind === 'error' && !macro.run.stopped) await terminal.trace(`${outcome.error.message}\n`);
  return outcome;
}

type Surroundings = Pick<MacroRun, 'storage' | 'folder' | 'terminal' | 'context' | 'editing' | 'pause'>;

/** Does some work with a run, and then ends the run. `folders` is asked when the first macro is looked for. */
export async function withRun<T>(
  surroundings: Surroundings,
  folders: () => Promise<readonly string[]>,
  work: (run: MacroRun) => Promise<T>,
): Promise<T> {
  const sources = new Map<string, Source | undefined>();
  const run: MacroRun = {
    ...surroundings,
    endings: [],
    execute,
    async find(name) {
      if (!sources.has(name)) sources.set(name, await findMacro(surroundings.storage, await folders(), name));
      return sources.get(name);
    },
  };
  try {
    return await work(run);
  } finally {
    run.editing?.end();
    for (const ending of run.endings) await ending();
  }
}
