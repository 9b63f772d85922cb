import { failure, plural, type Message } from '../../session/message';
import { isData, type Line } from '../../text/line';
import { Lines } from '../../text/lines';
import { passingOn } from './copy-move';
import { withBlock } from './line-by-line';
import type { Cargo, DestinationCommand, Landing, LineContext } from './line-command';
import { cutAtBounds, passageOf, refilled, rewrite, type Passage } from './passage';

/** Lays one text over another, column by column. `fits` is false if a character of `source` gave way to another. */
function merge(target: Passage, source: Passage, replaces: boolean): { passage: Passage; fits: boolean } {
  const [under, over] = [Array.from(target.text), Array.from(source.text)];
  const coloured = target.pens !== '' || source.pens !== '';
  let [pens, fits, underAt, overAt] = ['', true, 0, 0];
  for (let i = 0; i < Math.max(under.length, over.length); i++) {
    const old = under[i] ?? ' ';
    const laid = over[i] ?? ' ';
    const lands = laid !== ' ' && (replaces || old === ' ');
    const character = (under[i] = lands ? laid : old);
    if (laid !== ' ' && character !== laid) fits = false;
    if (coloured) pens += ((lands ? source.pens[overAt] : target.pens[underAt]) ?? ' ').repeat(character.length);
    underAt += old.length;
    overAt += laid.length;
  }
  return { passage: { text: under.join(''), pens }, fits };
}

/** The data lines, over and over. There must be one. */
function* cycle(lines: Lines): Generator<Line, never> {
  for (;;) for (const line of lines.each()) if (isData(line.flags)) yield line;
}

/** What is left of moved lines once `used` data lines have gone: the rest, and any special lines. */
function remainder(lines: Lines, used: number): Lines {
  const end = used < lines.dataCount ? lines.indexOfNumber(used + 1) : lines.count;
  const passed = lines.slice({ from: 0, to: end });
  const special =
    passed.dataCount === passed.count ? [] : Array.from(passed.each()).filter(({ flags }) => !isData(flags));
  return Lines.of(special).concat(lines.slice({ from: end, to: lines.count }));
}

/** A move removes no line unless all that it held has landed. */
function settleMove(lines: Lines, used: number, fits: boolean): { leftBehind: Lines; message?: Message } {
  if (!fits)
    return { leftBehind: lines, message: failure('The moved lines were kept, since not all their text was overlaid') };
  const surplus = lines.dataCount - used;
  const message =
    surplus > 0 ? failure(`Kept ${plural(surplus, 'moved line')} for want of lines to overlay`) : undefined;
  return { leftBehind: remainder(lines, used), message };
}

async function overlay({ edit, extent }: LineContext, cargo: Cargo, replaces: boolean): Promise<Landing> {
  const { bounds } = edit;
  const lines = cargo.lines.slice({ from: 0, to: cargo.lines.count / (cargo.source?.times ?? 1) });
  const sources = cycle(lines);
  let [used, allFit] = [0, true];
  await edit.buffer.edit(extent, (line) => {
    if (!isData(line.flags) || lines.dataCount === 0) return;
    const target = cutAtBounds(passageOf(line), bounds);
    const source = cutAtBounds(passageOf(sources.next().value), bounds);
    const { passage, fits } = merge(target.inside, source.inside, replaces);
    rewrite(line, refilled(target, passage, bounds));
    allFit &&= replaces || (fits && !/[^ ]/.test(source.before.text + source.after.text));
    used++;
  });
  return { affected: extent, ...(cargo.source?.moved && settleMove(lines, used, allFit)) };
}

const OVERLAYING = { number: 'lines', modifiers: '&/+', dataOnly: true, changesData: true } as const;

const overBlanks: DestinationCommand = {
  name: 'O',
  block: ['OO'],
  summary: 'Lay the lines over the blanks of these',
  ...OVERLAYING,
  receive: (context, cargo) => overlay(context, cargo, false),
};

export const OVERLAYS: readonly DestinationCommand[] = [
  overBlanks,
  passingOn(overBlanks),
  {
    ...withBlock('OR'),
    summary: 'Lay all but the blanks of the lines over these',
    ...OVERLAYING,
    receive: (context, cargo) => overlay(context, cargo, true),
  },
];
