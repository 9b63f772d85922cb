import { messageOf } from '../../shared/session/message';
import { version } from '../../package.json';
import { readOptions, Status, USAGE } from './options';
import type { Streams } from './streams';

/** Runs greenbar-batch, and gives its exit status. */
export async function runBatch(args: string[], streams: Streams): Promise<number> {
  let status: number = Status.wrongCall;
  try {
    const options = readOptions(args);
    // Each is loaded late, so that it starts without the other.
    if (options.program) return await (await import('./rexx')).runProgram(options.program, options.home, streams);
    if (options.print === 'help' || options.print === 'version') {
      await streams.writeOutput(options.print === 'help' ? USAGE : `${version}\n`);
      return Status.done;
    }
    const play = await (await import('./editing')).prepare(options, streams);
    status = Status.failed;
    return await play();
  } catch (error) {
    streams.writeError(`greenbar-batch: ${messageOf(error).text}\n`);
    return status;
  }
}
