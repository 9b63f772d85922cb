// When unsaved work is written to its journal, and how it is offered back after a crash.

import type { Feature } from '../editor';
import { joinTabs } from '../multi-edit/open';
import { AT_ONCE, firstFew } from '../multi-edit/saving';
import type { EditSession } from '../session/edit-session';
import { info, messageOf, plural, warning, type Message } from '../session/message';
import { openFile } from '../session/opening';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { Journal } from './journal';
import { JOURNAL_VERSION, parseJournal } from './records';
import { isOvertaken, type LostTab, revive } from './reviving';
import type { Safekeeping } from './safekeeping';

/** Leaves most of the promised two seconds to the disk. */
const INTERVAL_MILLISECONDS = 500;

interface Offer extends LostTab {
  readonly journal: string;
  readonly overtaken: boolean;
}

function countTabs(offers: readonly Offer[]): string {
  const single = offers.filter(({ tab }) => !tab.multiEdit).length;
  return plural(single + Number(single < offers.length), 'tab');
}

class Recovery {
  /** By file: a multi-edit has one for each that is modified. */
  private readonly journals = new Map<EditSession, Journal>();
  private readonly busy = new Set<Tab>();
  private readonly failing = new WeakSet<Tab>();
  /** Their journals are gone, but they are among the tabs for a moment longer. */
  private readonly closing = new Set<Tab>();
  private made = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly safekeeping: Safekeeping,
    private readonly folder: string,
  ) {
    const { hooks } = workspace;
    hooks.saved.push((edit) => (edit.modified && !workspace.tabs.includes(edit) ? undefined : this.record(edit, edit)));
    hooks.closing.push((tab) => {
      this.closing.add(tab);
      return this.dropOrphans();
    });
    hooks.settled.push(() => this.closing.clear());
  }

  /** By the clock and not after inputs, since steady typing never pauses and a question may hold up an input for long. */
  async run(): Promise<void> {
    for (;;) {
      await this.safekeeping.delay(INTERVAL_MILLISECONDS);
      void this.dropOrphans();
      for (const tab of this.workspace.sessions) if (!this.busy.has(tab)) void this.recordFiles(tab);
    }
  }

  async offer(inherited: readonly string[]): Promise<Message | undefined> {
    const { host } = this.workspace;
    const offers: Offer[] = [];
    for (const journal of inherited) {
      const offer = await this.read(journal).catch((error) => void this.workspace.notices.push(messageOf(error).text));
      if (offer) offers.push(offer);
    }
    if (offers.length === 0) return undefined;
    const names = offers.map(({ tab, overtaken }) => {
      const remark = overtaken ? ' has changed since or is gone, so your text gets a tab of its own' : '';
      return `${tab.file?.path ?? tab.title}${remark}`;
    });
    const answer = await host.ask({
      text: `Greenbar ended with unsaved changes in ${countTabs(offers)}.`,
      detail: names.join('; '),
      choices: ['Recover', 'Discard', 'Ask next time'],
      inScript: 'start the window',
    });
    if (answer === 'Recover') return this.recoverAll(offers);
    if (answer === 'Discard') for (const { journal } of offers) await host.removeFile(journal);
    return undefined;
  }

  private async read(journal: string): Promise<Offer | undefined> {
    const { host, paths, notices } = this.workspace;
    const content = await host.readFile(journal);
    if (!content) return undefined;
    const { version, tab, blocks } = parseJournal(content.bytes);
    if (version > JOURNAL_VERSION) return void notices.push(`${journal} is from a later Greenbar, and is left alone`);
    if (tab) return { journal, tab, blocks, overtaken: await isOvertaken(this.workspace, this.safekeeping, tab) };
    const aside = paths.inHome('recovery', `${paths.name(journal)}.damaged`);
    await host.renameFile(journal, aside);
    return void notices.push(`A damaged recovery journal was set aside: see ${aside}`);
  }

  /** One that fails is offered again at the next start, and does not hold up the others. */
  private async recoverAll(offers: readonly Offer[]): Promise<Message> {
    const remarks: string[] = [];
    for (const offer of offers) {
      const remark = await this.recover(offer).catch(
        (error: unknown) => `${offer.tab.title} will be offered again: ${messageOf(error).text}`,
      );
      if (remark !== undefined) remarks.push(remark);
    }
    const paths = new Set(offers.map(({ tab }) => tab.multiEdit && tab.file?.path));
    const members = this.workspace.sessions.filter(
      ({ origin: { path }, modified }) => modified && path && paths.has(path),
    );
    if (members.length > 1) await this.recordFiles(await joinTabs(this.workspace, members));
    if (remarks.length > 0) return warning(firstFew(remarks, '. '));
    return info(`Recovered ${countTabs(offers)}; nothing is saved yet`);
  }

  /** The old journal goes only when the new tab has its own. Returns what the user must be told. */
  private async recover(offer: Offer): Promise<string | undefined> {
    const { workspace } = this;
    const { file, title, pieces } = offer.tab;
    const edit = await revive(workspace, offer, offer.overtaken);
    await this.journalOf(edit).update(edit);
    await workspace.host.removeFile(offer.journal);
    if (!file || edit.origin.path !== undefined) return undefined;
    if (!offer.overtaken) return `${title} is left as it is; your text is in ${edit.title}`;
    const present = await workspace.host.fileInfo(file.path).catch(() => undefined);
    if (present) await openFile(workspace, file.path).catch(messageOf);
    workspace.active = edit;
    const what = pieces.some(([source]) => source === 'file') ? 'the parts that you edited are' : 'your text is';
    return `${title} ${present ? 'has changed since and is left as it is' : 'is gone'}; ${what} in ${edit.title}`;
  }

  private journalOf(edit: EditSession): Journal {
    const { host, paths } = this.workspace;
    let journal = this.journals.get(edit);
    if (!journal) {
      // The folder's name keeps this one unique when the journal is taken over.
      const name = `${paths.name(this.folder)}-${String(++this.made).padStart(4, '0')}.jsonl`;
      journal = new Journal(host, this.safekeeping, edit, paths.join(this.folder, name));
      this.journals.set(edit, journal);
    }
    return journal;
  }

  /** Removes the journals of files that no tab has, or will have in a moment. */
  private async dropOrphans(): Promise<void> {
    const held = new Set(this.workspace.sessions.flatMap((tab) => (this.closing.has(tab) ? [] : tab.files)));
    const drop = async ([edit, journal]: [EditSession, Journal]): Promise<void> => {
      await journal.remove().catch(messageOf);
      if (!journal.wanted) this.journals.delete(edit);
    };
    await Promise.all([...this.journals].filter(([edit]) => !held.has(edit)).map(drop));
  }

  private async recordFiles(tab: EditSession): Promise<void> {
    const { files } = tab;
    this.busy.add(tab);
    for (let from = 0; from < files.length && this.workspace.tabs.includes(tab); from += AT_ONCE)
      await Promise.all(files.slice(from, from + AT_ONCE).map((edit) => this.record(edit, tab)));
    this.busy.delete(tab);
  }

  /** A failure is told once, and the next round tries again. */
  private async record(edit: EditSession, tab: EditSession): Promise<void> {
    if (this.closing.has(tab)) return;
    try {
      await (edit.modified && edit.options.recovery
        ? this.journalOf(edit).update(tab)
        : this.journals.get(edit)?.remove());
      this.failing.delete(edit);
    } catch (error) {
      if (this.failing.has(edit)) return;
      this.failing.add(edit);
      this.workspace.later(async () => warning(`${edit.title} is not safe from a crash. ${messageOf(error).text}`));
    }
  }
}

export function recoverFromCrashes(safekeeping: Safekeeping): Feature {
  const start = async (workspace: Workspace, firstTab: Promise<void>): Promise<void> => {
    const { folder, inherited } = await safekeeping.openJournals();
    const recovery = new Recovery(workspace, safekeeping, folder);
    void recovery.run();
    await firstTab;
    if (inherited.length > 0) workspace.later(() => recovery.offer(inherited));
  };
  return (workspace) => {
    const firstTab = new Promise<void>((resolve) => {
      workspace.hooks.settled.push(({ tabs }) => (tabs.length > 0 ? resolve() : undefined));
    });
    start(workspace, firstTab).catch((error: unknown) =>
      workspace.later(
        async () => void workspace.notices.push(`Unsaved work is not safe from a crash. ${messageOf(error).text}`),
      ),
    );
  };
}
