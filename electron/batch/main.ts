import { portableHome } from '../services/environment';
import type { EarlyReading } from './read-ahead';
import { runBatch } from './run';

/** The launcher passes it in. */
declare const earlyReading: EarlyReading | undefined;

// An installer's launcher runs this in Electron. The programs that a script starts are not to inherit the switch for that.
if (process.versions.electron) {
  delete process.env.ELECTRON_RUN_AS_NODE;
  const home = portableHome(process);
  if (home) process.env.GREENBAR_HOME = home;
}

// A reader such as `head` may close the pipe early, which is no error of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
});

void runBatch(process.argv.slice(2), {
  workingFolder: process.cwd(),
  earlyReading: typeof earlyReading === 'undefined' ? undefined : earlyReading,
  input: () => process.stdin,
  writeOutput: (data) =>
    new Promise((resolve, reject) => process.stdout.write(data, (error) => (error ? reject(error) : resolve()))),
  writeError: (text) => void process.stderr.write(text),
}).then((status) => (process.exitCode = status));
