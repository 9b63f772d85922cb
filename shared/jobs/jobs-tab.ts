// JOBS.

import type { Context } from '../commands/command';
import { isOnBand } from '../screen/bands';
import { FIRST_BODY_ROW, type FormRow, type FormText } from '../screen/form-tab';
import type { Role, Screen, StatusBox } from '../screen/screen';
import { EditSession, type Size } from '../session/edit-session';
import { excerpt, info, plural, Refusal, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import { stoppable } from './background';
import { JobsForm } from './forms';
import { ledgerOf, titleOf, type Job } from './ledger';
import { canPurge, listJobs, purge, showOutput } from './remote';
import { logIn, type Login } from './targets/login';
import type { RemoteTarget } from './targets/target';
import { Targets } from './targets/targets';

const COMMAND_WIDTH = 3;
/** The legend and the columns' names. */
const HEADING_ROWS = 2;
const LEGEND = 'S shows the output, P purges the job.  REFRESH asks again, END closes the list.';

const COLUMNS: readonly (readonly [title: string, width: number, value: (job: Job) => string | undefined])[] = [
  ['Name', 14, ({ status }) => status.name],
  ['Id', 10, ({ status }) => status.id],
  ['Target', 10, ({ place }) => place],
  ['Started', 10, ({ started }) => started?.toTimeString().slice(0, 8)],
  ['State', 10, ({ status }) => status.state],
  ['Code', 12, ({ status }) => status.code],
  ['Remark', 300, ({ status }) => status.remark],
];

function roleOf({ status: { state, code = '' } }: Job): Role {
  if (state === 'failed' || state === 'unknown' || /^(?!CC ).|^CC (?!000[0-4])/.test(code)) return 'error';
  return state === 'ended' ? 'text' : 'label';
}

class JobsTab extends JobsForm {
  readonly title = '(Jobs)';
  readonly detail = 'Jobs and programs, with their states';
  /** The systems whose own lists show here too. */
  private readonly logins = new Map<string, Login>();
  private readonly typed = new Map<Job, string>();
  private top = 0;

  constructor(private readonly workspace: Workspace) {
    super(workspace);
  }

  get scroll(): Screen['scroll'] & { readonly firstRow: number } {
    const firstRow = FIRST_BODY_ROW + HEADING_ROWS;
    const [shown, total] = [Math.max(1, this.size.rows - firstRow), this.jobs.length];
    return { top: Math.max(0, Math.min(this.top, total - shown)), shown, total, firstRow };
  }

  get status(): StatusBox[] {
    return [{ name: 'Mode', text: plural(this.jobs.length, 'job') }];
  }

  scrollTo(top: number): void {
    this.top = Math.max(0, Math.min(top, this.jobs.length - this.scroll.shown));
  }

  body(_size: Size): FormRow[] {
    const { top, shown } = this.scroll;
    const titles = COLUMNS.map(([text, width]): FormText => ({ text, width, style: { role: 'prompt' } }));
    const rows = this.jobs.slice(top, top + shown).map((job, i) => this.rowOf(job, top + i));
    return [
      { items: [{ text: LEGEND, style: { role: 'note' } }] },
      { items: [{ text: '', width: COMMAND_WIDTH + 1, style: { role: 'prompt' } }, ...titles] },
      ...(rows.length > 0
        ? rows
        : [{ items: [{ text: 'Nothing has been submitted', style: { role: 'text' } } as const] }]),
    ];
  }

  async enter(chain: readonly string[]): Promise<Message | undefined> {
    const orders = this.jobs.flatMap((job) => {
      const command = this.typed.get(job)?.trim().toUpperCase();
      return command ? [{ job, command }] : [];
    });
    const wrong = orders.find(({ command }) => !/^[SBP]$/.test(command));
    if (wrong) throw new Refusal(`${excerpt(wrong.command)} is not a line command here; use S or P`);
    this.typed.clear();
    if (orders.length === 0) return chain.length === 0 ? this.refresh() : undefined;
    const message = await this.purge(orders.flatMap(({ job, command }) => (command === 'P' ? [job] : [])));
    for (const { job, command } of orders) if (command !== 'P') await this.show(job);
    return message;
  }

  async include(target: RemoteTarget): Promise<void> {
    // A job that was submitted to the same place has the password already.
    const same = JSON.stringify(target);
    const known = this.jobs.find(({ login }) => login?.isRefused === false && JSON.stringify(login.target) === same);
    this.logins.set(target.name, known?.login ?? (await logIn(this.workspace, target)));
  }

  async refresh(): Promise<Message | undefined> {
    const { workspace, logins } = this;
    const ledger = ledgerOf(workspace);
    let message: Message | undefined;
    for (const login of logins.values()) {
      if (login.isRefused) await this.include(login.target);
      message = (await listJobs(workspace, logins.get(login.target.name) ?? login)) ?? message;
    }
    ledger.follow();
    return (await stoppable(workspace, ledger.poll())) ?? message;
  }

  private get jobs(): Job[] {
    return ledgerOf(this.workspace).jobs;
  }

  private show(job: Job): Promise<void> {
    return job.program ? job.program.showOutput() : showOutput(this.workspace, job);
  }

  /** What can't be purged is only taken off the list, and that needs no question. */
  private async purge(jobs: readonly Job[]): Promise<Message | undefined> {
    const { workspace } = this;
    const real = jobs.filter((job) => canPurge(job) || (job.program && job.status.state === 'running'));
    if (real.length > 0) {
      const answer = await workspace.host.ask({
        text: `Purge ${plural(real.length, 'job')}?`,
        detail: `${real.map(titleOf).join(', ')}\nThe output is lost, and a job that is running is cancelled.`,
        choices: ['Purge', 'Cancel'],
        inScript: "a job can't be purged",
      });
      if (answer !== 'Purge') throw new Refusal('Nothing was purged');
    }
    for (const job of jobs) {
      if (canPurge(job)) await purge(workspace, job);
      job.program?.end();
      ledgerOf(workspace).remove(job);
    }
    if (real.length > 0) return info(`Purged ${real.map(titleOf).join(', ')}`);
    return jobs.length > 0 ? info(`Took ${plural(jobs.length, 'job')} off this list; no system was told`) : undefined;
  }

  private rowOf(job: Job, position: number): FormRow {
    const set = (text: string): void => void this.typed.set(job, text);
    const cells = COLUMNS.flatMap(([title, width, value]): FormText[] => {
      const style = { role: title === 'State' || title === 'Code' ? roleOf(job) : 'text' } as const;
      const click = title === 'Name' ? () => this.show(job) : undefined;
      return [
        { text: ' ', style: { role: 'text' } },
        { text: value(job) ?? '', width: width - 1, style, click },
      ];
    });
    const text = this.typed.get(job) ?? '';
    return {
      banded: isOnBand(position),
      items: [
        { text, style: { role: 'command' }, width: COMMAND_WIDTH, limit: COMMAND_WIDTH, filler: '_', set },
        ...cells,
      ],
    };
  }
}

/** Lists what this editor has started, and the user's other jobs on the named target, or else on the profile's. */
export async function openJobs({ workspace, tab }: Context, name: string | undefined): Promise<Message | undefined> {
  const targets = await Targets.read(workspace);
  const own = tab instanceof EditSession ? targets.usable(tab.options.target) : undefined;
  const target = name === undefined ? own : targets.named(name);
  const open = workspace.tabs.find((other) => other instanceof JobsTab);
  const list = open ?? new JobsTab(workspace);
  if (open) workspace.active = open;
  else await workspace.add(list);
  if (target?.type === 'ftp' || target?.type === 'zosmf') await list.include(target);
  return list.refresh();
}
