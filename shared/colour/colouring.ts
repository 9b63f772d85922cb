// Chooses how each open file is coloured, and keeps that choice true.

import { attached } from '../session/attached';
import type { EditSession } from '../session/edit-session';
import type { Workspace } from '../session/workspace';
import { isData } from '../text/line';
import { AutoFolder, type AutoFile } from './auto-folder';
import type { AutoGrammar } from './auto-grammar';
import type { Grammar, Language } from './grammar';
import { OWN_LANGUAGES } from './languages/table';
import { Allowance, Painter } from './painter';
import { refined } from './refining';

/** How much of a file is looked at to tell its language. */
const HEAD_LINES = 200;
const HEAD_LENGTH = 256;

interface Choice {
  /** What HILITE named for this tab alone. */
  ownLanguage?: string;
  /** All that the choice depended on. */
  basis?: string;
  autoFile?: AutoFile;
  language?: Language;
  /** The grammar that `painter` has, or will have when it has loaded. */
  wanted?: Grammar | Promise<Grammar>;
  refinement?: string;
  painter?: Painter;
}

export const choiceOf = attached((_file: EditSession): Choice => ({}));

/** The grammar whose keywords AUTOCAPS puts in upper case, when it does. */
export function capitaliserOf(file: EditSession): AutoGrammar | undefined {
  const grammar = choiceOf(file).autoFile?.grammar;
  return file.options.autocaps && grammar?.hasCapitals ? grammar : undefined;
}

function refinementOf({ options }: EditSession): string {
  return [options.hiliteAuto, options.hiliteLogic, options.hiliteParen, options.hiliteMargins].join();
}

function headOf({ lines }: EditSession): string[] {
  return Array.from(lines.each({ from: 0, to: Math.min(lines.count, HEAD_LINES) }))
    .filter(({ flags }) => isData(flags))
    .map(({ text }) => text.slice(0, HEAD_LENGTH).trimEnd())
    .filter((text) => text !== '');
}

class Colouring {
  /** Gives the languages that are not our own. A front without a screen has none. */
  source: (() => Promise<readonly Language[]>) | undefined;
  private others: readonly Language[] | undefined;
  private loading: Promise<void> | undefined;
  private folder: AutoFolder;
  private readonly allowance: Allowance;
  private readonly reported = new Set<string>();

  constructor(private readonly workspace: Workspace) {
    this.folder = new AutoFolder(workspace.storage);
    this.allowance = new Allowance(workspace.repaint);
  }

  /** Every name that HILITE takes. */
  async names(): Promise<string[]> {
    await this.loadOthers();
    return [...this.languages.flatMap(({ names }) => names), ...(await this.folder.names())];
  }

  /** Reads the AUTO files afresh for these files. */
  reconsider(files: readonly EditSession[]): void {
    this.folder = new AutoFolder(this.workspace.storage);
    for (const file of files) choiceOf(file).basis = undefined;
  }

  /** With `reports`, a mistake in an AUTO file becomes a notice the first time that it is met. */
  async keepUp(files: readonly EditSession[], reports = true): Promise<void> {
    for (const file of files) {
      const { options, profile, title, buffer } = file;
      const choice = choiceOf(file);
      const named = choice.ownLanguage ?? options.hiliteLanguage;
      const names = [named, profile.effective.name, profile.name, title];
      const basis = [refinementOf(file), this.others?.length, buffer.revision.dataStamp, ...names].join('/');
      if (basis === choice.basis) continue;
      choice.basis = basis;
      await this.choose(file, choice, named);
      const trouble = choice.autoFile?.trouble;
      if (trouble && reports && !this.reported.has(trouble)) this.workspace.notices.push(trouble);
      if (trouble) this.reported.add(trouble);
    }
  }

  private get languages(): Language[] {
    return [...OWN_LANGUAGES, ...(this.others ?? [])];
  }

  private async choose(file: EditSession, choice: Choice, named: string): Promise<void> {
    const on = file.options.hiliteAuto;
    choice.autoFile = on ? await this.folder.named(named === 'AUTO' ? file.profile.effective.name : named) : undefined;
    const grammar = choice.autoFile?.grammar;
    const head = on && !grammar ? headOf(file) : undefined;
    choice.language = head && this.languageOf(file, named, head);
    this.adopt(file, choice, grammar ?? (head && choice.language?.grammar(head)));
  }

  private languageOf({ profile, origin, title }: EditSession, named: string, head: string[]): Language | undefined {
    const { paths } = this.workspace;
    const name = paths.name(origin.path ?? title).toUpperCase();
    const withType = (type: string): Language | undefined =>
      this.languages.find(({ extensions }) => extensions.includes(type)) ??
      this.languages.find(({ names }) => names[0] === type);
    const byName =
      named === 'AUTO'
        ? (withType(profile.effective.name) ??
          withType(paths.extension(name)) ??
          this.languages.find(({ fileNames }) => fileNames?.includes(name)))
        : this.languages.find(({ names }) => names.includes(named));
    if (byName) return byName;
    if (this.source && !this.others) return void this.loadOthers();
    return this.languages.find((language) => language.recognises?.(head));
  }

  private async loadOthers(): Promise<void> {
    this.loading ??= this.source?.()
      .catch((error: unknown) => this.report(error) ?? [])
      .then((others) => {
        this.others = others;
        // Each turn ends by keeping up, and by painting.
        this.workspace.later(async () => undefined);
      });
    await this.loading;
  }

  private adopt(file: EditSession, choice: Choice, wanted: Choice['wanted']): void {
    const refinement = refinementOf(file);
    if (wanted === choice.wanted && refinement === choice.refinement) return;
    [choice.wanted, choice.refinement] = [wanted, refinement];
    const paintWith = (grammar: Grammar | undefined): void => {
      const whole = refined(grammar, choice.language?.logic, file.options);
      choice.painter = whole && new Painter(whole, this.allowance);
    };
    if (!(wanted instanceof Promise)) return paintWith(wanted);
    choice.painter = undefined;
    wanted.then(
      (grammar) => {
        if (choice.wanted === wanted) paintWith(grammar);
        this.workspace.repaint();
      },
      (error: unknown) => this.report(error),
    );
  }

  private report(error: unknown): undefined {
    const text = `Colouring could not be loaded: ${error instanceof Error ? error.message : String(error)}`;
    this.workspace.later(async () => void this.workspace.notices.push(text));
    return undefined;
  }
}

export const colouringOf = attached((workspace: Workspace) => new Colouring(workspace));

export function followLanguages(workspace: Workspace): void {
  const { hooks, paths } = workspace;
  const colouring = colouringOf(workspace);
  const openFiles = (): EditSession[] => workspace.sessions.flatMap(({ files }) => files);
  hooks.opened.push(({ files }) => {
    colouring.reconsider(files);
    return colouring.keepUp(files);
  });
  hooks.saved.push(({ origin: { path = '' } }) => {
    if (paths.extension(path).toUpperCase() === 'AUTO') colouring.reconsider(openFiles());
  });
  hooks.settled.push(() => colouring.keepUp(openFiles()));
}
