const missed = [];
let met = 0;

export const count = (number) => number.toLocaleString('en');
export const ms = (time) => `${time < 20 ? time.toFixed(1) : count(Math.round(time))} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 0.1 ? 3 : 2)} ×`;

export function heading(text) {
  console.log(`\n${text}`);
}

export function note(name, text) {
  console.log(`  ${name.padEnd(46)} ${text}`);
}

/** Prints a figure beside the most that it may be. `detail` says what it was made from. */
export function judge(name, figure, limit, detail, unit = times) {
  const holds = figure <= limit;
  if (holds) met++;
  else missed.push(name);
  const verdict = `${holds ? 'within' : 'MISSES'} ${unit(limit)}`;
  note(name, `${unit(figure).padStart(8)}  ${verdict.padEnd(15)} ${detail}`);
}

/** Returns the exit status. */
export function summary() {
  console.log(
    `\n${met} of ${met + missed.length} targets met${missed.length > 0 ? `. Missed: ${missed.join('; ')}` : ''}`,
  );
  return missed.length > 0 ? 1 : 0;
}
