const SEQUENCED = /^.{72}[A-Z\d]{3}\d{5}$/;

/** A program's lines, without a byte order mark or the X'1A' that a file transfer leaves at the end. */
export function sourceLines(source: string): string[] {
  const lines = source.replace(/^\ufeff/, '').split(/\r\n|\n|\r/);
  while (lines.length > 0 && /^\x1a+$/.test(lines.at(-1) || (lines.at(-2) ?? ''))) lines.pop();
  const last = lines.pop()?.replace(/\x1a+$/, '');
  if (last) lines.push(last);
  return lines;
}

/** The text to run: without a `#!` line, and without columns 73 to 80 if the program is numbered there. */
export function programText(lines: readonly string[]): string {
  const numbered = lines.map((line) => SEQUENCED.test(line));
  const hasNumbers = numbered[0] === true || numbered.filter(Boolean).length * 2 > lines.length;
  const code = lines.map((line, i) => (hasNumbers && numbered[i] ? line.slice(0, 72) : line));
  if (code[0]?.startsWith('#!')) code[0] = '';
  return code.join('\n');
}
