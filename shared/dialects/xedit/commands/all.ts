import { setFlag } from '../../../commands/line/line-by-line';
import { plural } from '../../../session/message';
import { Flag, isSaved } from '../../../text/line';
import { done, NotFound, type XeditCommand } from '../command';
import { step, type LineTest } from '../scope';
import type { XeditState } from '../state';
import { lineTestOf, readTarget, resolve, type Target } from '../targets';

/** The lines that locating the target again and again from the top would come to, so `ALL 3` is every third. */
async function chosenBy(state: XeditState, target: Target): Promise<LineTest> {
  if (target.kind === 'string') return lineTestOf(state, target);
  let seen = 0;
  if (target.kind === 'distance') return () => ++seen % Math.abs(target.distance) === 0;
  const only = await resolve(state, target);
  return (_chunk, _at, index) => index === only;
}

/** Shows the lines of the range that pass the test, excludes the others, and takes away their levels. */
async function showOnly(state: XeditState, test: LineTest): Promise<number> {
  const { buffer, lines } = state.edit;
  let [shown, placed] = [0, lines.chunkAt(0)];
  await buffer.edit({ from: state.top + 1, to: state.bottom }, (line) => {
    const { index } = line;
    if (!isSaved(line.flags)) return;
    if (index >= placed.start + placed.chunk.totals.count) placed = lines.chunkAt(index);
    const chosen = test(placed.chunk, index - placed.start, index);
    if (chosen) shown++;
    setFlag(line, Flag.excluded, !chosen);
    if (line.marks?.level !== undefined) line.mark({ level: undefined });
  });
  return shown;
}

export const all: XeditCommand = {
  name: 'ALL',
  async run(call) {
    const { state, operands } = call;
    const target = operands.ended ? undefined : readTarget(call);
    operands.end();
    const shown = await showOnly(state, target ? await chosenBy(state, target) : () => true);
    if (target && shown === 0) throw new NotFound('No line matches, so all stay as they were');
    state.display = target ? { low: 1, high: 1 } : { low: 0, high: 0 };
    if (target) state.settings.scopeAll = false;
    state.current = target ? await step(state, state.top, 1) : state.current;
    return done(`Showing ${plural(shown, 'line')}`);
  },
};
