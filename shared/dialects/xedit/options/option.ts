import type { Reader } from '../../reader';
import { keyword, type Call, type Result } from '../command';

export type Value = string | number;

/** Something that SET can change, or that QUERY and EXTRACT can tell, or both. */
export interface Option {
  /** Capitals show the shortest form. */
  readonly name: string;
  /** Must read to the end of the operands before it changes anything. */
  set?(call: Call): Promise<Result | void> | Result | void;
  values?(call: Call): Promise<Value[]> | Value[];
}

export const onOff = (on: boolean): string => (on ? 'ON' : 'OFF');

export const starred = (number: number): Value => (number === Infinity ? '*' : number);

export function readOnOff(operands: Reader): boolean {
  return (keyword(operands, 'ON', 'OFF') ?? operands.lacks('ON or OFF')) === 'ON';
}

/** Gives a value that was read from the command's last operand. */
export function last<T>(operands: Reader, value: T): T {
  operands.end();
  return value;
}
