import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileMapping } from '../../../../shared/search/mapping/mapping';
import { environmentWith, expectRefusal, map } from './fixture';

const LOWEST = '-9223372036854775808';
const calculate = (calculation: string, initial: number | bigint = 10) => map(`DDS'${calculation}'`, `${initial}`);

/** Each row is a calculation and its value when the number found is 10. */
const VALUES: Record<string, Record<string, number | string>> = {
  'the result': {
    '': 10,
    ' ;; ': 10,
    r: 10,
    'x+5;': 15,
    'A=3': 3,
    'R=X*2 ; R+1': 20,
    'R=X*2 ; R+=1': 21,
    'X=4; 9': 4,
    'R=1; X=4': 1,
    'S*1000000+L*1000+C+Z': 1151007,
  },
  'an implied X': {
    '+5': 15,
    '-4*S': 6,
    '*2+3': 23,
    '*=2': 20,
    '!<50': 50,
    '!4': 0,
    '~0': -1,
    '; -4*S': -4,
    '(-4)': -4,
  },
  literals: {
    '1_000': 1000,
    '.f_FFF': 65535,
    '7L5': 700000,
    '.FL5': 0xf00000,
    '7H5': 799999,
    '0H9': 999999999,
    '.7H5': 0x7fffff,
    '.H8': 0xffffffff,
    '.H16': -1,
    '73R5': 733333,
    '.F3R5': 0xf33333,
    '9223372036854775807': '9223372036854775807',
    '9223372036854775807+1': LOWEST,
    '9999999999999999999': LOWEST,
    ';-9223372036854775808': LOWEST,
  },
  'unary operators': { '!!X': 1, '@-X': 10, '$-X': -1, $0: 0, '$$-X': 1, $$0: 2, $$X: 3, '2*-+X': -20 },
  arithmetic: { '2+3*4': 14, '80/4/2-3-1': 6, ';-7/2': -3, ';-7%4': -3, '7\\-4': 3, '1L18*10': '-8446744073709551616' },
  shifts: {
    '1<<2+1': 8,
    '1<<63': LOWEST,
    '1<<64': 0,
    '1<<1L18': 0,
    '20<<-2': 5,
    '5>>-2': 20,
    '5+>-2': 20,
    ';-1>>60': 15,
    ';-1<<-60': 15,
    ';-8+>1': -4,
    ';-8+>1L18': -1,
  },
  scales: {
    '123456#10': 6,
    '0#10': 1,
    ';-100#10': 3,
    '5#1': 0,
    '.FF123##4': 5,
    '0##1': 1,
    ';-1##1': 64,
    '5##0': 0,
    '5##64': 0,
  },
  comparisons: {
    'X>9': 1,
    'X<10': 0,
    'X>=10': 1,
    'X<=9': 0,
    'X==10': 1,
    'X<>10': 0,
    'X!=3': 1,
    '(X=3)': 0,
    '3<2<1': 1,
    '0==1>2': 1,
  },
  limits: { 'X!>4': 4, 'X!>40': 10, 'X!<4': 10, 'X!>=10': 9, 'X!>=11': 10, 'X!<=10': 11, 'X!<=9': 10 },
  logic: {
    '6&6==6': 0,
    '1|6^3&2': 5,
    '2&&4': 1,
    '2&&0': 0,
    '2^^4': 0,
    '0^^4': 1,
    '1||1^^1': 1,
    '1^^1&&0': 1,
    '0&&(X:=3)': 3,
  },
  assignments: {
    'A:=B:=X+1;A*B': 121,
    'A=B:=2;A+B': 4,
    'A=X==10': 1,
    'A=(X=10)': 1,
    '(A:=4)+A': 8,
    'A=7;A\\=4;A<<=3;A+>=1;A|=1;A': 13,
    'X#=10': 2,
    'X&&=5': 1,
  },
  swaps: {
    'A=3;X::A;A': 3,
    'A=1;B=2;(A::B)*10+B': 21,
    'A=3;X<:A;R=X*100+A': 310,
    'A=3;X>:A;R=X*100+A': 1003,
    'A=30;X>:A': 30,
  },
  sets: {
    'X>5[123,456]': 123,
    'R=X>50[123,456]': 456,
    '2[4,5,6]': 5,
    '9[4,5,6]': 6,
    ';-1[4,5,6]': 6,
    '1[R=1,R=2];9': 1,
    '1[5,1/0]': 5,
    '(1[A=4,0])+A': 8,
    '2[1,1[7,8]]': 7,
  },
};

describe.each(Object.entries(VALUES))('%s', (_, values) => {
  it.each(Object.entries(values))('%j is %s', (calculation, value) => {
    expect(calculate(calculation)).toBe(`${value}`);
  });
});

describe('a calculation', () => {
  it('can hash a key in several statements', () => {
    const source = "DD4F'A=X\\1L5 ; B=100003\\(A+(A=0)) ; ((R:=B\\9973)=0) [R=9973,0]'";
    const keys = ['19453', '48470', '03085', '66247', '00000'];
    expect(keys.map((key) => map(source, key))).toEqual(['2738', '3063', '1283', '3837', '9973']);
  });

  it('keeps quotient and remainder consistent for any 64-bit numbers', () => {
    const operand = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    fc.assert(fc.property(operand, operand.filter(Boolean), (a, b) => calculate(`B=${b};X/B*B+X%B`, a) === `${a}`));
  });

  it.each(
    [
      ['X Y', '1 2', '2X', 'AB', '_1', '.', '.R3', 'X+', 'X++', 'R=X/\\2', '(X', 'X)', '()', 'X?1', 'X[1,2', 'X[]'],
      ['X=Y=Z', '3=X', 'A+B=3', '(A):=3', 'A::3', 'A::B::C', '1L0', '1L19', '1L100', '.1L16', '.11111111111111111'],
    ].flat(),
  )('%j is refused when it is compiled', (calculation) => {
    expectRefusal(() => compileMapping(`SD'${calculation}'`, environmentWith()), `Mapping item SD'${calculation}': `);
  });

  it.each(['1/(X-10)', '1%0', 'X\\=0'])('%j is a division by zero', (calculation) => {
    expectRefusal(() => calculate(calculation), 'division by zero');
  });
});
