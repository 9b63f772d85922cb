// The main script of every Electron program whose start is timed. It runs the program's own script, waits until the
// page has painted a text, prints that moment and ends. BENCH_PLAN says what to run and to wait for.

const { writeSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { app } = require('electron');

const { main, text, later } = JSON.parse(process.env.BENCH_PLAN);
const SETTLING_MS = 1500;

/** Runs in the page. A message that is posted while a frame is drawn arrives once that frame is painted. */
function whenPainted(wanted) {
  return new Promise((resolve) => {
    const look = () => {
      if (!document.body.textContent.includes(wanted)) return void requestAnimationFrame(look);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(Date.now());
      port2.postMessage(undefined);
    };
    requestAnimationFrame(look);
  });
}

async function time(page) {
  const painted = (wanted) => page.executeJavaScript(`(${whenPainted.toString()})(${JSON.stringify(wanted)})`);
  const shownAt = [await painted(text)];
  if (!later) return { shownAt };
  await sleep(SETTLING_MS);
  const [askedAt, shown] = [Date.now(), later.texts.map(painted)];
  // What macOS sends when a file is opened from the desktop.
  app.emit('open-file', { preventDefault() {} }, later.path);
  return { askedAt, shownAt: await Promise.all(shown) };
}

app.once('web-contents-created', (_event, page) => {
  void time(page).then((moments) => {
    writeSync(1, `${JSON.stringify(moments)}\n`);
    app.exit(0);
  });
});

require(main);
