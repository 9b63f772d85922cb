// Sets of line numbers as text: "3 7-9 20-30/5" is 3, 7, 8, 9, 20, 25 and 30.

/** Takes numbers in ascending order. */
export class RangeWriter {
  private readonly done: string[] = [];
  private first = 0;
  private last = 0;
  private step = 0;

  add(number: number): void {
    if (this.first > 0 && this.step === 0) this.step = number - this.last;
    if (this.first > 0 && number - this.last === this.step) return void (this.last = number);
    if (this.step > 1 && this.last - this.first === this.step) {
      // Two numbers are no pattern, and the second may start one.
      this.done.push(String(this.first));
      [this.first, this.step, this.last] = [this.last, number - this.last, number];
      return;
    }
    if (this.first > 0) this.done.push(this.pending);
    [this.first, this.last, this.step] = [number, number, 0];
  }

  toString(): string {
    return (this.first > 0 ? this.done.concat(this.pending) : this.done).join(' ');
  }

  private get pending(): string {
    const { first, last, step } = this;
    return step === 0 ? String(first) : `${first}-${last}${step > 1 ? `/${step}` : ''}`;
  }
}

/** Visits the numbers up to `most`. Throws if the text is malformed. */
export function eachInRanges(ranges: string, most: number, visit: (number: number) => void): void {
  for (const [range] of ranges.matchAll(/\S+/g)) {
    const [, first, last = first, step = '1'] = /^([1-9]\d*)(?:-(\d+)(?:\/([1-9]\d*))?)?$/.exec(range) ?? [];
    if (first === undefined) throw new Error(`"${range.slice(0, 40)}" is not a range of lines`);
    const [end, stride] = [Math.min(Number(last), most), Number(step)];
    for (let number = Number(first); number <= end; number += stride) visit(number);
  }
}
