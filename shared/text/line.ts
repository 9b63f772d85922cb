/** What a line is. Only data lines have numbers and are saved. `top` and `bottom` are Top and Bottom of Data. */
const KINDS = [
  'data',
  'top',
  'bottom',
  'note',
  'cols',
  'bnds',
  'mask',
  'tabs',
  'mark',
  'word',
  'prof',
  'file',
  'info',
  'message',
] as const;

export type Kind = (typeof KINDS)[number];

/** The bits of a line's flags. */
export const Flag = {
  /** Holds the kind, so any of these bits means "not data". */
  special: 0x000f,
  excluded: 0x0010,
  user: 0x0020,
  /** Shown as ==CHG>. */
  changed: 0x0040,
  /** Shown as ==ERR>. */
  error: 0x0080,
  /** Made by the I line command and not yet typed on. The next Enter removes it. */
  unused: 0x0100,
  /** The last command looked at the line (:Z), and found its string there (:ZF). */
  reached: 0x0200,
  found: 0x0400,
  /** A search has found or changed its string here since the last RESET. LOCATE FIND goes to such lines. */
  sought: 0x8000,
  /** The last four mirror the line's marks, so that a search for one can skip whole subtrees. The store sets them. */
  labelled: 0x0800,
  tagged: 0x1000,
  commanded: 0x2000,
  penned: 0x4000,
} as const;

/** Flags whose change is no step of UNDO. */
export const PASSING_FLAGS = Flag.reached | Flag.found | Flag.sought | Flag.commanded;

const MIRRORS = Flag.labelled | Flag.tagged | Flag.commanded | Flag.penned;

/** What few lines have. */
export interface Marks {
  /** With its period, in upper case. */
  readonly label?: string;
  /** The labels that running macros have put on the line, each after its level, as in `1.FROM`. */
  readonly macroLabels?: readonly string[];
  /** With its colon, in upper case. */
  readonly tag?: string;
  /** What stands typed or pending in the line-command area. */
  readonly command?: string;
  /** See pens.ts. */
  readonly pens?: string;
  /** How a printer has struck each character. See printing/carriage-control.ts. */
  readonly strikes?: string;
  /** The letter of an xNOTE line. */
  readonly noteLetter?: string;
  /** In thousandths: a number that lasts as other lines come and go, in a tab whose dialect gives such. */
  readonly number?: number;
  /** A level that a dialect shows or excludes lines by. */
  readonly level?: number;
}

export interface Line {
  readonly text: string;
  readonly flags: number;
  /** The codec's code for the line's end; 0 is the file's usual one. */
  readonly end: number;
  readonly marks?: Marks;
}

/** Line indexes from `from` up to, but not including, `to`. An index counts lines of every kind from 0. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

export function kindOf(flags: number): Kind {
  return KINDS[flags & Flag.special] ?? 'data';
}

export function withKind(flags: number, kind: Kind): number {
  return (flags & ~Flag.special) | KINDS.indexOf(kind);
}

export function isData(flags: number): boolean {
  return (flags & Flag.special) === 0;
}

/** Whether saving writes the line. */
export function isSaved(flags: number): boolean {
  return (flags & (Flag.special | Flag.unused)) === 0;
}

export function newLine(text: string, kind: Kind = 'data'): Line {
  return { text, flags: withKind(0, kind), end: 0 };
}

export function mirrorMarks(flags: number, marks: Marks | undefined): number {
  if (!marks) return flags & ~MIRRORS;
  return (
    (flags & ~MIRRORS) |
    ((marks.label ?? marks.macroLabels) === undefined ? 0 : Flag.labelled) |
    (marks.tag === undefined ? 0 : Flag.tagged) |
    (marks.command === undefined ? 0 : Flag.commanded) |
    (marks.pens === undefined ? 0 : Flag.penned)
  );
}

/** A mark that `changes` sets to undefined is removed. */
export function changeMarks(marks: Marks | undefined, changes: Marks): Marks | undefined {
  const changed = { ...marks, ...changes };
  return Object.values(changed).some((value) => value !== undefined) ? changed : undefined;
}
