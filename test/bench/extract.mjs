// The file that is edited: an extract of orders, 80 columns wide, the same on every run.

import { appendFileSync, writeFileSync } from 'node:fs';

export const NAMES = ['ABBOTT', 'BAKER', 'CHANDRA', 'DUBOIS', 'EKLUND', 'FISCHER', 'GARCIA', 'HAYASHI', 'IVANOV'];
export const WORLD_NAMES = ['MÜLLER', 'ØSTBY', 'ИВАНОВ', 'ΠΑΠΠΑΣ', '林田', 'ŁUKASZ', '𠮷田', 'GARCÍA', 'BAKER'];
const TOWNS = ['LEEDS', 'POUGHKEEPSIE', 'BOEBLINGEN', 'LA GAUDE', 'HURSLEY', 'SAN JOSE', 'YAMATO'];
const LINES_A_WRITE = 50_000;

const digits = (number, width) => String(number).padStart(width, '0');
const padded = (text, width) => text + ' '.repeat(width - Array.from(text).length);

function scramble(number) {
  const mixed = Math.imul(number ^ (number >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 0;
}

/** A fifth of the lines say PENDING, 1% say ERROR, and every second one says EAST. */
function orderLine(number, names) {
  const random = scramble(number);
  const status = number % 5 === 0 ? 'PENDING' : number % 100 === 1 ? 'ERROR  ' : 'SETTLED';
  const date = `${digits(1 + (random % 12), 2)}/${digits(1 + (random % 28), 2)}/${1990 + (random % 35)}`;
  const place = `${TOWNS[random % TOWNS.length].padEnd(12)} ${number % 2 ? 'WEST' : 'EAST'}`;
  const amount = (scramble(random) % 1e7) / 100;
  const customer = `${digits(random, 10)} ${names[random % names.length]}`;
  return `${customer} ${place} ${date} ${status} ${amount.toFixed(2).padStart(11)} ${digits(number, 8)}`;
}

/** Lines count from 1. `encode` turns some lines into what is written for them. */
export function writeExtract(path, lines, { names = NAMES, encode = (some) => `${some.join('\n')}\n` } = {}) {
  const columns = names.map((name) => padded(name, 11));
  writeFileSync(path, '');
  for (let done = 0; done < lines; done += LINES_A_WRITE) {
    const length = Math.min(LINES_A_WRITE, lines - done);
    appendFileSync(path, encode(Array.from({ length }, (_, i) => orderLine(done + i + 1, columns))));
  }
}
