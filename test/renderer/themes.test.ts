import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PEN_SWATCHES, SCHEME_SWATCHES, SCREEN_SWATCHES, variablesIn } from '../../shared/options/swatches';
import { THEMES } from '../../shared/window/look';

const CSS = ['theme', 'tokens', 'dark-themes']
  .map((name) => readFileSync(new URL(`../../renderer/styles/${name}.css`, import.meta.url), 'utf8'))
  .join('\n');

function declared(selector: string): Record<string, string> {
  const blocks = Array.from(CSS.matchAll(/^(:root\S*) \{([^}]*)\}/gm)).filter(([, found]) => found === selector);
  const pairs = blocks.flatMap(([, , body]) => Array.from(body!.matchAll(/--([\w-]+): (#\w+);/g)));
  return Object.fromEntries(pairs.map(([, name, colour]) => [name!, colour!]));
}

/** WCAG 2's relative luminance. */
function luminance(colour: string): number {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
    const level = parseInt(digits.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}

function contrast(a: string, b: string): number {
  const levels = [luminance(a), luminance(b)];
  return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05);
}

it('measures black on white as 21 to 1, and mid grey on white as 4.54', () => {
  expect([contrast('#000', '#fff'), contrast('#767676', '#ffffff')].map((ratio) => ratio.toFixed(2))).toEqual([
    '21.00',
    '4.54',
  ]);
});

describe.each(Object.entries(THEMES))('the theme %s', (theme, { paper }) => {
  const colours = { ...declared(':root'), ...declared(`:root[data-theme='${theme}']`) };
  const names = Object.keys(colours);
  const weak = (pairs: string[][], least: number) =>
    pairs
      .filter(([ink, ground]) => !(contrast(colours[ink!]!, colours[ground!]!) >= least))
      .map((pair) => pair.join(' on '));

  it('has legible text in every role, token, pen and bar', () => {
    const onPaper = names.filter((name) => /^(role-|token-|muted$)/.test(name));
    const pairs = [
      ...onPaper.flatMap((ink) => ['paper', 'band'].map((ground) => [ink, ground])),
      ...names.filter((name) => name.endsWith('-paper')).map((ground) => [ground.replace(/paper$/, 'ink'), ground]),
      ['frame-ink', 'frame'],
      ['frame-ink', 'frame-raised'],
      ['accent-ink', 'accent'],
      ['muted', 'margin'],
      ['role-text', 'margin'],
    ];
    expect(pairs.length).toBeGreaterThan(75);
    expect(weak(pairs, theme === 'CONTRAST' ? 7 : 4.5)).toEqual([]);
  });

  it('has a cursor, a focus ring and edges of controls that stand out', () => {
    expect(
      weak(
        ['cursor', 'accent', 'edge'].map((line) => [line, 'paper']),
        3,
      ),
    ).toEqual([]);
  });

  it('has the paper that its window is made with', () => {
    expect(colours['paper']).toBe(paper);
  });

  it('has every colour that OPTIONS offers', () => {
    expect(names).toEqual(
      expect.arrayContaining(variablesIn([...SCREEN_SWATCHES, ...SCHEME_SWATCHES, ...PEN_SWATCHES])),
    );
  });
});
