// One target of targets.json. The table of fields gives the file's rules and the form's rows.

import { encodingNamed } from '../../codec/encoding';
import { excerpt, Refusal, suggestion } from '../../session/message';
import type { Punch } from '../deck/punching';
import type { Link } from '../job-host';

const TYPES = ['hercules', 'ftp', 'zosmf', 'command'] as const;
type Type = (typeof TYPES)[number];

interface Common extends Omit<Link, 'type' | 'password'> {
  readonly name: string;
  /** The prototype of a `command`. */
  readonly command: string;
  readonly encoding: string;
  /** USER= and PASSWORD= go on the JOB statement. */
  readonly credentials: boolean;
  readonly check: boolean;
  readonly mvs38: boolean;
  /** The user has agreed that the password goes unencrypted. */
  readonly unencrypted: boolean;
}

export type RemoteTarget = Common & { readonly type: Link['type'] };
export type Target = RemoteTarget | (Common & { readonly type: 'command' });

/** A target as the file has it. */
export type Entry = Readonly<Record<string, unknown>>;

export interface Field {
  readonly key: Exclude<keyof Target, 'name'>;
  readonly label: string;
  readonly hint: string;
  readonly types: readonly Type[];
  /** Of the kind that its values have. */
  readonly usual: string | number | boolean;
  readonly range?: readonly [least: number, most: number];
}

const REMOTE = ['hercules', 'ftp', 'zosmf'] as const;
const Z_OS = ['ftp', 'zosmf'] as const;
const READER = ['hercules'] as const;

function field(key: Field['key'], label: string, types: Field['types'], usual: Field['usual'], hint: string): Field {
  return { key, label, types, usual, hint };
}

const FIELDS: readonly Field[] = [
  field('type', 'Type', TYPES, 'hercules', TYPES.join(' | ')),
  field('command', 'Command', ['command'], '', '~I is the submitted file'),
  field('host', 'Host', REMOTE, '', 'a name or an address'),
  { ...field('port', 'Port', REMOTE, 0, ''), range: [1, 65_535] },
  field('user', 'User', REMOTE, '', ''),
  field('tls', 'TLS', Z_OS, false, 'ON | OFF'),
  field('caFile', 'CA file', Z_OS, '', 'certificates to trust, in PEM'),
  field('credentials', 'Add credentials', REMOTE, false, 'USER= and PASSWORD= on JOB'),
  field('unencrypted', 'Allow unencrypted', REMOTE, false, 'OFF asks before a password goes'),
  { ...field('printerPort', 'Printer port', READER, 0, 'a socket printer; 0 for none'), range: [0, 65_535] },
  field('printerFile', 'Printer file', READER, '', 'or the file that is printed to'),
  field('encoding', 'Encoding', REMOTE, 'ASCII', 'ASCII | ANSI | IBM-037 ...'),
  { ...field('lrecl', 'Record length', REMOTE, 80, ''), range: [1, 32_760] },
  { ...field('timeout', 'Timeout', REMOTE, 10, 'seconds of silence'), range: [1, 999] },
  field('check', 'Check JCL', TYPES, true, 'before each submit'),
  field('mvs38', 'MVS 3.8', TYPES, false, 'no IF, SET, INCLUDE, JCLLIB, OUTPUT'),
];

const USUAL: Readonly<Record<string, Entry | undefined>> = {
  hercules: { port: 3505 },
  ftp: { port: 21 },
  zosmf: { port: 443, tls: true },
};

export function valueOf(entry: Entry, { key, usual }: Field): unknown {
  return entry[key] ?? USUAL[String(entry.type)]?.[key] ?? usual;
}

export function fieldsOf(entry: Entry): Field[] {
  return FIELDS.filter(({ key, types }) => key === 'type' || types.some((type) => type === entry.type));
}

/** What a value must be, if it is not. */
export function wanted({ key, usual, range }: Field, value: unknown): string | undefined {
  if (key === 'type') return TYPES.some((type) => type === value) ? undefined : `one of ${TYPES.join(', ')}`;
  if (range) {
    const fits = Number.isInteger(value) && Number(value) >= range[0] && Number(value) <= range[1];
    return fits ? undefined : `a number from ${range[0]} to ${range[1]}`;
  }
  if (typeof usual === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false (ON or OFF)';
  if (typeof value !== 'string' || /\p{Cc}/u.test(value)) return 'text on one line';
  if (key === 'host' && /[\s/@]/.test(value)) return 'a name or an address alone';
  return key === 'user' && /[\s:]/.test(value) ? 'one word' : undefined;
}

/** An EBCDIC reader takes records, and everything else takes lines. */
export function punchOf({ type, encoding: name, lrecl }: RemoteTarget): Punch {
  const encoding = name.toUpperCase() === 'ASCII' ? undefined : encodingNamed(name);
  const isRecords = encoding?.family === 'ebcdic' && type === 'hercules';
  if (encoding && encoding.family !== 'ascii' && !isRecords)
    throw new Refusal(`a ${type} target can't take ${encoding.name}`);
  return { encoding, lrecl, lineEnd: isRecords ? undefined : type === 'ftp' ? '\r\n' : '\n' };
}

function requireComplete(target: Target): void {
  if (target.type === 'command') {
    if (target.command === '') throw new Refusal('it needs a command');
    return;
  }
  if (target.host === '') throw new Refusal('it needs a host');
  if (target.user === '' && (target.type !== 'hercules' || target.credentials)) throw new Refusal('it needs a user');
  if (target.type === 'ftp' && target.lrecl > 254) throw new Refusal('FTP takes records of 254 at most');
  if (target.printerPort !== 0 && target.printerFile !== '') throw new Refusal('it has two printers; choose one');
  if (target.printerPort === target.port) throw new Refusal("its printer's port is its reader's");
  punchOf(target);
}

export function targetOf(name: string, entry: Entry): Target {
  try {
    const keys = FIELDS.map(({ key }): string => key);
    const unknown = Object.keys(entry).find((key) => !keys.includes(key));
    if (unknown === 'password') throw new Refusal('a password is never read from a file; take it out');
    if (unknown !== undefined) throw new Refusal(`"${excerpt(unknown)}" is no field${suggestion(unknown, keys)}`);
    const own = fieldsOf(entry);
    for (const each of own) {
      const rule = wanted(each, each.key === 'type' ? entry.type : valueOf(entry, each));
      if (rule) throw new Refusal(`"${each.key}" must be ${rule}`);
    }
    const values = FIELDS.map((each) => [each.key, own.includes(each) ? valueOf(entry, each) : each.usual]);
    const target = { ...Object.fromEntries(values), name } as Target;
    requireComplete(target);
    return target;
  } catch (error) {
    throw new Refusal(`Target ${name}: ${(error as Error).message}`);
  }
}
