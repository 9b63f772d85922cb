// SUBMIT and XSUBMIT: select lines, put in the includes, check, and hand the deck to the target.

import type { Context, EditContext } from '../commands/command';
import { excludedFilter, numberedRange, userFilter } from '../commands/grammar/line-range';
import { flag, name, readOperands, required } from '../commands/grammar/operands';
import { resolveLines, selectLines, type LineSelection } from '../commands/line-selection';
import { pendingNotice } from '../commands/line/cycle';
import { attached } from '../session/attached';
import { EditSession } from '../session/edit-session';
import { isFailure, Refusal, warning, type Message } from '../session/message';
import { loadFile } from '../session/opening';
import type { Workspace } from '../session/workspace';
import { checkBeforeSending } from './check/check';
import { looksLikeJcl } from './check/jcl';
import { deckOf } from './deck/deck';
import { submitToCommand, type Submission } from './local/submit-command';
import { cardsFor, sendDeck } from './remote';
import { targetOf, type Target } from './targets/target';
import { Targets } from './targets/targets';

const OPTIONS = { debug: flag('DEBUG'), noCheck: flag('NOCHECK'), waits: flag('WAIT') };
const LINES = { range: numberedRange, all: flag('ALL'), excluded: excludedFilter, user: userFilter };

type Order = Submission & { readonly noCheck: boolean };

/** A bracket may stand outside a word's quotes, or inside them where the editor has quoted ~F and its kin. */
const WORD = /(\[?)(['"`])(.*?)\2(\]?)(?= |$)|\S+/gs;

function takeArguments(text: string): { args: string[]; others: string } {
  const words = Array.from(text.matchAll(WORD), ([raw, open = '', , inside, close = '']) => ({
    raw,
    value: inside === undefined ? raw : open + inside + close,
  }));
  const first = words.findIndex(({ value }) => value.startsWith('['));
  const last = words.findLastIndex(({ value }) => value.endsWith(']'));
  if (first < 0) return { args: [], others: text };
  if (last < first) throw new Refusal('The arguments have no closing ]');
  const args = words.splice(first, last - first + 1).flatMap(({ raw, value }, i, list) => {
    const bare = value.slice(i === 0 ? 1 : 0, i === list.length - 1 ? -1 : undefined);
    return /^\[?\]?$/.test(raw) ? [] : [bare];
  });
  return { args, others: words.map(({ raw }) => raw).join(' ') };
}

async function chosenTarget(workspace: Workspace, named: string): Promise<Target> {
  if (named !== 'OFF') return (await Targets.read(workspace)).named(named);
  const command = workspace.settings.submitCommand.trim();
  if (command !== '') return targetOf('SUBMIT', { type: 'command', command });
  throw new Refusal(
    'SUBMIT has nowhere to send to: choose a target with TARGET name, or set a command in OPTIONS SUBMIT',
  );
}

async function send(context: EditContext, selection: LineSelection, named: string, order: Order): Promise<Message> {
  const { workspace, edit } = context;
  const target = await chosenTarget(workspace, named);
  if (target.type !== 'command' && (order.debug || order.args.length > 0))
    throw new Refusal(`DEBUG and [arguments] are for a command, and ${target.name} is a ${target.type} target`);
  const deck = await deckOf(workspace, edit, selection);
  if (deck.cards.length === 0) throw new Refusal('No lines are selected, so nothing was submitted');
  const cards = target.type === 'command' ? [] : cardsFor(workspace, target, deck);
  const isJcl = target.type === 'ftp' || target.type === 'zosmf' || looksLikeJcl(deck.cards);
  const checks = isJcl && target.check && !order.noCheck;
  const verdict = checks ? await checkBeforeSending(workspace, edit, deck, target.mvs38) : undefined;
  if (verdict && isFailure(verdict)) return verdict;
  const message =
    target.type === 'command'
      ? await submitToCommand(context, target.command, deck, order)
      : await sendDeck(workspace, target, deck, cards, order.waits);
  return verdict && !isFailure(message) ? warning(`${message.text}. ${verdict.text}`) : message;
}

/** While SUBCMD's command runs, a SUBMIT that it issues is the real one. */
const redirectionOf = attached<Workspace, { running: boolean }>(() => ({ running: false }));

export async function submit(context: EditContext, text: string): Promise<Message | undefined> {
  const { workspace, edit, shell } = context;
  const redirection = redirectionOf(workspace);
  if (edit.options.subcmd !== 'OFF' && !redirection.running) {
    redirection.running = true;
    return shell.run(`${edit.options.subcmd} ${text}`).finally(() => (redirection.running = false));
  }
  const { args, others } = takeArguments(text);
  const operands = readOperands('SUBMIT', { ...LINES, ...OPTIONS }, others);
  const selection = selectLines(context, operands);
  const waiting = selection.ranged || selection.test || operands.all ? undefined : pendingNotice(context);
  if (waiting !== undefined) throw new Refusal(waiting);
  return send(context, selection, edit.options.target, { ...operands, args, fromList: !workspace.tabs.includes(edit) });
}

/** The target is that of the tab that it is entered in, or else that of the file's own profile. */
export async function submitFile(context: Context, text: string): Promise<Message> {
  const { workspace, tab } = context;
  const { args, others } = takeArguments(text);
  const operands = readOperands('XSUBMIT', { file: required(name('file'), "a file's name"), ...OPTIONS }, others);
  const { edit } = await loadFile(workspace, await workspace.resolve(operands.file), { mode: 'browse' });
  const here = tab instanceof EditSession ? tab.options.target : 'OFF';
  const named = here === 'OFF' ? edit.options.target : here;
  return send({ ...context, tab: edit, edit }, resolveLines(edit, {}), named, { ...operands, args, fromList: false });
}
