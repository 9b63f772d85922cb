const SEQUENCED = /^.{72}[A-Z\d]{3}\d{5}$/u;
const ALL_DIGITS = /^.{72}\d{8}$/u;

/** As in TSO/E, eight digits in the first line settle it for all. Otherwise only the lines that look numbered are cut. */
function withoutSequenceNumbers(lines: string[]): string[] {
  const cut = (line: string): string => /^.{0,72}/su.exec(line)![0];
  if (ALL_DIGITS.test(lines[0] ?? '')) return lines.map(cut);
  const numbered = lines.map((line) => SEQUENCED.test(line));
  const hasNumbers = numbered[0] === true || numbered.filter(Boolean).length * 2 > lines.length;
  return hasNumbers ? lines.map((line, i) => (numbered[i] ? cut(line) : line)) : lines;
}

/** A program's lines, without a byte order mark, sequence numbers, or the X'1A' that a file transfer leaves at the end. */
export function sourceLines(source: string): string[] {
  const lines = source.replace(/^\ufeff/, '').split(/\r\n|\n|\r/);
  while (lines.length > 0 && /^\x1a+$/.test(lines.at(-1) || (lines.at(-2) ?? ''))) lines.pop();
  const last = lines.pop()?.replace(/\x1a+$/, '');
  if (last) lines.push(last);
  return withoutSequenceNumbers(lines);
}

/** The text to run, in which a `#!` line is empty. */
export function programText(lines: readonly string[]): string {
  return lines.join('\n').replace(/^#!.*/, '');
}
