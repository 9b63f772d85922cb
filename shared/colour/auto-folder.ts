import { decodeText } from '../codec/reader';
import { messageOf, plural } from '../session/message';
import type { Storage } from '../session/stored';
import { readAutoFile } from './auto-file';
import { AutoGrammar } from './auto-grammar';

export interface AutoFile {
  /** As it is spelled on the disk. */
  readonly name: string;
  /** Absent when the file could not be read. */
  readonly grammar?: AutoGrammar;
  readonly trouble?: string;
}

/** The AUTO files in the home folder, as they were when each was first asked for. */
export class AutoFolder {
  private listing: Promise<Map<string, string>> | undefined;
  private readonly files = new Map<string, Promise<AutoFile>>();

  constructor(private readonly storage: Storage) {}

  /** In upper case, without the extension. */
  async names(): Promise<string[]> {
    return [...(await this.paths()).keys()];
  }

  async named(name: string): Promise<AutoFile | undefined> {
    const path = (await this.paths()).get(name);
    if (path === undefined) return undefined;
    if (!this.files.has(path)) this.files.set(path, this.read(path));
    return this.files.get(path);
  }

  private paths(): Promise<Map<string, string>> {
    return (this.listing ??= this.list());
  }

  private async list(): Promise<Map<string, string>> {
    const { host, paths } = this.storage;
    // A home folder that can't be read has been reported for its settings.
    const namesIn = async (folder: string): Promise<string[]> =>
      (await host.listNames(folder).catch((): string[] => [])).sort();
    const found = new Map<string, string>();
    for (const folder of (await namesIn(host.environment.home)).filter((name) => /^auto$/i.test(name))) {
      for (const name of await namesIn(paths.inHome(folder)))
        if (/.\.auto$/i.test(name)) found.set(name.slice(0, -'.auto'.length).toUpperCase(), paths.inHome(folder, name));
    }
    return found;
  }

  private async read(path: string): Promise<AutoFile> {
    const name = this.storage.paths.name(path);
    try {
      const content = await this.storage.host.readFile(path);
      if (!content) return { name, trouble: `${path} leads to no file` };
      const { rules, mistakes } = readAutoFile(decodeText(content.bytes));
      const more = mistakes.length > 1 ? ` (and ${plural(mistakes.length - 1, 'more mistake')})` : '';
      return { name, grammar: new AutoGrammar(rules), trouble: mistakes[0] && `${name}, ${mistakes[0]}${more}` };
    } catch (error) {
      return { name, trouble: messageOf(error).text };
    }
  }
}
