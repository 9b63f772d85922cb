// Passwords. One that is not in the key store is held only by the jobs and the list that it was given for.

import { attached } from '../../session/attached';
import { info, messageOf, Refusal, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { stoppable } from '../background';
import { credential } from '../deck/credentials';
import type { Answer, Link } from '../job-host';
import { PASSWORD_DIALOG } from '../password-dialog';
import type { RemoteTarget } from './target';
import { Targets } from './targets';

/** It names the machine, so that a target that is pointed at another does not take the password along. */
const accountOf = ({ user, host, port }: RemoteTarget): string => `${user.toUpperCase()}@${host}:${port}`;

/** How often each account's password has been turned down. */
const refusalsOf = attached<Workspace, Map<string, number>>(() => new Map());

/** A way to a target. Once its password is turned down it is not tried again, since that can lock the user out. */
export class Login {
  private readonly refusalsBefore: number;

  constructor(
    private readonly workspace: Workspace,
    readonly target: RemoteTarget,
    readonly link: Link,
  ) {
    this.refusalsBefore = this.refusals;
  }

  get isRefused(): boolean {
    return this.refusals > this.refusalsBefore;
  }

  async call<T>(request: (link: Link) => Promise<Answer<T>>): Promise<Answer<T>> {
    if (this.isRefused) return { fault: { kind: 'login', text: 'the password was turned down' } };
    const answer = await request(this.link);
    if ('fault' in answer && answer.fault.kind === 'login') {
      const account = accountOf(this.target);
      refusalsOf(this.workspace).set(account, this.refusals + 1);
      await this.workspace.host.forgetPassword(account).catch(() => false);
    }
    return answer;
  }

  private get refusals(): number {
    return refusalsOf(this.workspace).get(accountOf(this.target)) ?? 0;
  }
}

async function allowUnencrypted(workspace: Workspace, { name, host, tls, unencrypted }: RemoteTarget): Promise<void> {
  if (tls || unencrypted || /^(localhost|127(\.\d+){3}|::1)$/i.test(host)) return;
  const answer = await workspace.host.ask({
    text: `The password would go to ${host} unencrypted.`,
    detail: 'Anyone on the network between could read it. You are asked once for each target.',
    choices: ['Send it unencrypted', 'Cancel'],
    inScript: 'set "unencrypted" in the target',
  });
  if (answer === 'Cancel') throw new Refusal('Nothing was sent');
  const targets = await Targets.read(workspace);
  await targets.change(new Map([[name, { ...targets.entries.get(name), unencrypted: true }]]));
}

async function askPassword(
  workspace: Workspace,
  target: RemoteTarget,
  canKeep: boolean,
): Promise<{ password: string; kept: boolean }> {
  let [password, kept] = ['', false];
  const answer = (typed: string, keep: boolean): void => void ([password, kept] = [typed, keep && canKeep]);
  const { user, name } = target;
  await workspace.work.whileAsking(PASSWORD_DIALOG.open(workspace, { user, target: name, canKeep, answer }));
  if (password === '') throw new Refusal(`No password was given, so nothing was sent to ${name}`);
  if (/\p{Cc}/u.test(password)) throw new Refusal("A password can't hold a control character");
  if (target.credentials) credential('password', password);
  if (kept)
    await workspace.host.storePassword(accountOf(target), password).catch((error: unknown) => {
      kept = false;
      workspace.notices.push(`The key store did not take the password: ${messageOf(error).text}`);
    });
  return { password, kept };
}

/** `withPassword`: a card reader needs none, unless one is to go on a JOB statement. */
export async function logIn(workspace: Workspace, target: RemoteTarget, withPassword = true): Promise<Login> {
  const { host } = workspace;
  const inHome = async (name: string): Promise<string> => name && host.resolvePath(host.environment.home, name);
  const [caFile, printerFile] = await Promise.all([inHome(target.caFile), inHome(target.printerFile)]);
  let password = '';
  if (withPassword) {
    await allowUnencrypted(workspace, target);
    // A key store that is locked may ask questions of its own.
    const entry = await stoppable(workspace, host.readPassword(accountOf(target)));
    password = entry.password ?? (await askPassword(workspace, target, entry.available)).password;
  }
  return new Login(workspace, target, { ...target, caFile, printerFile, password });
}

/** TARGET name PASSWORD and TARGET name FORGET. */
export async function keepPassword(
  workspace: Workspace,
  name: string,
  action: 'PASSWORD' | 'FORGET',
): Promise<Message> {
  const target = (await Targets.read(workspace)).named(name);
  if (target.type === 'command' || target.user === '') throw new Refusal(`Target ${target.name} has no user`);
  const account = accountOf(target);
  if (!(await stoppable(workspace, workspace.host.readPassword(account))).available)
    throw new Refusal('There is no key store here, so a password is asked for each time');
  if (action === 'FORGET') {
    const had = await workspace.host.forgetPassword(account);
    return info(had ? `The password of ${account} is forgotten` : `No password of ${account} was kept`);
  }
  const { kept } = await askPassword(workspace, target, true);
  return info(`The password of ${account} is ${kept ? 'in the key store' : 'not kept'}`);
}
