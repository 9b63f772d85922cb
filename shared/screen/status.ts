import type { EditSession } from '../session/edit-session';
import { markingOf } from '../session/marking';
import { isPaged, pageNumber } from '../session/pages';
import { rectangleOf } from '../session/selection';
import type { Workspace } from '../session/workspace';
import { characterCount, sliceColumns } from '../text/columns';
import { Flag, isData } from '../text/line';
import type { StatusBox } from './screen';

const MODE_NAMES = { edit: 'Edit', view: 'View', browse: 'Browse' };
const INSERT_NAMES = { overtype: 'OVR', insert: 'INS', data: 'Data INS' };

/** A multi-edit counts its files, and those that are modified: "3 Edit 1*". */
function mode(edit: EditSession): string {
  const { files, origin } = edit;
  const name = origin.modeName ?? MODE_NAMES[edit.mode];
  if (!edit.isMultiEdit) return `${name}${edit.modified ? ' *' : ''}`;
  const modified = files.filter((file) => file.modified).length;
  return `${files.length} ${name}${modified > 0 ? ` ${modified}*` : ''}`;
}

function position({ view, lines }: EditSession): Omit<StatusBox, 'name'> {
  const cursor = view.lineCursor;
  if (!cursor || !isData(lines.flags(cursor.line))) return { text: '' };
  const { label, tag } = lines.marks(cursor.line) ?? {};
  const number = `L ${String(lines.numberOf(cursor.line)).padStart(6, '0')}`;
  const text = [number, cursor.area === 'text' && `C ${cursor.column}`, label && tag].filter(Boolean).join(' ');
  return { text, alert: cursor.area === 'text' && (lines.flags(cursor.line) & Flag.excluded) !== 0 };
}

/** The character's code in the file's encoding, or its code point where that takes several bytes. */
function codeOf({ currentFile }: EditSession, character: string): string {
  const bytes = currentFile.origin.format.encoding.encode(character);
  const byte = bytes?.length === 1 ? bytes[0] : undefined;
  const code = byte ?? character.codePointAt(0) ?? 0;
  const digits = code.toString(16).toUpperCase();
  return `${byte === undefined ? `U+${digits.padStart(4, '0')}` : `X'${digits.padStart(2, '0')}'`} = ${code}`;
}

function length(edit: EditSession): string {
  const { selection, view, lines } = edit;
  if (selection) {
    const { from, to, left, right } = rectangleOf(selection);
    if (left === right && to - from === 1) return codeOf(edit, sliceColumns(lines.text(from), left, left) || ' ');
    return `Len ${right - left + 1}${to - from > 1 ? ` x ${to - from}` : ''}`;
  }
  const line = view.lineCursor?.line;
  return line === undefined || !isData(lines.flags(line))
    ? ''
    : `Line Len ${String(characterCount(lines.text(line))).padStart(4, '0')}`;
}

function selected(edit: EditSession): string {
  const { lastSelected, lines } = edit;
  if (!lastSelected) return markingOf(edit).suspended ? 'Select' : '';
  const { from, to, left, right } = lastSelected;
  return `@ ${left} ${right} # .${lines.numberOf(from)} .${lines.numberOf(to - 1)}`;
}

/** The boxes that show only when they have something to say. */
function fileBoxes(edit: EditSession): StatusBox[] {
  const { recfm, lrecl } = edit.origin.format.settings;
  const { autosave, promptAtEnd } = edit.options;
  return [
    (recfm !== 'U' || lrecl > 0) && { name: 'Record format', text: `RECFM ${recfm} LRECL ${lrecl}` },
    edit.collateAs && { name: 'Collate', text: `COLLATE ${edit.collateAs.name}` },
    isPaged(edit) && { name: 'Page', text: `Page ${pageNumber(edit)}` },
    !autosave && !promptAtEnd && !edit.readOnly && { name: 'Autosave', text: 'AUTOSAVE OFF', alert: true },
  ].flatMap((box) => box || []);
}

export function statusOf({ insertMode }: Workspace, edit: EditSession): StatusBox[] {
  const { options, view, bounds } = edit;
  const file = edit.currentFile;
  const { encoding, bom, lineEndName } = file.origin.format;
  const bounded = bounds.left > 1 || bounds.right < Infinity;
  return [
    { name: 'Mode', text: mode(edit), alert: edit.mode === 'view' && edit.modified },
    { name: 'Position', ...position(edit) },
    { name: 'Lines', text: `Lines: ${edit.lines.dataCount}` },
    { name: 'Columns', text: `Cols ${view.left + 1} to ${view.left + view.geometry().cells}` },
    {
      name: 'Bounds',
      text: `Bnds: ${bounded ? `${bounds.left} to ${options.rightBound ?? 'MAX'}` : 'MAX'}`,
      alert: bounded,
    },
    { name: 'Insert mode', text: INSERT_NAMES[insertMode], click: '(Insert)' },
    { name: 'Case', text: `${options.case}${edit.searchesForWords ? ' W' : ''}` },
    { name: 'Change shift', text: options.changeShift },
    { name: 'State', text: file.hasState ? 'S+' : 'S-' },
    { name: 'Length', text: length(edit) },
    { name: 'Selection', text: selected(edit), click: '(ToggleSelect)' },
    {
      name: 'Caps',
      text: `CAPS ${options.caps}${options.caps === 'AUTO' ? (edit.capitalises ? ': on' : ': off') : ''}`,
    },
    ...fileBoxes(edit),
    { name: 'Encoding', text: `${encoding.name}${bom ? ' BOM' : ''}` },
    { name: 'Line end', text: lineEndName },
  ];
}
