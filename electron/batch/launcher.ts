// dist/batch.cjs. It runs the program beside it with the code that V8 compiled at the build, which is much of the time
// that a short run takes. V8 turns down code from another version of itself, and compiles afresh.

import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { type EarlyReading, readAhead } from './read-ahead';

type Program = (load: NodeJS.Require, folder: string, file: string, earlyReading?: EarlyReading) => void;

const program = join(__dirname, 'batch-program.cjs');
const cache = join(__dirname, 'batch-program.cache');

function compiledCode(firstLine: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(cache);
    return firstLine.equals(bytes.subarray(0, firstLine.length)) ? bytes.subarray(firstLine.length) : undefined;
  } catch {
    return undefined;
  }
}

function load(): Program {
  // The program's first line names its build, and the cache repeats that: V8 compares only the length.
  const source = readFileSync(program, 'latin1'); // The build leaves it all ASCII.
  const firstLine = Buffer.from(source.slice(0, source.indexOf('\n') + 1));
  const script = new Script(`(function (require, __dirname, __filename, earlyReading) {${source}\n})`, {
    filename: program,
    cachedData: compiledCode(firstLine),
  });
  // The build sets this for a trial run, so that the cache holds the functions that a run calls.
  if (process.env.GREENBAR_WRITE_CODE_CACHE) {
    process.on('exit', () => {
      const draft = `${cache}.${process.pid}.tmp`;
      writeFileSync(draft, Buffer.concat([firstLine, script.createCachedData()]));
      renameSync(draft, cache);
    });
  }
  return script.runInThisContext() as Program;
}

void readAhead(process.argv.slice(2)).then((reading) => load()(require, __dirname, program, reading));
