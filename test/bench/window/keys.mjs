// From a key to the painted screen, in a large file and a small one.

import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeExtract } from '../extract.mjs';
import { check, inTurns, percentile } from '../measure.mjs';
import { count, judge, ms } from '../report.mjs';
import { inWindow, onDesktop } from './desktop.mjs';

const FRAME_MS = 1000 / 60;
const PRESSES = 40;
const SETTLING_MS = 200;

/** COBOL, so that the text is coloured. */
const [SMALL, LARGE] = ['small.cbl', 'large.cbl'];

const onFirstLine = ['Home', 'ArrowDown', 'ArrowDown'];

/** `before` are keys that are pressed first, and not timed. */
const WORKS = [
  { name: 'typing', key: (n) => 'abcdefg'[n % 7], before: (n) => (n === 0 ? onFirstLine : []) },
  { name: 'Enter', key: () => 'Enter', before: (n) => [...onFirstLine, 'xyz'[n % 3]] },
  { name: 'paging', key: (n) => (n % 4 < 2 ? 'PageDown' : 'PageUp'), before: (n) => (n === 0 ? ['Home'] : []) },
];

/** Runs in the page. A message that is posted while a frame is drawn arrives once that frame is painted. */
function watchNextKey() {
  globalThis.latency = undefined;
  const awaitPaint = ({ timeStamp }) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (globalThis.latency = performance.now() - timeStamp);
      port2.postMessage(undefined);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  };
  addEventListener('keydown', awaitPaint, { capture: true, once: true });
}

/**
 * `work` is the processor time of the page's thread from the key until well after the paint. That leaves out the wait for
 * the display's next frame or for a core, and the inspector's own commands.
 */
async function timeKeys(page, { name, key, before }) {
  const inspector = await page.context().newCDPSession(page);
  await inspector.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await inspector.send('Performance.getMetrics');
    const seconds = (wanted) => metrics.find((metric) => metric.name === wanted).value;
    return (seconds('TaskDuration') - seconds('DevToolsCommandDuration')) * 1000;
  };
  const presses = [];
  for (let n = 0; n < PRESSES; n++) {
    for (const other of before(n)) await page.keyboard.press(other);
    await page.evaluate(watchNextKey);
    // Keys come at every phase of a frame.
    await sleep(3 * FRAME_MS + ((n * 7) % FRAME_MS));
    const began = await busy();
    await page.keyboard.press(key(n));
    await sleep(SETTLING_MS);
    const work = (await busy()) - began;
    const latency = await page.evaluate(() => globalThis.latency);
    check(latency !== undefined, `The screen did not answer to ${name} within ${SETTLING_MS} ms.`);
    presses.push({ latency, work });
  }
  return presses;
}

export async function keys({ folder, lines, runs, chosen }) {
  writeExtract(join(folder, SMALL), 100);
  writeExtract(join(folder, LARGE), lines);
  const works = chosen(WORKS);
  await onDesktop(folder, async (desktop) => {
    const session = (file) => () =>
      inWindow(desktop, file, async (page, command) => {
        await command('X ALL EAST', 'Excluded');
        check((await page.locator('.row [data-token]').count()) > 0, 'The text is not coloured.');
        const results = [];
        for (const work of works) results.push(await timeKeys(page, work));
        return results;
      });
    const [small, large] = await inTurns(Math.min(runs, 3), [session(SMALL), session(LARGE)]);
    for (const [i, { name }] of works.entries()) {
      const p95 = (sessions, figure) =>
        percentile(
          sessions.flatMap((results) => results[i].map((press) => press[figure])),
          0.95,
        );
      const [few, many] = [p95(small, 'latency'), p95(large, 'latency')];
      judge(`${name}: key to paint`, many / few, 1.2, `${ms(many)} at ${count(lines)} lines, ${ms(few)} at 100`);
      judge(`${name}: work`, p95(large, 'work'), FRAME_MS, `${ms(p95(small, 'work'))} at 100 lines`, ms);
    }
  });
}
