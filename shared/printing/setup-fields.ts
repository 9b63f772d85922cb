// The fields of PRINT SETUP: how each shows its value, and reads what is typed over it.

import { Refusal } from '../session/message';
import { FONT_SIZES, PAPERS, type PrintSetup } from './setup';

type KeyOf<T> = { [Key in keyof PrintSetup]: PrintSetup[Key] extends T ? Key : never }[keyof PrintSetup];

export interface SetupField {
  readonly key: keyof PrintSetup;
  readonly label: string;
  /** What may be typed. A field without a hint is for free text, and takes the whole row. */
  readonly hint?: string;
  show(setup: PrintSetup): string;
  /** Undefined for a text that is not a value of the field. */
  read(text: string, setup: PrintSetup): PrintSetup[keyof PrintSetup] | undefined;
}

const MM_PER_INCH = 25.4;

/** A choice may be cut short, as long as it is still one choice. */
function chosen(text: string, words: readonly string[]): string | undefined {
  const [word, other] = words.filter((choice) => choice.startsWith(text.trim().toUpperCase()));
  return other ? undefined : word;
}

function choice(key: KeyOf<string>, label: string, words: readonly string[]): SetupField {
  return { key, label, hint: words.join(', '), show: (setup) => setup[key], read: (text) => chosen(text, words) };
}

function onOff(key: KeyOf<boolean>, label: string): SetupField {
  const read = (text: string): boolean | undefined => {
    const word = chosen(text, ['ON', 'OFF']);
    return word === undefined ? undefined : word === 'ON';
  };
  return { key, label, hint: 'ON, OFF', show: (setup) => (setup[key] ? 'ON' : 'OFF'), read };
}

function amount(text: string): number | undefined {
  return /^(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim()) ? Number(text.replace(',', '.')) : undefined;
}

function margin(key: KeyOf<number>, label: string): SetupField {
  const perInch = ({ units }: PrintSetup): number => (units === 'MM' ? MM_PER_INCH : 1);
  return {
    key,
    label,
    hint: 'a length in those units',
    show: (setup) => String(Number((setup[key] * perInch(setup)).toFixed(2))),
    read(text, setup) {
      const length = amount(text);
      return length && length / perInch(setup);
    },
  };
}

function title(kind: 'header' | 'footer', label: string): SetupField[] {
  const parts = (['Left', 'Centre', 'Right'] as const).map((side): SetupField => {
    const key = `${kind}${side}` as const;
    return {
      key,
      label: `${label} ${side.toLowerCase()}`,
      show: (setup) => setup[key],
      read: (text) => text.trimEnd(),
    };
  });
  return [onOff(kind, label), ...parts];
}

/** Units come before the margins, which are read in them. */
export const SETUP_FIELDS: readonly SetupField[] = [
  choice('paper', 'Paper', Object.keys(PAPERS)),
  choice('orientation', 'Orientation', ['PORTRAIT', 'LANDSCAPE']),
  {
    key: 'fontSize',
    label: 'Font size',
    hint: `${FONT_SIZES.least} to ${FONT_SIZES.most} points`,
    show: ({ fontSize }) => String(fontSize),
    read(text) {
      const size = amount(text) ?? 0;
      return size >= FONT_SIZES.least && size <= FONT_SIZES.most ? size : undefined;
    },
  },
  choice('units', 'Units', ['INCHES', 'MM']),
  margin('topMargin', 'Top margin'),
  margin('bottomMargin', 'Bottom margin'),
  margin('leftMargin', 'Left margin'),
  margin('rightMargin', 'Right margin'),
  onOff('numbers', 'Line numbers'),
  onOff('wrap', 'Wrap long lines'),
  onOff('colour', 'Colour'),
  choice('bands', 'Bands', ['STRIPES', 'LINES', 'NONE']),
  {
    key: 'bandColour',
    label: 'Band colour',
    hint: '#RRGGBB',
    show: ({ bandColour }) => bandColour,
    read: (text) => /^#[0-9A-F]{6}$/.exec(text.trim().toUpperCase())?.[0],
  },
  ...title('header', 'Header'),
  ...title('footer', 'Footer'),
];

export function withTyped(setup: PrintSetup, field: SetupField, text: string): PrintSetup {
  const value = field.read(text, setup);
  if (value === undefined) throw new Refusal(`${field.label} can't be "${text.trim()}"; it takes ${field.hint}`);
  return { ...setup, [field.key]: value };
}
