import { join } from 'node:path';
import { Readable } from 'node:stream';
import { runBatch } from '../../electron/batch/run';

/** Runs greenbar-batch in this process, in `folder`, with `folder/home` as its home. */
export async function batch(folder: string, args: string[], input = '') {
  const output: Uint8Array[] = [];
  let stderr = '';
  const status = await runBatch(['--home', join(folder, 'home'), ...args], {
    workingFolder: folder,
    input: () => Readable.from([Buffer.from(input)]),
    writeOutput: async (data) => void output.push(Buffer.from(data)),
    writeError: (text) => void (stderr += text),
  });
  return { status, stdout: Buffer.concat(output).toString(), stderr };
}
