// From a profile to settings that the codec can use.

import { type Encoding, encodingNamed } from '../codec/encoding';
import {
  canonicalEol,
  factoryFormatSettings,
  type FileFormat,
  type FormatSettings,
  newFileFormat,
  type SourceTables,
  tableFileName,
} from '../codec/format';
import { decodeText } from '../codec/reader';
import { attached } from './attached';
import { messageOf } from './message';
import type { Storage } from './stored';

const tablesOf = attached<Storage, Map<string, string>>(() => new Map());

/** Reads the user's .SOURCE table afresh, if the name is that of one. Rejects if there is no such encoding. */
export async function loadEncoding(storage: Storage, name: string): Promise<Encoding> {
  const { host, paths } = storage;
  const tables = tablesOf(storage);
  const wanted = tableFileName(name);
  if (wanted !== undefined) {
    const found = (await host.listNames(host.environment.home)).find((file) => file.toUpperCase() === wanted);
    const content = found === undefined ? undefined : await host.readFile(paths.inHome(found));
    if (content) tables.set(wanted, decodeText(content.bytes).join('\n'));
    else tables.delete(wanted);
  }
  return encodingNamed(name, tables);
}

function formatSettingsOf({ source, eol, recfm, lrecl, xtabs, preserve }: FormatSettings): FormatSettings {
  return { source, eol, recfm, lrecl, xtabs, preserve };
}

export interface UsableSettings {
  readonly settings: FormatSettings;
  readonly tables: SourceTables;
  /** What had to be left out, and why. */
  readonly notices: string[];
}

/** Never fails, so that a bad SOURCE or EOL in a profile does not lock the user out of its files. */
export async function usableSettings(storage: Storage, profile: FormatSettings): Promise<UsableSettings> {
  let { source, eol } = profile;
  const notices: string[] = [];
  try {
    if (source !== 'AUTO') await loadEncoding(storage, source);
  } catch (error) {
    notices.push(`SOURCE AUTO is used instead of the profile's: ${messageOf(error).text}`);
    source = 'AUTO';
  }
  try {
    eol = canonicalEol(eol);
  } catch (error) {
    notices.push(`EOL DETECT is used instead of the profile's: ${messageOf(error).text}`);
    eol = 'DETECT';
  }
  return { settings: { ...formatSettingsOf(profile), source, eol }, tables: tablesOf(storage), notices };
}

/** For a text with no file yet. It is the factory's if the profile's can't be had without reading a table. */
export function unnamedFormat(storage: Storage, profile: FormatSettings): FileFormat {
  const { platform } = storage.host.environment;
  try {
    return newFileFormat({ ...formatSettingsOf(profile), eol: canonicalEol(profile.eol) }, platform, tablesOf(storage));
  } catch {
    return newFileFormat(factoryFormatSettings, platform);
  }
}
