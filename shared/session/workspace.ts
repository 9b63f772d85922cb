import type { Host } from '../host';
import { Lines } from '../text/lines';
import { EditSession, type Size, type Surroundings } from './edit-session';
import { fileDialog } from './file-dialog';
import { unnamedFormat } from './format-settings';
import { isFailure, messageOf, warning, type Message } from './message';
import { Panes } from './panes';
import { Paths } from './paths';
import { Profiles, type Profile } from './profile';
import { SETTINGS_FORMAT, type Settings } from './settings';
import { Stored, type Storage } from './stored';
import type { Tab } from './tab';
import { Turns } from './turns';
import { Work } from './work';

/** `data` is insertion that uses up the next gap of blanks. */
export type InsertMode = 'overtype' | 'insert' | 'data';

type Hook<T> = ((subject: T) => void | Promise<void>)[];

/** What other parts of the editor want done at these moments. */
interface Hooks {
  readonly opened: Hook<EditSession>;
  /** At Enter, before any command runs. */
  readonly entering: Hook<EditSession>;
  /** Just before the text is written, which it may still change. */
  readonly saving: Hook<EditSession>;
  readonly saved: Hook<EditSession>;
  /** UNDO has taken back a step. */
  readonly undone: Hook<EditSession>;
  /** CREATE or REPLACE has written the file with this path. */
  readonly written: Hook<string>;
  /** A file has a new path. */
  readonly renamed: Hook<{ readonly from: string; readonly to: string }>;
  readonly closing: Hook<Tab>;
  /** At EXIT, before any tab closes. NOREOPEN makes `reopen` false. */
  readonly exiting: Hook<{ readonly reopen: boolean }>;
  /** After each key or other input. */
  readonly settled: Hook<Workspace>;
}

/** The open tabs, and what they share. */
export class Workspace implements Surroundings {
  readonly host: Host;
  readonly paths: Paths;
  readonly profiles: Profiles;
  readonly work: Work;
  readonly tabs: Tab[] = [];
  readonly hooks: Hooks = {
    opened: [],
    entering: [],
    saving: [],
    saved: [],
    undone: [],
    written: [],
    renamed: [],
    closing: [],
    exiting: [],
    settled: [],
  };
  readonly panes: Panes;
  /** The tab that was active when each was added. */
  readonly openers = new WeakMap<Tab, WeakRef<Tab>>();
  insertMode: InsertMode = 'overtype';
  /** Counts what the user sends, so that a pause in it can be told. */
  inputCount = 0;
  /** Counts the questions that the user has backed out of. */
  declinedCount = 0;
  /** A tab that keeps the focus until the user has answered it. */
  modal: Tab | undefined;
  /** There is a user to go on in the File Manager when the last file closes. A script ends then. */
  outlivesFiles = false;
  /** What opening a folder does. */
  openFolder: ((path: string) => Promise<Message | undefined>) | undefined;
  private readonly turns: Turns;

  private constructor(
    readonly storage: Storage,
    readonly storedSettings: Stored<Settings>,
    private readonly defaultProfile: Profile,
    profiles: Profiles,
    /** Warnings that came up outside any command, and have not been shown yet. */
    readonly notices: string[],
    /** Tells the front to paint again. */
    readonly repaint: () => void,
  ) {
    const { host, paths } = storage;
    this.paths = paths;
    this.work = new Work(host);
    const chooseFile = fileDialog(host, paths, () => this.settings);
    this.host = {
      ...host,
      ask: async (question) => {
        const answer = await this.work.whileAsking(host.ask(question));
        if (answer === question.choices.at(-1)) this.declinedCount++;
        return answer;
      },
      chooseFile: (question) => this.work.whileAsking(chooseFile(question)),
    };
    this.profiles = profiles;
    this.resetInsertMode();
    this.turns = new Turns(this.work, repaint);
    this.panes = new Panes(this.emptySession());
  }

  static async start(host: Host, repaint: () => void): Promise<Workspace> {
    const notices: string[] = [];
    const storage: Storage = { host, paths: new Paths(host.environment), notify: (text) => notices.push(text) };
    const { settingsFile } = host.environment;
    const settings = await Stored.at(storage, settingsFile ?? storage.paths.inHome('settings.json'), SETTINGS_FORMAT);
    if (settingsFile && !(await host.fileInfo(settingsFile).catch(() => true)))
      notices.push(`${settingsFile} does not exist yet, so the settings are the factory's`);
    const profiles = new Profiles(storage, settings);
    const defaultProfile = await profiles.named('DEFAULT');
    return new Workspace(storage, settings, defaultProfile, profiles, notices, repaint);
  }

  get settings(): Settings {
    return this.storedSettings.value;
  }

  get active(): Tab {
    return this.panes.active;
  }

  set active(tab: Tab) {
    this.panes.active = tab;
  }

  /** That of the pane with the focus. Setting it sets the whole window's. */
  get size(): Size {
    return this.panes.area;
  }

  set size(size: Size) {
    this.panes.window = size;
  }

  get sessions(): EditSession[] {
    return this.tabs.filter((tab) => tab instanceof EditSession);
  }

  /** Every tab but the File Manager. */
  get closable(): Tab[] {
    return this.tabs.filter((tab) => !tab.permanent);
  }

  /** Where a relative file name starts. For a tab without a file, that is the File Manager's folder. */
  get folder(): string {
    const path = this.active instanceof EditSession ? this.active.origin.path : undefined;
    if (path !== undefined) return this.paths.folder(path);
    return this.active.folder ?? this.tabs.find((tab) => tab.permanent)?.folder ?? this.host.environment.workingFolder;
  }

  /**
   * Runs a task in its turn, and shows its message or what it throws. Inputs are such tasks, and it is how a timer or a
   * watcher may touch the tabs.
   */
  perform(task: () => Promise<Message | undefined | void> | Message | undefined | void): Promise<void> {
    return this.turns.take(async () => {
      const attempt = async (): Promise<Message | undefined | void> => task();
      const message = await attempt().catch(messageOf);
      if (this.modal) this.active = this.modal;
      const trouble = await runHook(this.hooks.settled, this).catch(messageOf);
      this.show(trouble ?? message ?? undefined);
    });
  }

  /** As `perform`, for a caller that does not wait. */
  later(task: () => Promise<Message | undefined | void>): void {
    void this.perform(task);
  }

  /** Lets a running command wait for keys. `tab` keeps the focus until one of them makes it call `answer`. */
  async waitForUser<T>(tab: Tab, ask: (answer: (value: T) => void) => void): Promise<T> {
    const outer = this.modal;
    this.active = this.modal = tab;
    const value = await this.turns.waitForUser(ask);
    this.modal = outer;
    return value;
  }

  /** Lets a command that has just had its answer run on, until it ends or waits again. */
  giveWay(): Promise<void> {
    return this.turns.waitForUser<void>((goOn) => goOn());
  }

  /** Puts a tab at this place among the tabs, or as near to it as the File Manager allows. */
  moveTab(tab: Tab, to: number): void {
    const { tabs, closable } = this;
    if (!closable.includes(tab)) return;
    const first = tabs.length - closable.length;
    tabs.splice(tabs.indexOf(tab), 1);
    tabs.splice(Math.max(to, first), 0, tab);
  }

  resetInsertMode(): void {
    this.insertMode = this.settings.startInInsert ? 'insert' : 'overtype';
  }

  resolve(name: string): Promise<string> {
    return this.host.resolvePath(this.folder, name);
  }

  /** A session with no text and no name, not yet among the tabs. */
  emptySession(profile = this.defaultProfile): EditSession {
    const format = unnamedFormat(this.storage, profile.values);
    return new EditSession(this, { title: '(Empty)', format }, profile, Lines.empty);
  }

  /** Adds a tab and makes it the active one. */
  async add(tab: Tab): Promise<void> {
    this.tabs.push(tab);
    this.openers.set(tab, new WeakRef(this.active));
    this.active = tab;
    if (tab instanceof EditSession) await runHook(this.hooks.opened, tab);
  }

  /** Closes a tab without saving it. Closing the last one ends the editor, or leaves the File Manager. */
  async close(tab: Tab): Promise<void> {
    await runHook(this.hooks.closing, tab);
    const before = Math.max(this.closable.indexOf(tab) - 1, 0);
    if (this.tabs.includes(tab)) this.tabs.splice(this.tabs.indexOf(tab), 1);
    // A pane that is no tab, such as a macro's output, must not be left with the whole window.
    const { other } = this.panes;
    if (other && (other === tab || this.tabs.includes(other))) this.panes.forget(tab);
    const [first] = this.tabs;
    if (tab === this.active) this.active = this.closable[before] ?? first ?? this.emptySession();
    if (!first) await this.host.quit();
    else if (this.closable.length === 0 && (this.settings.quitWithLastTab || !this.outlivesFiles))
      await this.close(first);
  }

  private show(message: Message | undefined): void {
    const { active, notices } = this;
    if (message) active.message = message;
    if (notices.length === 0 || !this.tabs.includes(active) || isFailure(active.message)) return;
    active.message = warning([...notices.splice(0), ...(message ? [message.text] : [])].join('. '));
  }
}

export async function runHook<T>(hook: Hook<T>, subject: T): Promise<void> {
  for (const listener of hook) await listener(subject);
}
