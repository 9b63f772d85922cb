export interface Finding {
  /** The card's place in the deck, from 0. */
  readonly card: number;
  /** A warning is of something that the system accepts, but that is seldom meant. */
  readonly severity: 'error' | 'warning';
  readonly text: string;
}

/** A file that is not what it is checked as must not fill the screen, or the memory. */
export const MOST_FINDINGS = 1000;

export class Findings {
  readonly all: Finding[] = [];

  error(card: number, text: string): void {
    this.add({ card, severity: 'error', text });
  }

  warn(card: number, text: string): void {
    this.add({ card, severity: 'warning', text });
  }

  private add(finding: Finding): void {
    if (this.all.length < MOST_FINDINGS) this.all.push(finding);
  }
}
