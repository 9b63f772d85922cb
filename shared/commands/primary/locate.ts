import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { info, plural, Refusal, warning, type Message } from '../../session/message';
import { pageStarts } from '../../session/pages';
import { fileLines } from '../../text/file-lines';
import { kindOf, type Extent } from '../../text/line';
import { primary, type EditContext } from '../command';
import { numberedRange, type LineRange } from '../grammar/line-range';
import { flag, keyword, type Operands } from '../grammar/operands';
import { indexOfPlace } from '../labels';
import { resolveLines, settleExclusion } from '../line-selection';
import { allOf, editLinesMeeting, findLine, passing, type LineCondition } from '../search/line-conditions';
import { searchMemoryOf } from '../search/memory';
import { top } from '../search/operands';
import { isBackward } from '../search/scan';
import { conditionOf, WANTED } from './locate-operands';

const operands = {
  range: numberedRange,
  ...WANTED,
  direction: keyword('NEXT', 'PREV', 'FIRST', 'LAST', 'ALL', 'CURRENT CURR'),
  exclude: flag('MX'),
  top,
};

type Request = Operands<typeof operands>;
type Way = 'NEXT' | 'PREV' | 'FIRST' | 'LAST';

/** `exhausted` means that the last LOCATE ran off the end, so RLOC starts at the other. */
const locatedOf = attached<EditSession, { request?: Request; exhausted?: boolean }>(() => ({}));

/** The cursor goes to the line-command area. A line that is on the screen already stays where it is. */
function goTo(edit: EditSession, line: number, atTop: boolean, reveal = true): undefined {
  if (reveal) edit.buffer.update(line, (draft) => settleExclusion(draft, undefined));
  edit.view.jumpTo({ area: 'prefix', line, column: 1 }, { atTop });
  if (line > 0) edit.setSystemLabel('.ZLOC', line);
}

function goToNamed(edit: EditSession, line: number, atTop: boolean): undefined {
  const wasShown = edit.view.isShown(line);
  goTo(edit, line, atTop || !wasShown);
}

function namedLine(edit: EditSession, range: LineRange | undefined): number {
  const [end, another] = range?.labels ?? [];
  if (!end || another || end.relation) throw new Refusal('LOCATE needs one line number or label, or a kind of line');
  return indexOfPlace(edit, end.label);
}

/** `page` is numbered as on the status bar, with PAGE's offset. */
function goToPage(edit: EditSession, page: number): Message | undefined {
  const line = Array.from(pageStarts(edit.lines))[page - edit.options.pageOffset - 1];
  return line === undefined ? warning(`There is no page ${page}`) : goTo(edit, line, true);
}

function currentLine(edit: EditSession, { kind }: Request): number {
  if (kind !== 'FIND' && kind !== 'CHANGE') throw new Refusal('CURRENT goes only with FIND or CHANGE');
  const anchor = kind === 'FIND' ? edit.systemLabels.get('.ZFIND') : searchMemoryOf(edit).changed;
  if (!anchor) throw new Refusal(`No line has been ${kind === 'FIND' ? 'found' : 'changed'} yet`);
  return anchor.index;
}

/** NEXT and PREV start beside the cursor's line, or from the top of the screen when the cursor is on no line. */
function ahead({ view, lines, systemLabels }: EditSession, way: Way, byRows: boolean): Extent {
  if (way === 'FIRST' || way === 'LAST') return lines.all;
  const line = view.lineCursor?.line ?? view.top;
  const own = byRows ? lines.rowExtent(line) : { from: line, to: line + 1 };
  if (way === 'PREV') return { from: 0, to: own.from };
  const passed = view.lineCursor !== undefined || systemLabels.get('.ZLOC')?.index === line;
  return { from: passed ? own.to : own.from, to: lines.count };
}

/** The labels limit the lines that are looked at. The tag is part of what is looked for. */
function scopeOf({ edit }: EditContext, request: Request, wanted: LineCondition): [Extent, LineCondition] {
  const { range } = request;
  const { extent, test } = resolveLines(edit, { range: range && { ...range, tag: undefined } });
  return [range?.labels.length ? extent : edit.lines.all, allOf([wanted, passing(test)])];
}

function fileNotice({ lines }: EditSession, line: number): Message {
  const files = Array.from(fileLines(lines, lines.all));
  return info(`File ${files.indexOf(line) + 1} of ${files.length}`);
}

async function locateOne(context: EditContext, request: Request, wanted: LineCondition, way: Way): Promise<Message> {
  const { edit } = context;
  // A run of excluded lines is one place to go to, and stays as it is unless HIDE has taken its row.
  const byRows = request.kind === 'EXCLUDED' && !request.not && !edit.view.hide;
  const [scope, condition] = scopeOf(context, request, wanted);
  const { from, to } = ahead(edit, way, byRows);
  const extent = { from: Math.max(from, scope.from), to: Math.min(to, scope.to) };
  const line = await findLine(edit, condition, extent, isBackward(way));
  locatedOf(edit).exhausted = line === undefined;
  if (line === undefined) {
    edit.goHome();
    return warning(`No such line found; ${isBackward(way) ? 'top' : 'bottom'} of data reached`);
  }
  goTo(edit, line, request.top, !byRows);
  return request.kind === 'FILE' && !request.not ? fileNotice(edit, line) : info('Line located');
}

async function locateAll(context: EditContext, request: Request, wanted: LineCondition): Promise<Message> {
  const { edit } = context;
  const [extent, condition] = scopeOf(context, request, wanted);
  const { body } = edit.buffer;
  let last = 0;
  const inBody = { from: Math.max(extent.from, body.from), to: Math.min(extent.to, body.to) };
  const count = await editLinesMeeting(edit, condition, inBody, (line) => {
    last = line.index;
    if (kindOf(line.flags) !== 'file') settleExclusion(line, request.exclude ? 'MX' : undefined);
  });
  if (count === 0) return warning('No such line found');
  edit.setSystemLabel('.ZLOC', last);
  if (request.top || !edit.view.isShown(last)) edit.view.top = last;
  if (edit.view.lineCursor && !edit.view.isShown(edit.view.lineCursor.line)) edit.goHome();
  return info(`Located ${plural(count, 'line')}`);
}

/** `again` is the way that RLOC goes. */
async function locateBy(context: EditContext, request: Request, again?: Way): Promise<Message | undefined> {
  const { edit } = context;
  const { direction = 'NEXT', sized } = request;
  if (direction === 'CURRENT') return goTo(edit, currentLine(edit, request), request.top);
  const wanted = conditionOf(context, request);
  if (!wanted) return goToNamed(edit, namedLine(edit, request.range), request.top);
  if (again) return locateOne(context, request, wanted, again);
  if (sized?.word === 'PAGE' && sized.number !== undefined) return goToPage(edit, sized.number);
  return direction === 'ALL' ? locateAll(context, request, wanted) : locateOne(context, request, wanted, direction);
}

function repeatLocate(context: EditContext, reverse: boolean): Promise<Message | undefined> {
  const { request, exhausted } = locatedOf(context.edit);
  if (!request) throw new Refusal('There is no LOCATE to repeat');
  const backward = (request.direction === 'PREV' || request.direction === 'LAST') !== reverse;
  if (exhausted && context.edit.onCommandLine) return locateBy(context, request, backward ? 'LAST' : 'FIRST');
  return locateBy(context, request, backward ? 'PREV' : 'NEXT');
}

const locate = primary({
  name: 'LOCATE',
  aliases: ['L', 'LOC'],
  summary: 'Go to a line by its number or label, or to the next line of some kind',
  example: 'LOCATE FIRST LONG 72',
  operands,
  async run(context) {
    const { edit, operands: request } = context;
    const all = request.direction === 'ALL';
    if (request.exclude && !all) throw new Refusal('LOCATE takes MX only with ALL');
    if (request.not && request.sized?.word === 'PAGE' && request.sized.number !== undefined)
      throw new Refusal("LOCATE can't take both NOT and a page's number");
    if (request.kind === 'FILE' && all) throw new Refusal("LOCATE can't take both FILE and ALL");
    if ((request.not || request.direction) && !conditionOf(context, request))
      throw new Refusal(`${request.direction ?? 'NOT'} needs a kind of line to look for, such as LABEL or CHANGE`);
    locatedOf(edit).exhausted = false;
    const message = await locateBy(context, request);
    locatedOf(edit).request = request;
    searchMemoryOf(edit).repeatLatest = repeatLocate;
    return message;
  },
});

const rloc = primary({
  name: 'RLOC',
  summary: 'Repeat the last LOCATE',
  example: 'RLOC REVERSE',
  operands: { reverse: flag('REVERSE') },
  async run(context) {
    const message = await repeatLocate(context, context.operands.reverse);
    searchMemoryOf(context.edit).repeatLatest = repeatLocate;
    return message;
  },
});

export const LOCATING = [locate, rloc];
