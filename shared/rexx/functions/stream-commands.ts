import { RexxError } from '../errors';
import { countLines, FileStream, lineStart } from '../runtime/streams';
import { type Task, wait } from '../task';
import { splitWords, upper, type Value } from '../values';
import type { Call, Family } from './call';
import { attempt } from './streams';

const OPEN = /^OPEN(?: (READ|WRITE|BOTH))?(?: (APPEND|REPLACE))?$/;
const SEEK = /^(?:SEEK|POSITION) ([=<+-]?) ?(\d+)(?: (READ|WRITE))?(?: (CHAR|LINE))?$/;
const QUERY_POSITION = /^QUERY (?:SEEK|POSITION)(?: (READ|WRITE))?(?: (CHAR|LINE))?$/;

function* stream(call: Call): Task<Value> {
  const name = call.text(0);
  if (name === '') throw call.error(21, 1);
  const option = call.option(1, 'SCD');
  if (option === 'C' && !call.has(2)) throw call.error(3, 3);
  if (option !== 'C' && call.has(2)) throw call.error(4, 2);
  if (option === 'C') return yield* command(call, name, splitWords(upper(call.text(2))).join(' '));
  const { state, reason } = call.frame.runner.streams.get(name);
  return option === 'S' ? state : `${state}:${reason}`;
}

function* command(call: Call, name: string, words: string): Task<Value> {
  const { frame } = call;
  const { streams } = frame.runner;
  const file = streams.get(name);
  const described = function* (work: () => Task): Task<string> {
    const result = yield* attempt(frame, name, '', function* () {
      yield* work();
      return 'READY:';
    });
    return result || `${file.state}:${file.reason}`;
  };
  if (words === 'CLOSE') return yield* described(() => streams.close(name));
  if (words === 'FLUSH') return yield* described(() => streams.flush());
  if (words === 'QUERY STREAMTYPE') return file instanceof FileStream ? 'PERSISTENT' : 'TRANSIENT';
  const opening = OPEN.exec(words);
  if (!(file instanceof FileStream)) return opening ? 'READY:' : '';
  if (opening) return yield* described(() => open(file, opening[1], opening[2]));
  if (words === 'QUERY EXISTS' || words === 'QUERY SIZE') {
    const text = yield* peek(call, name);
    return text === undefined ? '' : words === 'QUERY SIZE' ? text.length : name;
  }
  const query = QUERY_POSITION.exec(words);
  if (query) return positionOf(file, (yield* file.find()) ?? '', query[1], query[2]);
  const move = SEEK.exec(words);
  if (move) return yield* attempt<Value>(frame, name, '', () => seek(file, move));
  throw new RexxError(40, 0, `STREAM has no command "${call.text(2)}"`);
}

/** Looks at the file as it is now, without opening it. */
function* peek({ frame: { runner } }: Call, name: string): Task<string | undefined> {
  yield* runner.streams.flush();
  try {
    return yield* wait(runner.system.readFile?.(name));
  } catch {
    return undefined;
  }
}

function* open(file: FileStream, access: string | undefined, mode: string | undefined): Task {
  file.readOnly = access === 'READ';
  file.readAt = 0;
  file.writeAt = undefined;
  if (file.readOnly) yield* file.content();
  else if (mode === 'REPLACE') yield* file.create();
  else yield* file.write('');
}

/** Counted from 1. */
function positionOf(file: FileStream, text: string, side: string | undefined, unit: string | undefined): number {
  const at = side === 'WRITE' ? (file.writeAt ?? text.length) : file.readAt;
  return unit === 'LINE' ? text.slice(0, at).split('\n').length : at + 1;
}

function* seek(file: FileStream, [, sign, offset, side, unit]: RegExpExecArray): Task<number> {
  const text = yield* file.content();
  const end = (unit === 'LINE' ? countLines(text, 0) : text.length) + 1;
  const from = sign === '<' ? end : sign === '+' || sign === '-' ? positionOf(file, text, side, unit) : 0;
  const position = sign === '<' || sign === '-' ? from - Number(offset) : from + Number(offset);
  if (position < 1 || position > end) throw new Error(`Position ${position} is outside the stream`);
  const at = unit === 'LINE' ? lineStart(text, position)! : position - 1;
  if (side !== 'WRITE') file.readAt = at;
  if (side !== 'READ') file.writeAt = at;
  return position;
}

export const STREAM_COMMANDS: Family<Task<Value>> = {
  // The system gives a name its meaning, so a name is as qualified as the interpreter can make it.
  QUALIFY: [0, 1, (call) => wait(call.text(0))],
  STREAM: [1, 3, stream],
};
