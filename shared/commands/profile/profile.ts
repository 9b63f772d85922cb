import { EditSession } from '../../session/edit-session';
import { excerpt, info, Refusal, suggestion, type Message } from '../../session/message';
import { FACTORY_PROFILE, type Profile } from '../../session/profile';
import type { Workspace } from '../../session/workspace';
import { anywhere, type Context, type Outcome } from '../command';
import { followFormat } from '../files/formats';
import { isNumber, Stage, type Operand } from '../grammar/operands';
import type { Token } from '../grammar/tokens';
import { describeProfile, showProfile } from './display';
import { ProfileForm } from './form';

const ACTIONS = ['LOCK', 'UNLOCK', 'RESET', 'COPY', 'USING', 'NEW', 'EDIT'];
const SPELLINGS: Readonly<Record<string, string>> = { LOCKED: 'LOCK', UNLOCKED: 'UNLOCK', USE: 'USING' };

/** The order matters, so that a profile may be named as a keyword is. */
const request: Operand<Token[]> = {
  syntax: '[LOCK | UNLOCK | RESET | COPY name | USING name | USING NONE | NEW name | EDIT [name] | name | lines]',
  stage: Stage.phrase,
  words: ACTIONS,
  take: (pool) => pool.take(() => true, 2),
};

function nameOf(action: string, token: Token | undefined): string {
  const wanted = token?.text.replace(/^\./, '').toUpperCase();
  if (!wanted) throw new Refusal(`PROFILE ${action} needs the name of a profile`);
  return wanted;
}

/** One that has no file yet counts if a tab has it. */
async function known({ profiles, sessions }: Workspace, wanted: string): Promise<Profile | undefined> {
  const profile = await profiles.named(wanted);
  if (profile.exists || wanted === 'DEFAULT') return profile;
  return sessions.flatMap(({ files }) => files).find((edit) => edit.profile.name === wanted)?.profile;
}

async function existing(workspace: Workspace, wanted: string): Promise<Profile> {
  const profile = await known(workspace, wanted);
  if (!profile) throw new Refusal(`There is no profile ${excerpt(wanted)}; PROFILE NEW makes one`);
  return profile;
}

async function openNew(context: Context, wanted: string): Promise<void> {
  const profile = await context.workspace.profiles.named(wanted);
  if (profile.exists) throw new Refusal(`The ${wanted} profile exists; PROFILE EDIT changes it`);
  await ProfileForm.open(context, profile);
}

async function copy(profile: Profile, { values, name: source }: Profile): Promise<Message> {
  const { locked } = profile.values;
  const copied = { ...values, locked, using: '' };
  await (locked ? profile.change(copied) : profile.replace(copied));
  return info(`Copied ${source} to ${profile.name}${locked ? ', which is locked, so it is not stored' : ''}`);
}

async function act(workspace: Workspace, { profile }: EditSession, action: string, token?: Token): Promise<Message> {
  if (action === 'COPY') return copy(profile, await existing(workspace, nameOf(action, token)));
  if (action === 'USING') {
    await profile.use(token?.word === 'NONE' ? undefined : await existing(workspace, nameOf(action, token)));
  } else if (token) throw new Refusal(`PROFILE ${action} takes no name`);
  else if (action === 'RESET') {
    await profile.replace(FACTORY_PROFILE);
    return info(`The ${profile.name} profile has the factory's values`);
  } else await profile.change({ locked: action === 'LOCK' });
  return info(`PROFILE is ${describeProfile(profile)}`);
}

/** As in ISPF, a name gives the tab that profile, and a number limits the lines that are shown. */
async function display(workspace: Workspace, edit: EditSession, tokens: readonly Token[]): Promise<void> {
  const [[count], [named, extra]] = [tokens.filter(isNumber), tokens.filter((token) => !isNumber(token))];
  if (named) {
    const profile = extra ? undefined : await known(workspace, nameOf('', named));
    if (!profile)
      throw new Refusal(
        `${excerpt(named.raw)} is no profile, nor a keyword of PROFILE${suggestion(named.raw, ACTIONS)}`,
      );
    edit.profile = profile;
  }
  showProfile(edit, count && Number(count.raw));
}

export const profile = anywhere({
  name: 'PROFILE',
  aliases: ['PRO', 'PROF', 'PR'],
  summary: 'Show the settings for this type of file, or lock, reset, copy, share, make or edit a profile',
  example: 'PROFILE',
  operands: { request },
  async run({ operands, ...context }): Promise<Outcome> {
    const { workspace, tab } = context;
    const [first, second] = operands.request;
    const action = SPELLINGS[first?.word ?? ''] ?? first?.word ?? '';
    const edit = tab instanceof EditSession ? tab : undefined;
    if (action === 'NEW') return openNew(context, nameOf(action, second));
    if (action === 'EDIT') {
      const own = edit && !second ? edit.currentFile : undefined;
      return ProfileForm.open(context, (own?.profile ?? (await existing(workspace, nameOf(action, second)))).effective);
    }
    if (!edit) throw new Refusal(`${tab.title} has no profile; PROFILE NEW and PROFILE EDIT take a name`);
    const before = edit.options;
    const outcome = await (ACTIONS.includes(action)
      ? act(workspace, edit, action, second)
      : display(workspace, edit, operands.request));
    const lead = outcome?.text ?? `PROFILE is ${describeProfile(edit.profile)}`;
    return (await followFormat({ ...context, tab: edit, edit }, before, lead)) ?? outcome;
  },
});

/** What is changed in a locked profile lasts until the last tab that has it closes. */
export function releaseLockedProfiles(workspace: Workspace): void {
  workspace.hooks.closing.push((tab) => {
    if (!(tab instanceof EditSession)) return;
    const others = workspace.sessions.filter((edit) => edit !== tab).flatMap(({ files }) => files);
    const inUse = new Set(others.map((edit) => edit.profile.effective));
    for (const file of tab.files) if (!inUse.has(file.profile.effective)) file.profile.effective.dropUnstored();
  });
}
