// The commands that read, write, open and close files. The ring is the tabs.

import { writeLines } from '../../../commands/transfer/create';
import { adoptLines } from '../../../commands/transfer/destination';
import { attached } from '../../../session/attached';
import type { EditSession } from '../../../session/edit-session';
import { encodeLines } from '../../../session/file-origin';
import { info, plural, Refusal, type Message } from '../../../session/message';
import { sessionOn } from '../../../session/opening';
import { readByProfile } from '../../../session/reading';
import { saveSession, saveSessionAs } from '../../../session/saving';
import type { Workspace } from '../../../session/workspace';
import { newLine } from '../../../text/line';
import { Lines } from '../../../text/lines';
import { openInDialect } from '../../opening';
import { count, done, Rc, unchanged, type Call, type Result, type XeditCommand } from '../command';
import { Rewriter } from '../rewriting';
import { gather, insertLines, placeAfter, step } from '../scope';
import { optionalTarget, stretchTo } from '../targets';
import { deleteStretch } from './lines';

/** What PUT holds for GET, in any tab. */
const heldBy = attached((_workspace: Workspace) => ({ lines: Lines.empty }));

async function get({ workspace, edit, state, operands }: Call): Promise<Result> {
  const name = operands.fileName();
  const from = operands.ended ? 0 : operands.positive('a line number') - 1;
  const most = count(operands) ?? Infinity;
  operands.end();
  const { lines } =
    name === undefined ? heldBy(workspace) : await readByProfile(workspace, await workspace.resolve(name));
  const part = { from, to: Math.min(from + most, lines.count) };
  if (part.from >= part.to)
    return unchanged(name ? `${name} has ${plural(lines.count, 'line')}` : 'PUT has not kept any lines');
  const rewriter = new Rewriter(state);
  function* fitted(): Generator<{ text: string; end: number }> {
    for (const { text } of lines.each(part)) yield* rewriter.fit(text).map((piece) => newLine(piece));
  }
  insertLines(state, placeAfter(state, state.current), await adoptLines(edit, fitted(), part.to - part.from));
  return rewriter.report(done(`Got ${plural(part.to - part.from, 'line')}`));
}

function requireClosed(workspace: Workspace, path: string): void {
  if (sessionOn(workspace, path)) throw new Refusal(`${workspace.paths.name(path)} is open in a tab; close that first`);
}

/** A file that exists keeps its own encoding and line ends. */
async function append(call: Call, path: string, lines: Lines): Promise<void> {
  const { workspace, edit } = call;
  requireClosed(workspace, path);
  if (!(await workspace.host.fileInfo(path))) return writeLines(call, path, lines, false);
  const file = await readByProfile(workspace, path);
  const whole = file.lines.concat(await adoptLines(edit, lines.each(), lines.count));
  await workspace.host.writeFile(
    path,
    await encodeLines(workspace, whole, { ...file.format, lastLineEnded: true }, file.profile.values),
  );
}

async function put(call: Call, deletes: boolean): Promise<Result> {
  const { workspace, state, operands } = call;
  const [target, name] = [optionalTarget(call), operands.fileName()];
  operands.end();
  const stretch = await stretchTo(state, target);
  const lines = await gather(state, stretch);
  if (lines.count === 0) return unchanged('There is no line to put');
  if (name === undefined) heldBy(workspace).lines = lines;
  else await append(call, await workspace.resolve(name), lines);
  if (deletes) await deleteStretch(state, stretch);
  else if (!state.settings.stay)
    state.current = await (stretch.backward ? step(state, stretch.from - 1, 1) : step(state, stretch.to, -1));
  return done(`Put ${plural(lines.count, 'line')} ${name === undefined ? 'aside for GET' : `in ${name}`}`);
}

/** A name that is typed makes a copy. A new one from SET FNAME becomes the tab's own. */
async function save(call: Call, force: boolean): Promise<Message | undefined> {
  const { workspace, edit, state, operands } = call;
  const typed = operands.fileName();
  operands.end();
  const name = typed ?? state.settings.fileName;
  const path = name === undefined ? undefined : await workspace.resolve(name);
  if (path === undefined || sessionOn(workspace, path) === edit) return saveSession(workspace, edit, force);
  requireClosed(workspace, path);
  const exists = await workspace.host.fileInfo(path);
  if (exists && !force) throw new Refusal(`${name} exists already; SSAVE and FFILE write over a file`);
  if (!exists && typed === undefined) {
    const message = await saveSessionAs(workspace, edit, path);
    state.settings.fileName = undefined;
    return message;
  }
  await writeLines(call, path, edit.lines, true);
  if (typed === undefined) edit.markSaved();
  return info(`Wrote ${name}, ${plural(edit.lines.dataCount, 'line')}`);
}

function saving(name: string, { force = false, closes = false }): XeditCommand {
  return {
    name,
    async run(call) {
      const message = await save(call, force);
      if (closes) await call.workspace.close(call.edit);
      return { rc: Rc.done, message };
    },
  };
}

/** Stops at the first tab that has unsaved changes, and shows it. */
async function quit({ workspace, operands }: Call, tabs: readonly EditSession[], force = false): Promise<void> {
  operands.end();
  for (const edit of tabs) {
    if (edit.modified && !force) {
      workspace.active = edit;
      throw new Refusal(`${edit.title} has unsaved changes; FILE saves them, and QQUIT drops them`);
    }
    await workspace.close(edit);
  }
}

async function ring(call: Call): Promise<Result | void> {
  const { workspace, edit, operands } = call;
  const { sessions } = workspace;
  const name = operands.fileName();
  operands.end();
  if (name === undefined) return void (workspace.active = sessions[sessions.indexOf(edit) + 1] ?? sessions[0] ?? edit);
  return { rc: Rc.done, message: await openInDialect(call, name) };
}

export const FILES: readonly XeditCommand[] = [
  { name: 'GET', changesData: true, run: get },
  { name: 'PUT', run: (call) => put(call, false) },
  { name: 'PUTD', changesData: true, run: (call) => put(call, true) },
  saving('SAVE', {}),
  saving('SSave', { force: true }),
  saving('FILE', { closes: true }),
  saving('FFile', { force: true, closes: true }),
  { name: 'QUIT', run: (call) => quit(call, [call.edit]) },
  { name: 'QQuit', run: (call) => quit(call, [call.edit], true) },
  { name: 'CANCEL', run: (call) => quit(call, call.workspace.sessions) },
  { name: 'Xedit', run: ring },
];
