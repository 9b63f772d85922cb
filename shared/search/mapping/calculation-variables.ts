/** 0 for A up to 25 for Z; undefined for a token that is no variable. */
export function variableIndex(token: string): number | undefined {
  return /^[A-Z]$/.test(token) ? indexOf(token) : undefined;
}

function indexOf(letter: string): number {
  return letter.charCodeAt(0) - 'A'.charCodeAt(0);
}

const C = indexOf('C');
const L = indexOf('L');
const R = indexOf('R');
const S = indexOf('S');
const X = indexOf('X');

export interface Circumstances {
  readonly sequence: number;
  readonly place: { readonly line: number; readonly column: number };
}

/** A to Z, each a signed 64-bit integer. */
export class Variables {
  private readonly values = new BigInt64Array(26);
  /** A bit for each variable that the calculation has assigned. */
  private assigned = 0;

  reset(initial: bigint, { sequence, place }: Circumstances): void {
    this.values.fill(0n);
    this.values[X] = this.values[R] = initial;
    this.values[S] = BigInt(sequence);
    this.values[L] = BigInt(place.line);
    this.values[C] = BigInt(place.column);
    this.assigned = 0;
  }

  get(index: number): bigint {
    return this.values[index] ?? 0n;
  }

  set(index: number, value: bigint): void {
    this.values[index] = value;
    this.assigned |= 1 << index;
  }

  /** R if it was assigned, else X if it was, else the value of the last expression, else the initial value. */
  outcome(last: bigint | undefined): bigint {
    if (this.assigned & (1 << R)) return this.get(R);
    return this.assigned & (1 << X) || last === undefined ? this.get(X) : last;
  }
}
