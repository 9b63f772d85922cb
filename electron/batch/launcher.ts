// dist/batch.cjs. It runs the program beside it with the code that V8 compiled at the build, which is much of the time
// that a short run takes. V8 turns down code from another version of itself, and compiles afresh.

import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const program = join(__dirname, 'batch-program.cjs');
const cache = join(__dirname, 'batch-program.cache');

// The program's first line names its build, and the cache repeats that: V8 compares only the length.
const source = readFileSync(program, 'latin1'); // The build leaves it all ASCII.
const firstLine = Buffer.from(source.slice(0, source.indexOf('\n') + 1));

function compiledCode(): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    return firstLine.equals(bytes.subarray(0, firstLine.length)) ? bytes.subarray(firstLine.length) : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(`(function (require, __dirname, __filename) {${source}\n})`, {
  filename: program,
  cachedData: compiledCode(),
});

// The build sets this for a trial run, so that the cache holds the functions that a run calls.
if (process.env.GREENBAR_WRITE_CODE_CACHE) {
  process.on('exit', () => {
    const draft = `${cache}.${process.pid}.tmp`;
    writeFileSync(draft, Buffer.concat([firstLine, script.createCachedData()]));
    renameSync(draft, cache);
  });
}

(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  __dirname,
  program,
);
