import type { ZodMiniType } from 'zod/mini';
import { decodeText } from '../codec/reader';
import type { Host } from '../host';
import { messageOf, Refusal } from './message';
import type { Paths } from './paths';

/** The home folder, and where to say that something in it was unusable. */
export interface Storage {
  readonly host: Host;
  readonly paths: Paths;
  notify(text: string): void;
}

export interface StoredFormat<T> {
  readonly version: number;
  /** Gives every field a default, since a file holds only what the user has set. */
  readonly schema: ZodMiniType<T>;
}

type Fields = Record<string, unknown>;

/** A JSON file of the home folder, with a format version. */
export class Stored<T extends object> {
  private fields: Fields = {};
  /** Why the file must not be written. */
  private obstacle: string | undefined;
  value: T;
  /** The value was read from the file, or written to it. */
  exists = false;

  private constructor(
    private readonly storage: Storage,
    readonly path: string,
    private readonly format: StoredFormat<T>,
  ) {
    this.value = format.schema.parse({});
  }

  /** Never fails: without a usable file the value is the default one. */
  static open<T extends object>(storage: Storage, names: string[], format: StoredFormat<T>): Promise<Stored<T>> {
    return Stored.at(storage, storage.paths.inHome(...names), format);
  }

  static async at<T extends object>(storage: Storage, path: string, format: StoredFormat<T>): Promise<Stored<T>> {
    const stored = new Stored(storage, path, format);
    await stored.read();
    if (stored.obstacle) storage.notify(stored.obstacle);
    return stored;
  }

  /** Reads the file again first, so as to keep what another Greenbar has stored meanwhile. */
  async change(changes: Partial<T>): Promise<void> {
    await this.read();
    await this.write({ ...this.fields, ...changes });
  }

  /** Whatever `fields` leaves out goes back to its default, but for the fields that this version does not know. */
  async replace(fields: Partial<T>): Promise<void> {
    await this.read();
    const unknown = Object.entries(this.fields).filter(([name]) => !(name in this.value));
    await this.write({ ...Object.fromEntries(unknown), ...fields });
  }

  private async write(fields: Fields): Promise<void> {
    const { host, paths } = this.storage;
    const value = this.parse(fields);
    if (this.obstacle) throw new Refusal(this.obstacle);
    const text = JSON.stringify({ version: this.format.version, ...fields }, undefined, 2);
    await host.makeFolder(paths.folder(this.path));
    await host.writeFile(this.path, [new TextEncoder().encode(`${text}\n`)]);
    [this.fields, this.value, this.exists] = [fields, value, true];
  }

  private parse(fields: Fields): T {
    const { data, error } = this.format.schema.safeParse(fields);
    if (error) throw new Refusal(`"${error.issues[0]?.path.join('.')}" has a value that it can't have`);
    return data;
  }

  private async read(): Promise<void> {
    this.obstacle = undefined;
    try {
      const content = await this.storage.host.readFile(this.path);
      if (content) await this.accept(decodeText(content.bytes).join('\n'));
    } catch (error) {
      this.obstacle = messageOf(error).text;
    }
  }

  private async accept(text: string): Promise<void> {
    try {
      const { version, ...fields } = JSON.parse(text) as Fields;
      if (typeof version !== 'number') throw new Refusal('it has no format version');
      if (version > this.format.version) this.obstacle = `${this.path} is from a later Greenbar, and is left alone`;
      else [this.value, this.fields, this.exists] = [this.parse(fields), fields, true];
    } catch (error) {
      // A file that the user named may be anything, and is not the editor's to rename.
      if (this.path === this.storage.host.environment.settingsFile)
        throw new Refusal(`${this.path} is not a settings file of Greenbar, and is left alone`);
      const aside = `${this.path}.damaged-${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}`;
      await this.storage.host.renameFile(this.path, aside);
      const cause = error instanceof Refusal ? error.message : 'it is not JSON';
      this.storage.notify(`${this.storage.paths.name(this.path)} was set aside, since ${cause}: see ${aside}`);
    }
  }
}
