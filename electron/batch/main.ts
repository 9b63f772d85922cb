import { runBatch } from './run';

// A reader such as `head` may close the pipe early, which is no error of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
});

void runBatch(process.argv.slice(2), {
  workingFolder: process.cwd(),
  input: () => process.stdin,
  writeOutput: (data) =>
    new Promise((resolve, reject) => process.stdout.write(data, (error) => (error ? reject(error) : resolve()))),
  writeError: (text) => void process.stderr.write(text),
}).then((status) => (process.exitCode = status));
