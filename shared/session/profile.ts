import * as z from 'zod/mini';
import { limit, oneOf, onOff, text, whole } from './fields';
import { safeFileName } from './paths';
import { Stored, type Storage, type StoredFormat } from './stored';

const schema = z.object({
  /** Changes to a locked profile last only until the editor ends. */
  locked: onOff(false),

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

  scroll: text('CSR', /^(CSR|PAGE|FULL|HALF|DATA|\d{1,4})$/),
  cols: onOff(false),
  hex: onOff(false),
  fold: onOff(false),
  hiliteFind: onOff(true),
  mark: onOff(true),
  tabs: onOff(true),

  wordLine: text('A-Z a-z 0-9'),
  maskLine: text(''),
  tabsLine: text(''),
  markLine: text(''),
});

export type ProfileValues = z.infer<typeof schema>;

const FORMAT: StoredFormat<ProfileValues> = { version: 1, schema };

/** The settings of one type of file. Tabs of that type share it. */
export class Profile {
  private unstored: Partial<ProfileValues> = {};
  values: ProfileValues;

  constructor(
    readonly name: string,
    private readonly stored: Stored<ProfileValues>,
  ) {
    this.values = stored.value;
  }

  async change(changes: Partial<ProfileValues>): Promise<void> {
    if (this.values.locked && changes.locked === undefined) this.unstored = { ...this.unstored, ...changes };
    else {
      await this.stored.change({ ...this.unstored, ...changes });
      this.unstored = {};
    }
    this.values = { ...this.stored.value, ...this.unstored };
  }
}

export class Profiles {
  private readonly loaded = new Map<string, Profile>();

  constructor(private readonly storage: Storage) {}

  async named(anyCase: string): Promise<Profile> {
    const name = anyCase.toUpperCase() || 'DEFAULT';
    let profile = this.loaded.get(name);
    if (!profile) {
      profile = new Profile(name, await Stored.open(this.storage, ['profiles', `${safeFileName(name)}.json`], FORMAT));
      this.loaded.set(name, profile);
    }
    return profile;
  }

  /** A file's extension names its profile. */
  forFile(path: string): Promise<Profile> {
    return this.named(this.storage.paths.extension(path));
  }
}
