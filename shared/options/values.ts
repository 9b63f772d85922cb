// The values that a setting can have, and how they are read from what the user types.

import * as z from 'zod/mini';
import { excerpt, Refusal } from '../session/message';
import { SETTINGS_FORMAT, type Settings } from '../session/settings';
import type { SettingRow } from './pages';

export type Kind =
  | { readonly type: 'switch' | 'text' }
  | { readonly type: 'number'; readonly least: number; readonly most: number }
  | { readonly type: 'choice'; readonly choices: readonly string[] };

let fields: z.core.JSONSchema.ObjectSchema['properties'];

export function kindOf(setting: keyof Settings): Kind {
  fields ??= z.toJSONSchema(SETTINGS_FORMAT.schema).properties;
  const field = fields?.[setting];
  if (typeof field !== 'object') throw new TypeError(`${setting} is not a setting`);
  if (field.enum) return { type: 'choice', choices: field.enum.map(String) };
  if (field.type === 'integer') return { type: 'number', least: field.minimum ?? 0, most: field.maximum ?? Infinity };
  return { type: field.type === 'boolean' ? 'switch' : 'text' };
}

export function factorySettings(): Settings {
  return SETTINGS_FORMAT.schema.parse({});
}

/** Ends the sentence "It must be ...". */
function wanted({ setting, wants, list }: SettingRow): string {
  const kind = kindOf(setting);
  if (kind.type === 'number') return `a number from ${kind.least} to ${kind.most}`;
  if (kind.type === 'choice') return `one of ${kind.choices.join(', ')}`;
  if (list) return `some of ${Object.keys(list).join(', ')}`;
  return kind.type === 'switch' ? 'ON or OFF' : (wants ?? 'other text');
}

function converted({ setting, list }: SettingRow, text: string): unknown {
  const word = text.trim().toUpperCase();
  const { type } = kindOf(setting);
  if (type === 'switch') return word === 'ON' || (word === 'OFF' ? false : word);
  if (type === 'number') return /^\d+$/.test(word) ? Number(word) : word;
  if (list) return Array.from(new Set(word.match(/[^\s,]+/g))).join(',');
  return type === 'choice' ? word : text;
}

/** The change that typed text asks for. A refusal calls the setting `name`. */
export function readValue(row: SettingRow, text: string, name: string): Partial<Settings> {
  const change = { [row.setting]: converted(row, text) };
  if (SETTINGS_FORMAT.schema.safeParse(change).success) return change;
  throw new Refusal(`${name} must be ${wanted(row)}${text.trim() === '' ? '' : `, not ${excerpt(text)}`}`);
}

/** As `readValue` takes it. */
export function spellValue(value: Settings[keyof Settings]): string {
  if (typeof value === 'boolean') return value ? 'ON' : 'OFF';
  return typeof value === 'object' ? Object.keys(value).join(', ') : String(value);
}
