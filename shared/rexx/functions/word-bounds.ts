import { skipBlanks, skipWord } from '../values';

/** A longer list of bounds is not kept for the next string. */
const MOST_REUSED = 1024;

/** Where the words of a string lie, found only as far as asked. Words count from 0; a missing one lies at the end. */
class WordBounds {
  private string = '';
  /** The start and the end of each word found. */
  private bounds: number[] = [];
  private found = 0;
  /** Where the first word not yet found starts. */
  private next = 0;

  turnTo(string: string): this {
    if (string !== this.string) {
      if (this.bounds.length > MOST_REUSED) this.bounds = [];
      this.found = 0;
      this.next = skipBlanks(string, 0);
    }
    this.string = string;
    return this;
  }

  start(index: number): number {
    return index < this.count(index + 1) ? this.bounds[2 * index]! : this.string.length;
  }

  end(index: number): number {
    return index < this.count(index + 1) ? this.bounds[2 * index + 1]! : this.string.length;
  }

  /** How many words there are, up to `most`. */
  count(most = this.string.length): number {
    if (this.found < most) this.find(most);
    return Math.min(this.found, most);
  }

  private find(most: number): void {
    const { string, bounds } = this;
    const { length } = string;
    let { found, next } = this;
    for (; found < most && next < length; found++) {
      const end = skipWord(string, next + 1, length);
      bounds[2 * found] = next;
      bounds[2 * found + 1] = end;
      next = skipBlanks(string, end + 1, length);
    }
    this.found = found;
    this.next = next;
  }
}

const latest = new WordBounds();

/** Valid until the next call. Programs ask for one word of a string after another, so the last string's are kept. */
export function wordsOf(string: string): WordBounds {
  return latest.turnTo(string);
}
