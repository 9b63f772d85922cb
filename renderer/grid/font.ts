export const OWN_FONT = 'JetBrains Mono';
const LINE_SPACING = 1.36;
/** Large, so that hinting does not round what is measured. */
const MEASURING_SIZE = 1000;

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

/** In CSS pixels. */
export interface CellMetrics {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
}

export class GridFont {
  private readonly advances = new Map<string, number>();
  /** The width of a cell, in ems. */
  private readonly pitch: number;

  /** `size` is in CSS pixels, before it is fitted to the screen's own pixels. */
  constructor(
    readonly family: string,
    private readonly size = 15,
  ) {
    this.pitch = this.ems('0');
  }

  /** A cell is a whole number of device pixels and the font is sized to fill it, so text is sharp and never drifts. */
  metrics(scale: number): CellMetrics {
    const width = Math.round(this.size * this.pitch * scale) / scale;
    const fontSize = width / this.pitch;
    return { width, height: Math.round(fontSize * LINE_SPACING * scale) / scale, fontSize };
  }

  /** How many cells a character would cover if left alone. A fallback font's glyph seldom covers a whole number. */
  advance(character: string): number {
    let cells = this.advances.get(character);
    if (cells === undefined) this.advances.set(character, (cells = this.ems(character) / this.pitch));
    return cells;
  }

  private ems(text: string): number {
    if (!ruler) throw new Error('Text cannot be measured without a canvas');
    ruler.font = `${MEASURING_SIZE}px ${this.family}`;
    return ruler.measureText(text).width / MEASURING_SIZE;
  }
}

/** A font that is not installed falls back on the proportional one, and so fails too. */
export function isFixedPitch(name: string): boolean {
  const font = new GridFont(`"${name}", serif`);
  return Array.from('iW. ').every((character) => Math.abs(font.advance(character) - 1) < 0.01);
}

/** Greenbar's own font stands in for one that would not keep to the columns. */
export function fontNamed(name: string, size?: number): GridFont {
  const chosen = name !== OWN_FONT && isFixedPitch(name) ? `"${name}", ` : '';
  return new GridFont(`${chosen}"${OWN_FONT}", monospace`, size);
}

export async function loadFont(): Promise<GridFont> {
  await Promise.all(['normal', 'bold'].map((weight) => document.fonts.load(`${weight} 1em "${OWN_FONT}"`)));
  return fontNamed(OWN_FONT);
}
