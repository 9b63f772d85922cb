import * as z from 'zod/mini';
import { DEFAULT_WORD_LINE } from '../search/words';
import { limit, oneOf, onOff, text, whole } from './fields';
import { Refusal } from './message';
import { safeFileName } from './paths';
import type { Settings } from './settings';
import { Stored, type Storage, type StoredFormat } from './stored';

const schema = z.object({
  /** Changes to a locked profile last only until its last tab closes. */
  locked: onOff(false),
  /** The profile whose values stand in for all of these. */
  using: text(''),
  state: oneOf('OFF', 'ON', 'MOST', 'FEW'),
  /** All but FIRST and LAST need STATE, and mean FIRST without it. */
  start: oneOf('PRIOR', 'FIRST', 'LAST', 'LABEL', 'NEW'),

  source: text('AUTO'),
  eol: text('DETECT'),
  recfm: oneOf('U', 'F', 'V', 'VBI', 'VLI'),
  lrecl: whole(0),
  xtabs: whole(0),
  preserve: oneOf('ON', 'OFF', 'C'),
  minlen: whole(0),
  autosave: onOff(true),
  promptAtEnd: onOff(true),
  autobkup: onOff(false),
  /** Unsaved changes go to the crash journal. */
  recovery: onOff(true),
  /** ACTION: after this many Enters that change the text, its command is run. */
  actionInterval: whole(0),
  actionCommand: oneOf('VSAVE', 'SAVE'),
  /** SOURCE, the factory value, is the file's own encoding. */
  collate: text('SOURCE'),
  page: oneOf('OFF', 'ON', 'SCROLL'),
  pageOffset: whole(0, Number.MIN_SAFE_INTEGER),

  caps: oneOf('OFF', 'ON', 'AUTO'),
  case: oneOf('T', 'C'),
  changeShift: oneOf('DS', 'CS'),
  undoLevels: limit(0),
  leftBound: whole(1, 1),
  rightBound: limit(1),
  numtype: text('NONE', /^(NONE|-?\d+ -?\d+( TRUNC)?( REAL)?)$/),
  autonum: onOff(false),
  /** The macro that runs when a file has been opened. */
  imacro: text(''),
  /** Where SUBMIT sends to, the command that runs in its place, and what ~Z stands for. */
  target: text('OFF'),
  subcmd: text('OFF'),
  subarg: text('OFF'),

  scroll: text('CSR', /^(CSR|PAGE|FULL|HALF|DATA|\d{1,4})$/),
  cols: onOff(false),
  hex: onOff(false),
  hexStyle: oneOf('VERT', 'DATA'),
  /** How far a tab character reaches on the screen: by the option TABSIZE, by the TABS line, or one cell. */
  tabView: oneOf('TABSIZE', 'EXPAND', 'COMPRESS'),
  fold: onOff(false),
  hiliteAuto: onOff(true),
  hiliteFind: onOff(true),
  /** A language or an AUTO file. With AUTO the file's name or first lines choose. */
  hiliteLanguage: text('AUTO'),
  hiliteLogic: oneOf('OFF', 'ON', 'IF', 'DO'),
  hiliteParen: onOff(false),
  hiliteCursor: onOff(false),
  /** The first and last columns that hold the program. */
  hiliteMargins: text('OFF', /^(OFF|[1-9]\d{0,4} [1-9]\d{0,4})$/),
  autocaps: onOff(false),
  mark: onOff(true),
  tabs: onOff(true),

  wordLine: text(DEFAULT_WORD_LINE),
  maskLine: text(''),
  tabsLine: text(''),
  markLine: text(''),
});

export type ProfileValues = z.infer<typeof schema>;

const FORMAT: StoredFormat<ProfileValues> = { version: 1, schema };

export const FACTORY_PROFILE: ProfileValues = schema.parse({});

export function isProfileValue(key: keyof ProfileValues, value: unknown): boolean {
  return schema.safeParse({ [key]: value }).success;
}

/** A profile's file holds only what differs from the factory's values. */
function departures(values: ProfileValues): Partial<ProfileValues> {
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) => value !== FACTORY_PROFILE[key as keyof ProfileValues]),
  );
}

/** The settings of one type of file. Tabs of that type share it. */
export class Profile {
  /** The profile that this one is USING. */
  master: Profile | undefined;
  private unstored: Partial<ProfileValues> = {};
  private own: ProfileValues;

  constructor(
    readonly name: string,
    /** Absent for a draft, which is never stored. */
    private readonly stored: Stored<ProfileValues> | undefined,
    /** The values that it has until it is first stored. */
    readonly model: ProfileValues,
  ) {
    this.own = this.lasting;
  }

  get values(): ProfileValues {
    return this.master?.values ?? this.own;
  }

  get exists(): boolean {
    return this.stored?.exists ?? false;
  }

  /** The profile whose values hold: this one, or the last of those that USING leads to. */
  get effective(): Profile {
    return this.master?.effective ?? this;
  }

  /** It has this name, or is USING one that leads there. */
  leadsTo(name: string): boolean {
    return this.name === name || (this.master?.leadsTo(name) ?? false);
  }

  async change(changes: Partial<ProfileValues>): Promise<void> {
    if (this.master) return this.master.change(changes);
    if (!this.stored || (this.own.locked && changes.locked !== false)) this.unstored = { ...this.unstored, ...changes };
    else await this.store(changes);
    this.own = { ...this.lasting, ...this.unstored };
  }

  /** Stores all of these values, whether or not the profile is locked, and ends any USING. */
  async replace(values: ProfileValues): Promise<void> {
    await this.stored?.replace(departures({ ...values, using: '' }));
    this.master = undefined;
    this.dropUnstored();
  }

  async use(master: Profile | undefined): Promise<void> {
    if (master?.leadsTo(this.name)) throw new Refusal(`${this.name} would be using itself`);
    await this.store({ using: master?.name ?? '' });
    this.master = master;
    this.dropUnstored();
  }

  /** Takes back what was changed while it was locked. */
  dropUnstored(): void {
    this.unstored = {};
    this.own = this.lasting;
  }

  private get lasting(): ProfileValues {
    return this.stored?.exists ? this.stored.value : { ...this.model, locked: false, using: '' };
  }

  private async store(changes: Partial<ProfileValues>): Promise<void> {
    await this.stored?.change({ ...(this.exists ? {} : departures(this.lasting)), ...this.unstored, ...changes });
    this.unstored = {};
  }
}

export class Profiles {
  private readonly loaded = new Map<string, Profile>();

  constructor(
    private readonly storage: Storage,
    private readonly settings: Stored<Settings>,
  ) {}

  /** A profile that has no file yet starts as a copy of DEFAULT. Tabs that are open keep the copy that they have. */
  async named(anyCase: string): Promise<Profile> {
    const name = anyCase.toUpperCase() || 'DEFAULT';
    const known = this.loaded.get(name);
    if (known?.exists) return known;
    const model = name === 'DEFAULT' ? FACTORY_PROFILE : (await this.named('DEFAULT')).values;
    if (known?.model === model) return known;
    const stored = await Stored.open(this.storage, ['profiles', `${safeFileName(name)}.json`], FORMAT);
    const profile = new Profile(name, stored, model);
    this.loaded.set(name, profile);
    const master = stored.value.using === '' ? undefined : await this.named(stored.value.using);
    // Files that were edited by hand may use each other in a circle.
    if (master?.effective !== profile) profile.master = master;
    return profile;
  }

  /** Its file has gone, so it and those that use it are read afresh. */
  forget(name: string): void {
    for (const [key, profile] of this.loaded) if (profile.leadsTo(name)) this.loaded.delete(key);
  }

  /** A file's extension names its profile. Without one it is DEFAULT or, as an option, the folder's name. */
  forFile(path: string): Promise<Profile> {
    const { paths } = this.storage;
    const byFolder = this.settings.value.folderNamesProfile ? paths.name(paths.folder(path)) : '';
    return this.named(paths.extension(path) || byFolder);
  }
}
