import * as z from 'zod/mini';
import { oneOf, onOff, text } from '../session/fields';
import { Stored } from '../session/stored';
import type { Workspace } from '../session/workspace';

/** Upright, in inches. FANFOLD is a line printer's paper. */
export const PAPERS = {
  LETTER: [8.5, 11],
  A4: [210 / 25.4, 297 / 25.4],
  LEGAL: [8.5, 14],
  A3: [297 / 25.4, 420 / 25.4],
  TABLOID: [11, 17],
  FANFOLD: [11, 14.875],
} as const;

export const FONT_SIZES = { least: 4, most: 36 };

/** Where paper is measured in inches. */
const LETTER_COUNTRIES = /-(US|CA|MX|CL|CO|CR|GT|PA|PH|PR|SV|VE)\b|^en$/;

/** Asked only when it is needed, since loading the locale's data would slow every start. */
function usualPaper(): keyof typeof PAPERS {
  return LETTER_COUNTRIES.test(new Intl.NumberFormat().resolvedOptions().locale) ? 'LETTER' : 'A4';
}

const margin = z._default(z.number().check(z.gte(0)), 0.5);

const schema = z.object({
  paper: z._default(z.literal(Object.keys(PAPERS) as (keyof typeof PAPERS)[]), usualPaper),
  orientation: oneOf('PORTRAIT', 'LANDSCAPE'),
  /** In points. */
  fontSize: z._default(z.number().check(z.gte(FONT_SIZES.least), z.lte(FONT_SIZES.most)), 9),
  /** How PRINT SETUP shows the margins, which are stored in inches. */
  units: oneOf('INCHES', 'MM'),
  topMargin: margin,
  bottomMargin: margin,
  leftMargin: margin,
  rightMargin: margin,
  numbers: onOff(false),
  wrap: onOff(true),
  colour: onOff(true),
  bands: oneOf('STRIPES', 'LINES', 'NONE'),
  bandColour: text('#DFF0DC', /^#[0-9A-F]{6}$/i),
  header: onOff(true),
  headerLeft: text('~N'),
  headerCentre: text(''),
  headerRight: text('Page ~#'),
  footer: onOff(true),
  footerLeft: text('File date ~D ~T'),
  footerCentre: text(''),
  footerRight: text('Printed ~K(ISODate) ~K(ISOTime)'),
});

export type PrintSetup = z.infer<typeof schema>;

export function factorySetup(): PrintSetup {
  return schema.parse({});
}

/** It is read for each use, since another window may have changed it. */
export function storedSetup({ storage }: Workspace): Promise<Stored<PrintSetup>> {
  return Stored.open(storage, ['print.json'], { version: 1, schema });
}
