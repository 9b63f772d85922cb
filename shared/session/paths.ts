import type { Environment } from '../host';

/** On Windows, the root of a network share, above which there is no folder. */
const SHARE = /^\\\\[^\\]+\\[^\\]+/;
/** Names that Windows takes for devices, whatever extension follows. */
const DEVICE = /^(CON|PRN|AUX|NUL|(COM|LPT)[\d¹²³])$/i;

/** Takes absolute paths apart and puts them together, by the platform's rules. */
export class Paths {
  private readonly separator: string;

  constructor(private readonly environment: Environment) {
    this.separator = environment.platform === 'win32' ? '\\' : '/';
  }

  join(folder: string, ...names: string[]): string {
    return [folder.endsWith(this.separator) ? folder.slice(0, -1) : folder, ...names].join(this.separator);
  }

  /** A path in the folder of settings and profiles. */
  inHome(...names: string[]): string {
    return this.join(this.environment.home, ...names);
  }

  name(path: string): string {
    return path.slice(path.lastIndexOf(this.separator) + 1);
  }

  folder(path: string): string {
    const end = path.lastIndexOf(this.separator);
    const share = this.separator === '\\' ? SHARE.exec(path)?.[0] : undefined;
    if (share && end <= share.length) return share + this.separator;
    return path.slice(0, end === path.indexOf(this.separator) ? end + 1 : end);
  }

  /** Without its period; empty when there is none. */
  extension(path: string): string {
    const name = this.name(path);
    return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : '';
  }

  /** Equal for two paths of one file. Letter case tells files apart on Linux alone. */
  key(path: string): string {
    return this.environment.platform === 'linux' ? path : path.toLowerCase();
  }

  same(a: string, b: string): boolean {
    return this.key(a) === this.key(b);
  }
}

/** Makes a file name of a name that the user chose, whatever characters it holds. */
export function safeFileName(name: string): string {
  const unsafe = DEVICE.test(name) ? /^./ : /[^\p{L}\p{N}_$#@-]/gu;
  return name.replace(unsafe, (character) => `%${character.codePointAt(0)?.toString(16)}%`);
}
