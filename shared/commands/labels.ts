import type { EditSession } from '../session/edit-session';
import { Refusal } from '../session/message';
import { isData } from '../text/line';

function indexOfNumber({ lines }: EditSession, number: number): number {
  if (lines.dataCount === 0) throw new Refusal('The file has no lines');
  return lines.indexOfNumber(Math.max(1, Math.min(number, lines.dataCount)));
}

function systemLabel(edit: EditSession, label: string): number | undefined {
  switch (label) {
    case '.ZF':
    case '.ZFIRST':
      return indexOfNumber(edit, 1);
    case '.ZL':
    case '.ZLAST':
      return indexOfNumber(edit, Infinity);
    case '.ZCSR': {
      const line = edit.view.lineCursor?.line;
      return line !== undefined && isData(edit.lines.flags(line)) ? line : undefined;
    }
    default:
      return edit.systemLabels.get(label)?.index;
  }
}

/** The index of the line that a label names. A line number past the end names the last line. */
export function indexOfLabel(edit: EditSession, label: string): number {
  if (/^\.\d+$/.test(label)) return indexOfNumber(edit, Number(label.slice(1)));
  const index = systemLabel(edit, label) ?? edit.lines.indexOfLabel(label);
  if (index === undefined) throw new Refusal(`Label ${label} is not defined`);
  return index;
}

/** As `indexOfLabel`, for a command that can also go to Top of Data, which is line 0. */
export function indexOfPlace(edit: EditSession, label: string): number {
  return /^\.0+$/.test(label) ? 0 : indexOfLabel(edit, label);
}
