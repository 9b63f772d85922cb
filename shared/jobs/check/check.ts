// JCLCHECK, and the check before a submit.

import { choiceOf } from '../../colour/colouring';
import type { EditContext } from '../../commands/command';
import { resolveLines } from '../../commands/line-selection';
import type { EditSession } from '../../session/edit-session';
import { failure, info, messageOf, Refusal, warning, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { deckOf, type Deck } from '../deck/deck';
import { plainCards } from '../deck/punching';
import { Targets } from '../targets/targets';
import type { Finding } from './finding';
import { checkJcl, type JclOptions } from './jcl';
import { checkProfiles, checkUsers } from './rakf';
import { goToFinding, isError, showFindings, summaryOf } from './report';

type Kind = 'JCL' | 'USERS' | 'PROFILES';

const SUBJECTS = { JCL: 'the JCL', USERS: "RAKF's users table", PROFILES: "RAKF's profiles table" } as const;

/** By the file's colouring, or else by its name. */
function kindOf(edit: EditSession, { cards }: Deck): Kind {
  const language = choiceOf(edit).language?.names[0];
  if (language === 'RAKFUSER') return 'USERS';
  if (language === 'RAKFPROF') return 'PROFILES';
  const name = /^(USERS|PROFILES)\b/.exec(edit.title.toUpperCase())?.[1] as Kind | undefined;
  return name && !cards[0]?.startsWith('//') ? name : 'JCL';
}

function jclFindings({ work, settings }: Workspace, { cards }: Deck, options: JclOptions): Promise<Finding[]> {
  return checkJcl(plainCards(cards, settings.tabSize), options, work.pace);
}

export async function checkFile({ workspace, edit }: EditContext, asked: Kind | undefined): Promise<Message> {
  const deck = await deckOf(workspace, edit, resolveLines(edit, {}));
  const kind = asked ?? kindOf(edit, deck);
  let findings: Finding[];
  if (kind !== 'JCL') findings = (kind === 'USERS' ? checkUsers : checkProfiles)(deck.cards);
  else if (deck.cards.some((card) => card.startsWith('//'))) {
    const mvs38 = (await Targets.read(workspace)).usable(edit.options.target)?.mvs38 ?? false;
    findings = await jclFindings(workspace, deck, { mustBeJob: false, mvs38 });
  } else
    throw new Refusal("No line starts with //, so this is not JCL. JCLCHECK USERS and PROFILES check RAKF's tables");
  await showFindings(edit, deck, findings);
  if (findings.length === 0) return info(`No mistakes found in ${SUBJECTS[kind]}`);
  goToFinding(edit, deck, findings);
  return (findings.some(isError) ? failure : warning)(summaryOf(deck, findings));
}

/** A failure if the job is not to be sent, which is no Refusal, since the message lines are to stay. */
export async function checkBeforeSending(
  workspace: Workspace,
  edit: EditSession,
  deck: Deck,
  mvs38: boolean,
): Promise<Message | undefined> {
  const findings = await jclFindings(workspace, deck, { mustBeJob: true, mvs38 });
  await showFindings(edit, deck, findings);
  if (findings.length === 0) return undefined;
  const summary = `The JCL has ${summaryOf(deck, findings)}`;
  if (!findings.some(isError)) return warning(summary);
  workspace.repaint();
  const choices = ['Submit anyway', 'Cancel'];
  const answer = await workspace.host
    .ask({ text: `${summary}.`, choices, inScript: 'add NOCHECK to send it anyway' })
    .catch(messageOf);
  if (answer === choices[0]) return undefined;
  goToFinding(edit, deck, findings);
  return typeof answer === 'string' ? failure(`Nothing was sent. ${summary}`) : answer;
}
