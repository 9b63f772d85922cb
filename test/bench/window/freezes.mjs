// The longest time for which a command keeps the page from doing anything else.

import { join } from 'node:path';
import { writeExtract } from '../extract.mjs';
import { inTurns, median } from '../measure.mjs';
import { judge, ms } from '../report.mjs';
import { inWindow, onDesktop } from './desktop.mjs';

/** Each with a part of its answer. They run in this order in one window. */
const commandsFor = (lines) => [
  ['EDIT orders.cbl', `Lines: ${lines}`],
  ['CHANGE ALL PENDING SHIPPED', 'Changed'],
  ['SAVE', 'Saved'],
  [`CHANGE ALL P'##/##/####' M"7-10 '-' 1-2 '-' 4-5"`, 'Changed'],
  [`FIND ALL R'ERR[A-Z]+'`, 'Found'],
  ['SORT', 'Sorted'],
  ['TAG :T ALL', 'Tagged'],
  ['X ALL', 'Excluded'],
  ['FIND ALL ERROR', 'Found'],
  ['DELETE ALL X', 'Deleted'],
  ['UNDO', 'Undone'],
  ['CUT ALL', 'Copied'],
  ['PASTE AFTER .ZLAST', 'Pasted'],
  ['STATE ON; SAVE', 'Saved'],
];

/** Runs in the page. */
function watchFreezes() {
  let [last, longest] = [performance.now(), 0];
  const look = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  setInterval(look, 4);
  globalThis.takeLongestFreeze = () => {
    look();
    const taken = longest;
    longest = 0;
    return taken;
  };
}

/** Crash recovery writes its journal a moment after a command, and that counts too. */
const AFTERMATH_MS = 1500;

async function timeCommands(commands, page, command) {
  await page.evaluate(watchFreezes);
  const results = [];
  for (const [text, answer] of commands) {
    const began = performance.now();
    await command(text, answer);
    const time = performance.now() - began;
    await page.waitForTimeout(AFTERMATH_MS);
    results.push({ time, freeze: await page.evaluate(() => globalThis.takeLongestFreeze()) });
  }
  return results;
}

export async function freezes({ folder, lines, runs }) {
  writeExtract(join(folder, 'small.cbl'), 4);
  const commands = commandsFor(lines);
  await onDesktop(folder, async (desktop) => {
    const session = () => {
      writeExtract(join(folder, 'orders.cbl'), lines);
      return inWindow(desktop, 'small.cbl', (...window) => timeCommands(commands, ...window));
    };
    const [sessions] = await inTurns(Math.min(runs, 3), [session]);
    for (const [i, [text]] of commands.entries()) {
      const [time, freeze] = ['time', 'freeze'].map((figure) => median(sessions.map((results) => results[i][figure])));
      judge(text.slice(0, 46), freeze, 100, `the command takes ${ms(time)}`, ms);
    }
  });
}
