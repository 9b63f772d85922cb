import { describeThrown, RexxError } from '../errors';
import type { Frame } from '../runtime/frame';
import { FileStream, lineStart, type Stream } from '../runtime/streams';
import type { Task } from '../task';
import type { Value } from '../values';
import type { Call, Family } from './call';

/** Thrown by work on a stream that ran out of data, with what it did get. */
class EndOfStream {
  constructor(readonly partial: string) {}
}

/** Does `work` and keeps the stream's state. If it fails, NOTREADY is raised and the result is `failed`. */
export function* attempt<T extends Value>(
  frame: Frame,
  name: string,
  failed: T,
  work: (stream: Stream) => Task<T>,
): Task<T | string> {
  const stream = frame.runner.streams.get(name);
  try {
    const result = yield* work(stream);
    stream.state = 'READY';
    stream.reason = '';
    return result;
  } catch (thrown) {
    if (thrown instanceof RexxError || thrown instanceof RangeError) throw thrown;
    const ended = thrown instanceof EndOfStream;
    stream.state = ended ? 'NOTREADY' : 'ERROR';
    stream.reason = ended ? 'EOF' : describeThrown(thrown);
    frame.raise('NOTREADY', name);
    return ended ? thrown.partial : failed;
  }
}

/** Moves to the character or line in argument `index`, if it is given. */
function* seek(
  call: Call,
  stream: Stream,
  index: number,
  unit: 'character' | 'line',
  side: 'readAt' | 'writeAt',
): Task {
  if (!call.has(index)) return;
  const position = call.position(index);
  if (!(stream instanceof FileStream)) throw call.error(42, call.text(0));
  const text = side === 'readAt' ? yield* stream.content() : ((yield* stream.find()) ?? '');
  const at = unit === 'line' ? lineStart(text, position) : position - 1;
  if (at === undefined || at > text.length) throw new Error(`There is no ${unit} ${position}`);
  stream[side] = at;
}

function* nextLine(stream: Stream): Task<string> {
  const line = yield* stream.readLine();
  if (line === undefined) throw new EndOfStream('');
  return line;
}

export function readLineOf(frame: Frame, name: string): Task<string> {
  return attempt(frame, name, '', nextLine);
}

function lineIn(call: Call): Task<Value> {
  const count = call.count(2, 1);
  if (count > 1) throw call.error(39, count);
  return attempt(call.frame, call.text(0), '', function* (stream) {
    yield* seek(call, stream, 1, 'line', 'readAt');
    return count === 0 ? '' : yield* nextLine(stream);
  });
}

function charIn(call: Call): Task<Value> {
  const count = call.count(2, 1);
  return attempt(call.frame, call.text(0), '', function* (stream) {
    yield* seek(call, stream, 1, 'character', 'readAt');
    const read = yield* stream.readCharacters(count);
    if (read.length < count) throw new EndOfStream(read);
    return read;
  });
}

/** LINEOUT and CHAROUT give what was not written. With a name alone they close the stream. */
function output(call: Call, unit: 'character' | 'line'): Task<Value> {
  const [name, string] = [call.text(0), call.text(1)];
  return attempt(call.frame, name, unit === 'line' ? 1 : string.length, function* (stream) {
    yield* seek(call, stream, 2, unit, 'writeAt');
    if (call.has(1)) yield* stream.write(unit === 'line' ? `${string}\n` : string);
    else if (!call.has(2)) yield* call.frame.runner.streams.close(name);
    return 0;
  });
}

/** What cannot be read has nothing left; the stream's state stays as it is. */
function* remaining(call: Call, count: (stream: Stream) => Task<number>): Task<Value> {
  try {
    return yield* count(call.frame.runner.streams.get(call.text(0)));
  } catch (thrown) {
    if (thrown instanceof RexxError) throw thrown;
    return 0;
  }
}

export const STREAMS: Family<Task<Value>> = {
  CHARIN: [0, 3, charIn],
  CHAROUT: [0, 3, (call) => output(call, 'character')],
  CHARS: [
    0,
    2,
    (call) => {
      call.option(1, 'NC');
      return remaining(call, (stream) => stream.charactersLeft());
    },
  ],
  LINEIN: [0, 3, lineIn],
  LINEOUT: [0, 3, (call) => output(call, 'line')],
  LINES: [0, 2, (call) => remaining(call, (stream) => stream.linesLeft(call.option(1, 'NC') === 'C' ? Infinity : 1))],
};
