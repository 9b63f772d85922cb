// node test/faults/run.mjs [KILLS]: kills an editor so many times (200) during a save, and as often during typing.

import { killWhileSaving, killWhileTyping, prepare, timeSave } from './kills.mjs';

const kills = Number(process.argv[2] ?? 200);
if (!(Number.isInteger(kills) && kills > 0)) throw new Error('Usage: node test/faults/run.mjs [KILLS]');

async function repeat(lanes, trial) {
  const results = [];
  let next = 0;
  const lane = async () => {
    while (next < kills) results.push(await trial(next++));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return results;
}

const count = (results, outcome) => results.filter((result) => result.outcome === outcome).length;
const tally = (results, ...outcomes) => outcomes.map((outcome) => `${count(results, outcome)} ${outcome}`).join(', ');

const rig = await prepare();
try {
  // A save renames its draft at the very end. The kills reach past the slowest of several, to fall on both sides of that.
  let duration = 0;
  for (let save = 0; save < 10; save++) duration = Math.max(duration, 1.25 * (await timeSave(rig)));
  const saves = await repeat(1, () => killWhileSaving(rig, Math.random() * duration));
  const early = saves.filter(({ finished }) => !finished).length;
  console.log(
    `Saving: ${tally(saves, 'old', 'new', 'damaged')}; ${early} of ${kills} kills came before the save ended`,
  );

  // The larger file is past the size that a journal holds whole.
  const typings = await repeat(4, (n) => killWhileTyping(rig, 1000 + Math.random() * 3000, n % 2 ? 60_000 : 1000));
  const oldest = Math.max(...typings.map(({ lostFor }) => lostFor));
  console.log(`Typing: ${tally(typings, 'recovered', 'late', 'damaged')}; the oldest key lost was ${oldest} ms old`);
  process.exitCode = count(saves, 'damaged') === 0 && count(typings, 'recovered') === kills ? 0 : 1;
} finally {
  rig.remove();
}
