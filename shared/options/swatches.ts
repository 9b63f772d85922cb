// The colours of a theme that the user can change. Each is a variable of the style sheets, without its dashes.

import type { Token } from '../colour/grammar';
import type { Role } from '../screen/screen';
import type { Settings } from '../session/settings';
import { PENS } from '../text/pens';

/** What it does not have of its own is the ordinary text's. */
export interface Swatch {
  readonly label: string;
  readonly ink?: string;
  readonly paper?: string;
  /** The ink draws a line, and no text. */
  readonly isLine?: boolean;
}

const ROLES: Readonly<Record<Exclude<Role, 'text'>, string>> = {
  prompt: 'Prompts',
  field: 'Typed commands',
  info: 'Messages',
  warning: 'Warnings',
  error: 'Errors',
  number: 'Line numbers',
  command: 'Line commands',
  label: 'Labels and tags',
  flag: 'Flags, as ==CHG>',
  banner: 'Top and Bottom of Data',
  excluded: 'Excluded lines',
  special: 'COLS, BNDS and MASK',
  note: 'Notes',
  hex: 'Hex digits',
  control: 'Control characters',
};

const TOKENS: Readonly<Record<Token, string>> = {
  comment: 'Comments',
  label: 'Labels',
  keyword: 'Keywords',
  type: 'Types',
  function: 'Functions',
  variable: 'Variables',
  directive: 'Directives',
  string: 'Strings',
  number: 'Numbers',
  operator: 'Operators',
  sequence: 'Sequence numbers',
  data: 'In-stream data',
  invalid: 'Mistakes',
};

const pair = (label: string, name: string): Swatch => ({ label, ink: `${name}-ink`, paper: `${name}-paper` });

export const SCREEN_SWATCHES: readonly Swatch[] = [
  { label: 'Text', ink: 'role-text', paper: 'paper' },
  { label: 'Shaded lines', paper: 'band' },
  ...Object.entries(ROLES).map(([role, label]) => ({ label, ink: `role-${role}` })),
  pair('Selected text', 'selected'),
  pair('Found text', 'found'),
  { label: 'Tabs and status bar', ink: 'frame-ink', paper: 'frame' },
  pair('Status warnings', 'alert'),
  { label: 'Key labels', ink: 'muted', paper: 'margin' },
  { label: 'Cursor', ink: 'cursor', isLine: true },
  { label: 'Column marks and rulers', ink: 'column-mark', isLine: true },
  { label: "A modified tab's dot", ink: 'modified', isLine: true },
];

export const SCHEME_SWATCHES: readonly Swatch[] = Object.entries(TOKENS).map(([token, label]) => ({
  label,
  ink: `token-${token}`,
}));

export const PEN_SWATCHES: readonly Swatch[] = PENS.map((pen) => pair(pen, `pen-${pen.toLowerCase()}`));

export function variablesIn(swatches: readonly Swatch[]): string[] {
  return swatches.flatMap(({ ink, paper }) => [ink ?? [], paper ?? []].flat());
}

/** What the user has changed of one theme, by variable. */
export function coloursOf({ colours }: Settings, theme: string): [variable: string, colour: string][] {
  return Object.entries(colours).flatMap(([name, colour]): [string, string][] =>
    name.startsWith(`${theme}.`) ? [[name.slice(theme.length + 1), colour]] : [],
  );
}

/** Without a colour, the variables go back to the theme's own. */
export function withColour(
  { colours }: Settings,
  theme: string,
  variables: readonly string[],
  colour?: string,
): Pick<Settings, 'colours'> {
  const names = variables.map((variable) => `${theme}.${variable}`);
  const others = Object.entries(colours).filter(([name]) => !names.includes(name));
  return { colours: Object.fromEntries([...others, ...(colour ? names.map((name) => [name, colour] as const) : [])]) };
}
