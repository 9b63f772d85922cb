// Unusual work at two sizes. Four times the size takes 4 times as long if the work is linear, and 16 if quadratic.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../../build/project.mjs';
import { WORLD_NAMES, writeExtract } from './extract.mjs';
import { check, greenbar, medians, run } from './measure.mjs';
import { count, judge, ms } from './report.mjs';

const GROWTH = 4;
const LIMIT = 6;
const FILE = 'data.txt';
const CHANGE = 'CHANGE ALL PENDING SHIPPED';

// Each of these writes the input of a size into a folder, and gives greenbar-batch's arguments for it.

function extract(options) {
  return (folder, lines) => {
    writeExtract(join(folder, FILE), lines, options);
    return [FILE];
  };
}

const orders = extract();
const worldOrders = extract({ names: WORLD_NAMES });
const windowsOrders = extract({ encode: (some) => `${some.join('\r\n')}\r\n` });

function utf16Orders(folder, lines) {
  orders(folder, lines);
  writeFileSync(join(folder, FILE), `\ufeff${readFileSync(join(folder, FILE), 'utf8')}`, 'utf16le');
  return [FILE];
}

function ebcdicOrders(folder, lines) {
  const page = readJson('shared/codec/code-pages.json')['IBM-1140'];
  const byteOf = Uint8Array.from({ length: 128 }, (_, code) => page.indexOf(String.fromCharCode(code)));
  writeFileSync(join(folder, 'empty.txt'), '');
  run(folder, greenbar(['SOURCE EBCDIC', 'LRECL 80', 'RECFM F', 'EOL NONE'], 'empty.txt'));
  return extract({ encode: (some) => Buffer.from(some.join('')).map((code) => byteOf[code]) })(folder, lines);
}

const oneLine = (tenCharacters) => (folder, characters) => {
  writeFileSync(join(folder, FILE), `${tenCharacters.repeat(characters / 10)}\n`);
  return [FILE];
};

function labelledOrders(folder, lines) {
  const macro = `address isredit; 'MACRO'; '(last) = LINENUM .ZLAST'
    do n = 1 to last; 'LABEL' n '= .L'translate(d2x(n), 'GHIJKLMNOP', '0123456789') 0; if rc > 0 then exit 12; end`;
  return withMacro('LABELS', macro)(folder, lines);
}

function withMacro(name, source) {
  return (folder, lines) => {
    mkdirSync(join(folder, 'home/macros'), { recursive: true });
    writeFileSync(join(folder, `home/macros/${name}.rexx`), `/* REXX */\n${source}\n`);
    return orders(folder, lines);
  };
}

const REWRITE = `address isredit; 'MACRO'; '(last) = LINENUM .ZLAST'
  do n = 1 to last; '(text) = LINE' n; text = reverse(text); 'LINE' n '= (text)'; end`;

const CUT_EACH = `address isredit; 'MACRO'; '(last) = LINENUM .ZLAST'; do n = 1 to last; 'CUT' n n; end`;

const memberNames = (files) => Array.from({ length: files }, (_, i) => `m${i}.txt`);

function members(folder, files) {
  for (const name of memberNames(files)) writeExtract(join(folder, name), 200);
  return ['m0.txt'];
}

/** `share` is the size as a share of the benchmark's lines. `says` is a message that shows that the work was done. */
const CLIFFS = [
  { name: 'picture change', input: orders, entries: [`CHANGE ALL P'##/##/' P'==-==-'`], says: /Changed/ },
  { name: 'regular-expression change', input: orders, entries: [`CHANGE ALL R'PEND[A-Z]+' SHIPPED`], says: /Changed/ },
  {
    name: 'mapping change',
    input: orders,
    entries: [`CHANGE ALL P'##/##/####' M"7-10 '-' 1-2 '-' 4-5"`],
    says: /Changed/,
  },
  { name: 'UTF-8 beyond ASCII, CHANGE', input: worldOrders, entries: [`${CHANGE} 40 70`], says: /Changed/ },
  { name: 'UTF-8 beyond ASCII, SORT', input: worldOrders, entries: ['SORT 12 35'], says: /Sorted/ },
  { name: 'UTF-16, CHANGE', input: utf16Orders, entries: [CHANGE], says: /Changed/ },
  { name: 'CRLF, CHANGE', input: windowsOrders, entries: [CHANGE], says: /Changed/ },
  { name: 'EBCDIC fixed records, CHANGE', input: ebcdicOrders, entries: [CHANGE], says: /Changed/ },
  { name: 'EBCDIC fixed records, SORT', input: ebcdicOrders, entries: ['SORT'], says: /Sorted/ },
  ...[
    ['one line, CHANGE', 'ONE TWO 3 '],
    ['one line beyond ASCII, CHANGE', 'ÖNE TWO 𠮷 '],
  ].map(([name, text]) => ({
    name,
    share: 10,
    unit: 'characters',
    input: oneLine(text),
    entries: ['CHANGE ALL TWO SEVEN', 'FIND LAST SEVEN', '(EndOfLine)[typed]'],
    says: /Changed/,
  })),
  { name: 'a tag on every line', input: orders, entries: ['TAG :T ALL', `${CHANGE} :T`, 'SORT :T'], says: /Sorted/ },
  { name: 'a label on every line', share: 0.1, input: labelledOrders, entries: ['LABELS', CHANGE], says: /Changed/ },
  {
    name: 'block move of half the file',
    input: orders,
    entries: (lines) => [`LINE M${lines / 2} .1`, `LINE A .${lines}`, `FIND 00000001 73 80 ALL .${lines / 2 + 1}`],
    says: /Found '00000001'/,
  },
  {
    name: 'multi-edit, CHANGE',
    share: 0.001,
    unit: 'files',
    input: members,
    entries: (files) => [`MEDIT ${memberNames(files).slice(1).join(' ')}`, CHANGE],
    says: /Changed/,
  },
  {
    name: 'a macro rewrites every line',
    share: 0.1,
    input: withMacro('REWRITE', REWRITE),
    entries: ['REWRITE'],
    says: /Saved/,
  },
  {
    name: 'a macro cuts every line',
    share: 0.02,
    input: withMacro('CUTEACH', CUT_EACH),
    entries: ['CUTEACH', 'PASTE AFTER .ZLAST'],
    says: /Pasted/,
  },
];

function timer(parent, { name, input, entries, says }, size) {
  const folder = join(parent, String(size));
  return () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const script = [...(Array.isArray(entries) ? entries : entries(size)), 'SAVE'];
    const { time, stderr } = run(folder, greenbar(script, ...input(folder, size)));
    check(says.test(stderr), `"${name}" was not done:\n${stderr}`);
    return time;
  };
}

export async function cliffs({ folder, lines, runs, chosen }) {
  for (const cliff of chosen(CLIFFS)) {
    const { name, share = 1, unit = 'lines' } = cliff;
    const quarter = Math.ceil((lines * share) / GROWTH / 10) * 10;
    const timers = [quarter, quarter * GROWTH].map((size) => timer(folder, cliff, size));
    const [small, large] = await medians(Math.min(runs, 3), timers);
    judge(
      name,
      large / small,
      LIMIT,
      `${ms(large)} for ${count(quarter * GROWTH)} ${unit}, ${ms(small)} for a quarter`,
    );
  }
}
