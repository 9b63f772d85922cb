import type { editor } from 'monaco-editor/editor/editor.api.js';
import { hexOf } from '../../../shared/codec/bytes';

/** Monaco's colours, each as a variable of the theme and an opacity. */
const COLOURS: Readonly<Record<string, readonly [variable: string, opacity?: number]>> = {
  'editor.background': ['paper'],
  'editor.foreground': ['role-text'],
  'editor.selectionBackground': ['accent', 0.3],
  'editor.inactiveSelectionBackground': ['accent', 0.15],
  'editorCursor.foreground': ['cursor'],
  'editorLineNumber.foreground': ['role-number'],
  'editorLineNumber.activeForeground': ['role-text'],
  'editorGutter.background': ['margin'],
  'scrollbarSlider.background': ['thumb', 0.5],
  'diffEditor.border': ['rule'],
  'diffEditor.diagonalFill': ['rule', 0.6],
  'diffEditor.insertedLineBackground': ['pen-green-paper', 0.14],
  'diffEditor.insertedTextBackground': ['pen-green-paper', 0.22],
  'diffEditor.removedLineBackground': ['pen-red-paper', 0.12],
  'diffEditor.removedTextBackground': ['pen-red-paper', 0.2],
  'diffEditorOverview.insertedForeground': ['pen-green-paper'],
  'diffEditorOverview.removedForeground': ['pen-red-paper'],
};

/** Monaco reads `#rrggbbaa` alone. A canvas spells any opaque colour as `#rrggbb`. */
function monacoColour(colour: string, opacity: number): string {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return colour;
  canvas.fillStyle = colour;
  return canvas.fillStyle + (opacity < 1 ? hexOf(Math.round(opacity * 255)) : '');
}

/** The window's present theme, as Monaco takes it. */
export function monacoTheme(): editor.IStandaloneThemeData {
  const style = getComputedStyle(document.body);
  const colors = Object.entries(COLOURS).map(([name, [variable, opacity = 1]]): [string, string] => [
    name,
    monacoColour(style.getPropertyValue(`--${variable}`), opacity),
  ]);
  const base = style.colorScheme === 'dark' ? 'vs-dark' : 'vs';
  return { base, inherit: true, rules: [], colors: Object.fromEntries(colors) };
}
