// Where each file of a multi-edit lies, and what commands may not do to the =FILE> lines between them.

import { Refusal } from '../session/message';
import { fileLines } from '../text/file-lines';
import { newLine, type Extent } from '../text/line';
import { Lines } from '../text/lines';

/** The lines of one file. Its =FILE> line is the one above them, and holds the path. */
export interface Part extends Extent {
  readonly path: string;
}

export function partsOf(lines: Lines): Part[] {
  const indexes = Array.from(fileLines(lines));
  return indexes.map((index, n) => ({
    path: lines.text(index),
    from: index + 1,
    to: indexes[n + 1] ?? lines.count - 1,
  }));
}

/** No chunk is cut or merged, so each file's text stays the bytes that were read. */
export function joinFiles(files: readonly (readonly [path: string, lines: Lines])[]): Lines {
  const pieces = files.flatMap(([path, lines]) => [Lines.of([newLine(path, 'file')]), lines]);
  return Lines.ofChunks(pieces.flatMap((piece) => Array.from(piece.chunks(), ({ chunk }) => chunk)));
}

/** Refuses unless the files are those of before, in their order, less any that had a D on their =FILE> line. */
export function requireSameFiles(before: Lines, earlier: readonly Part[], parts: readonly Part[]): void {
  const paths = new Set(parts.map(({ path }) => path));
  const isDetached = ({ path, from }: Part): boolean =>
    !paths.has(path) && /^\s*D1?\s*$/i.test(before.marks(from - 1)?.command ?? '');
  const kept = earlier.filter((part) => !isDetached(part));
  if (parts.length > kept.length) throw new Refusal("A =FILE> line can't be copied");
  if (parts.length < kept.length) throw new Refusal("A =FILE> line can't be removed, except by a D of its own");
  if (parts.some(({ path }, n) => path !== kept[n]?.path)) throw new Refusal("A =FILE> line can't be moved or changed");
}
