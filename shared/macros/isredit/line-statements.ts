// The statements about one line.

import { capitalised } from '../../commands/search/change-action';
import { excerpt, Refusal } from '../../session/message';
import { characterCount, padToLength, sliceColumns, trimBlanks } from '../../text/columns';
import { Flag, newLine, type Kind } from '../../text/line';
import { dataOf, dataOfLine } from './line-data';
import {
  asColumn,
  asLine,
  assignmentOf,
  editorOperands,
  isLabel,
  lineOf,
  numberOf,
  padded,
  valuesOf,
  wholeNumber,
  type Answer,
  type Call,
  type Statement,
  type Statements,
} from './statement';

const KINDS: Readonly<Record<string, Kind>> = { DATA: 'data', NOTE: 'note', MSG: 'message', INFO: 'info' };

/** A record is padded with blanks, so those at its end say nothing. */
function asWritten({ editing: { edit } }: Call, data: string): string {
  edit.requireChangeable();
  return capitalised(edit, trimBlanks(data));
}

function setLine(call: Call): Promise<void> | void {
  const { editing, operands } = call;
  // Without = it is the editor's own LINE, which applies a line command.
  if (!operands.includes('=')) return editing.command('LINE', editorOperands(call)).then(() => undefined);
  const [pointer, value] = assignmentOf(call);
  const number = lineOf(call, pointer);
  const text = asWritten(call, dataOf(call, value, pointer));
  const line = editing.lines.open(number);
  const sequence = editing.sequenceField ? sliceColumns(line.text, editing.width + 1) : '';
  const keepsSequence = sequence !== '' && characterCount(text) <= editing.width;
  line.text = keepsSequence ? padToLength(text, editing.width) + sequence : text;
}

function inserting(side: 'before' | 'after'): Statement {
  return {
    run(call) {
      const [pointer, value] = assignmentOf(call);
      const [keyword = '', letters = 'DATA'] = /^\s*(DATA|NOTE|MSG|INFO)LINE\b/i.exec(value) ?? [];
      const kind = KINDS[letters.toUpperCase()];
      const { lines } = call.editing;
      // .ZFIRST is 0 in an empty file, where macros still put their first lines before it.
      const intoEmpty = lines.count === 0 && isLabel(pointer.trim());
      const number = lineOf(call, pointer, side === 'after' || intoEmpty ? 0 : 1);
      const data = dataOf(call, value.slice(keyword.length), pointer);
      const line = newLine(kind === 'data' ? asWritten(call, data) : trimBlanks(data), kind);
      lines.insert(number === 0 ? 'after' : side, number, line);
    },
  };
}

function lineNumber(call: Call): Answer {
  const { editing, macro, operands } = call;
  const label = operands.trim().toUpperCase();
  const number = isLabel(label) ? editing.numberOfLabel(label, macro.level) : lineOf(call, operands, 0);
  return { values: [asLine(number ?? 0)], rc: number === undefined ? 8 : number === 0 ? 4 : 0 };
}

function setLabel(call: Call): number {
  const { editing, macro } = call;
  const [pointer, value] = assignmentOf(call);
  const number = lineOf(call, pointer);
  const [label = '', typedLevel] = valuesOf({ ...call, operands: value.replace(/(['"]) +\1/, "''") });
  const wanted = typedLevel === undefined ? macro.level : numberOf(call, typedLevel);
  const level = Math.max(0, Math.min(wanted, macro.level));
  if (label !== '' && (!isLabel(label) || label.startsWith('.Z')))
    throw new Refusal(`${excerpt(label)} can't be a label: use a period, then letters, the first of them not Z`);
  const old = editing.labels.of(number, level);
  editing.labels.set(
    number,
    label || undefined,
    label === '' && typedLevel === undefined ? (old?.level ?? level) : level,
  );
  return label !== '' && old?.level === level && old.label !== label ? 8 : 0;
}

function setExclusion(call: Call): void {
  const [pointer, value] = assignmentOf(call);
  const number = lineOf(call, pointer);
  const [status] = valuesOf({ ...call, operands: value });
  if (status !== 'X' && status !== 'NX') throw new Refusal('XSTATUS takes X or NX');
  const line = call.editing.lines.open(number);
  line.flags = status === 'X' ? line.flags | Flag.excluded : line.flags & ~Flag.excluded;
}

const flagsOf = (call: Call): number => call.editing.lines.line(lineOf(call, call.operands)).flags;

/** The editor keeps no history of a line, so this knows only of ==CHG>: the eighth flag, and CHANGE's own, the tenth. */
function lineStatus(call: Call): Answer {
  return [(flagsOf(call) & Flag.changed ? '1000000101' : '1').padEnd(32, '0')];
}

const isFixed = ({ editing }: Call): boolean => editing.edit.options.recfm === 'F';

/** The line is given that many characters, by its trailing blanks. */
function setSaveLength(call: Call): number {
  const [pointer, value] = assignmentOf(call);
  const number = lineOf(call, pointer);
  const wanted = wholeNumber(valuesOf({ ...call, operands: value })[0] ?? '');
  if (isFixed(call)) return 6;
  call.editing.edit.requireChangeable();
  const line = call.editing.lines.open(number);
  line.text = padToLength(trimBlanks(line.text), Math.min(wanted, call.editing.recordLength));
  return characterCount(line.text) === wanted ? 0 : 4;
}

function profileLine(key: 'maskLine' | 'tabsLine'): Statement {
  return {
    query: ({ editing }) => [padToLength(editing.edit.options[key], editing.width)],
    run: (call) => call.editing.edit.profile.change({ [key]: trimBlanks(dataOf(call, assignmentOf(call)[1])) }),
  };
}

export const LINE_STATEMENTS: Statements = {
  LINE: {
    query: (call) => [padToLength(dataOfLine(call, lineOf(call, call.operands)), call.editing.width)],
    run: setLine,
  },
  LINE_AFTER: inserting('after'),
  LINE_BEFORE: inserting('before'),
  LINENUM: { query: lineNumber },
  LABEL: {
    query(call) {
      const found = call.editing.labels.of(lineOf(call, call.operands), call.macro.level);
      return found ? [found.label, padded(found.level, 3)] : { values: [], rc: 4 };
    },
    run: setLabel,
  },
  XSTATUS: { query: (call) => [flagsOf(call) & Flag.excluded ? 'X' : 'NX'], run: setExclusion },
  LINE_STATUS: { query: lineStatus },
  SAVE_LENGTH: {
    query(call) {
      const { text } = call.editing.lines.line(lineOf(call, call.operands));
      return [asColumn(isFixed(call) ? call.editing.recordLength : characterCount(text))];
    },
    run: setSaveLength,
  },
  MASKLINE: profileLine('maskLine'),
  TABSLINE: profileLine('tabsLine'),
};
