import { excerpt, Refusal } from '../session/message';

/** As `ls -l` shows them. */
export function formatPermissions(mode: number): string {
  return Array.from('rwxrwxrwx', (letter, i) => (mode & (0o400 >> i) ? letter : '-')).join('');
}

const BITS: Readonly<Record<string, number>> = { u: 0o700, g: 0o070, o: 0o007, a: 0o777, r: 0o444, w: 0o222, x: 0o111 };

const bitsOf = (letters: string): number => Array.from(letters).reduce((bits, letter) => bits | (BITS[letter] ?? 0), 0);

function applyClause(mode: number, clause: string): number {
  const [who = '', operator, what = ''] = clause.split(/([-+=])/);
  // As under the usual umask, a plain +w does not let everyone write.
  const whom = who === '' ? 0o777 : bitsOf(who);
  const bits = whom & bitsOf(what) & (who === '' && operator !== '-' ? 0o755 : 0o777);
  return operator === '-' ? mode & ~bits : (operator === '=' ? mode & ~whom : mode) | bits;
}

/** Reads `644`, `rw-r--r--` or `u+x,go-w`, and gives what it makes of a file's mode. */
export function parsePermissions(typed: string): (mode: number) => number {
  const text = typed.toLowerCase();
  if (/^[0-7]{3,4}$/.test(text)) return () => parseInt(text, 8);
  if (/^([r-][w-][x-]){3}$/.test(text)) return () => parseInt(text.replace(/\w/g, '1').replaceAll('-', '0'), 2);
  const clauses = text.split(',');
  if (clauses.every((clause) => /^[ugoa]*([-+][rwx]+|=[rwx]*)$/.test(clause)))
    return (mode) => clauses.reduce(applyClause, mode);
  throw new Refusal(`${excerpt(typed)} is not a way to write permissions; try 644, rw-r--r-- or u+x`);
}
