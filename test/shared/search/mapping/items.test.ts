import { describe, expect, it } from 'vitest';
import { compileMapping } from '../../../../shared/search/mapping/mapping';
import { environmentWith, expectRefusal, map, PLACE } from './fixture';

/** Each row is: mapping string, text found, result. */
const EXAMPLES: Record<string, [string, string, string][]> = {
  'column references': [
    ...['1-8', '8-1*', '1/1*', '1+', '+', '0', '001-99'].map(same('ABCDwxyz', 'ABCDwxyz')),
    ...['8-1', '1-8*', '1\\1*', '\\1+', '\\0', '99-1', '1-99*'].map(same('ABCDwxyz', 'zyxwDCBA')),
    ...['1-4', '8-5*', '1/5*'].map(same('ABCDwxyz', 'ABCD')),
    ...['5-8', '4-1*', '5/1*', '5+'].map(same('ABCDwxyz', 'wxyz')),
    ...['4-1', '5-8*', '1\\5*'].map(same('ABCDwxyz', 'DCBA')),
    ...['8-5', '1-4*', '5\\1*', '\\5+'].map(same('ABCDwxyz', 'zyxw')),
    ...['2-7', '7-2*', '2/2*'].map(same('ABCDwxyz', 'BCDwxy')),
    ...['7-2', '2-7*', '2\\2*'].map(same('ABCDwxyz', 'yxwDCB')),
    ...['9', '9*', '9+', '9-12', '12-9*', '6/5*', '6\\5*', '1/20*'].map(same('ABCDwxyz', '')),
    ['1* 3*', 'abcPDQxyz', 'zx'],
    ['5-1', 'ABC', 'CBA'],
    ['2 2 4-6', 'AB1234', 'BB234'],
    ['1;2 ; 3', 'ABCD', 'ABC'],
    ['1-2 4-5 7-10 0', '12/31/2015', '12312015//'],
    ['1-2 4-5 7-8 \\0', 'AB*12/34', 'AB1234/*'],
    ['1 0 2', 'LOAD', 'LOADO'],
    ['AX1 1* 0', 'ABCD', '41DBC'],
    ['4 .1 0', 'ABCD', 'DDABC'],
    ['3-4 .2-1', 'ABCD', 'CDDC'],
    ['.', 'AB', 'ABAB'],
    ['3-1 0', 'a😀b𝒳', 'b😀a𝒳'],
  ],
  'inserted text': [
    ["`XY` 6-3 'z'", 'AB1234', 'XY4321z'],
    ["'a b;c'", '?', 'a b;c'],
    ["'/'3 `Abc`2 'x'0", '?', '///AbcAbc'],
    ["'41'x3 '2F_2a'X '80'X", '?', 'AAA/*€'],
    ["1+ '''S' \"'\"", 'IT', "IT'S'"],
    ["''", 'gone', ''],
    ['DQ 1+ dq SQ AQ2 SQ0', 'A', '"A"\'``'],
    ['[0-9,/-/,9-0]', '?', '0123456789/9876543210'],
    ["[,-.,]-[, -!,'-'] 1", '?', ",-.]\\[ !'?"],
    ['[~-€] [α-γ]', '?', '~\x7f€αβγ'],
    ['RP', 'Abc', 'AbcAbc'],
    ['`Abc` RP2', '?', 'AbcAbcAbc'],
    ['RP0', 'Abc', 'Abc'],
  ],
  'letter case': [
    ['> 3-1 <> 4+', 'abc12XyZ', 'CBA12XyZ'],
    ['> 3-1 < \\4+', 'abc12XyZ', 'CBAzyx21'],
    ['>< 1+', 'ABCDwxyz', 'abcdWXYZ'],
    ["> 'ws-' [a-b] 1+ <", 'x', 'ws-abX'],
    ['> L', '  abc  ', 'ABC    '],
    ['1-2 UC 3-4', 'abcd', 'ABcd'],
    ['1+ UC1-4', 'abcdwxyz', 'ABCDwxyz'],
    ['LC.2/2*', 'ABCD', 'AbcD'],
    ['UC9', 'ab', 'ab'],
    ['IC', 'AAcc', 'aaCC'],
    ['UC', 'straße é', 'STRAßE É'],
    ['TC', 'ONE two-THREE (four)', 'One Two-three (four)'],
    ['SC', '1 ONE two. THREE.four.  five. 6 seven', '1 One two. Three.four.  Five. 6 seven'],
  ],
  'alignment, trimming and padding': [
    ['L8', 'ABCDE', 'ABCDE   '],
    ['R8', 'ABCDE', '   ABCDE'],
    ['C8', 'ABCDE', ' ABCDE  '],
    ['L3', 'ABCDEF', 'ABC'],
    ['R3', 'ABCDEF', 'DEF'],
    ['C3', 'ABCDEF', 'BCD'],
    ['L0', ' xy ', 'xy  '],
    ['R', ' xy ', '  xy'],
    ["C'*'", 'xy***', '*xy**'],
    ["R'0'5", '120', '00120'],
    ["L''3", 'A', 'A  '],
    ["L'😀x'3", '𝒳', '𝒳😀😀'],
    ["L'2A'X3", 'A', 'A**'],
    ["L'.'3-5", 'A', 'A..'],
    ['R3-5', 'ABCDEFG', 'CDEFG'],
    ["L'x'-9", 'AB', 'AB'],
    ['L0-1', 'AB', 'A'],
    ['L3+', 'ABCDE', 'ABCDE'],
    ['L0+', ' A', ' A'],
    ['T', ' a b  ', 'a b'],
    ['T', '   ', ''],
    ['T`*`', '***AAcc***', 'AAcc'],
    ['T`*`1', '***AAcc***', '**AAcc**'],
    ['TL`*`', '***AAcc***', 'AAcc***'],
    ['TR`*`2', '***AAcc***', '***AAcc*'],
    ['P', 'A', ' A '],
    ['PL PR`*`2', 'A', ' A**'],
    ['1-2 `-` 3-4 P P`*`2', 'ABCD', '** AB-CD **'],
    ['Z', '0 0102', '   102'],
    ['Z', '000', '   '],
    ['Z1', '000', '  0'],
    ['Z9', '000', '000'],
    ["Z',1'", '0,012', '   12'],
    ["Z','3", '0,012.34', '   12.34'],
    ["Z',.'3", '0,000.03', '     .03'],
  ],
  replacement: [
    ['RC`()db=[]42`', '(AbCd)', '[A2C4]'],
    ['CC RC`Aa=12`', 'AA,aa,BB', '11,22,BB'],
    ['RC`Aa=12`C', 'AA,aa,BB', '11,22,BB'],
    ['CC CT RC`a=2`', 'AA,aa,BB', '22,22,BB'],
    ["RC'AAC=123'", 'AC', '23'],
    ["RC'<=>'='[#]'", '<a=b>', '[a#b]'],
    ["RC'ab=ba'", 'abba', 'baab'],
    ["RC'ab':'XY'", 'aAbB', 'xXyY'],
    ["RC'ab=xy'T", 'aAbB', 'xXyY'],
    ["RC'61=62'X", 'aA', 'bA'],
    ["RC'0=*'1-3", '001000', '**1000'],
    ["1+ > RC'a=x'", 'ab', 'Xb'],
    ['RA`pay=taxes`', 'gross pay,net PAY', 'gross taxes,net taxes'],
    ['RL`pay=taxes`', 'gross pay,net pay', 'gross taxes,net pay'],
    ['RR`pay=taxes`', 'gross pay,net pay', 'gross pay,net taxes'],
    ["RR'a=b'", 'xyz', 'xyz'],
    ["RA'Abc=AbcAbc'", 'Abc', 'AbcAbc'],
    ["RA'seven'", 'aSEVENb', 'ab'],
    ["RA'a:b'", 'xa:by', 'xy'],
    ["RA'A=B'=''", 'xA=By', 'xy'],
    ["RA'0=--'3-4", '000000', '00----00'],
    ["RA'ab=Xy'C", 'ab AB', 'Xy AB'],
    ["CC RA'ab=wxyz'T", 'ab Ab AB', 'wxyz Wxyz WXYZ'],
    ["RA'ab'='Xy'C", 'ab AB', 'Xy Xy'],
    ["CC RA'ab'='xy'T", 'ab AB', 'xy XY'],
    ["CC RA'ab'T='Xy'", 'ab AB', 'Xy Xy'],
    ["RA'AB'C='xy'T", 'ab AB', 'ab XY'],
    ['RA\'ab\'C:"xy"', 'ab AB', 'xy XY'],
    ["RA'61'='6263'X", 'aA', 'bcA'],
    ["RA'613D62'X", 'aA', 'bA'],
    ["RA','='09'X", 'a,b', 'a\tb'],
    ["RA'61'X='62'C", 'aA', '62A'],
    ["1+ >< RA'a=Xy'", 'a', 'Xy'],
    ['DC`)(`', '(AbCd)', 'AbCd'],
    ["DC'ab'", 'aAbBc', 'c'],
    ["DC'61'X", 'aA', 'A'],
    ["DC'0'1-3", '010200', '1200'],
    ['X`one=five`', 'ONE', 'five'],
    ['X`one=five`1+', 'five', 'one'],
    ['X`one=five`', 'someone', 'someone'],
    ["X'one=two'C", 'ONE', 'ONE'],
    ["X'one':'two'", 'Two', 'One'],
    ["X'A=B'='C=D'", 'C=D', 'A=B'],
    ["> X'one=two'", 'one', 'TWO'],
    ["1-3 X'one=two'.1-3", 'oneFiveSix', 'two'],
  ],
  'moving, deleting and reversing': [
    ["M'5'9-11", 'One/\\TwoXyz', 'One/Xyz\\Two'],
    ["M'9-11'4-5", 'One/\\TwoXyz', 'OneTwo/\\'],
    ["1+ '***' M'5'3-1*", 'One/\\Two', 'One/***\\Two'],
    ["M'*'1-2", 'ABCDE', 'CDEAB'],
    ["M'*'4+", 'ABCDE', 'ABCDE'],
    ["M'3'1-2", 'ABCDE', 'ABCDE'],
    ["M'2*'1", 'ABCDE', 'BCADE'],
    ["M'2-2'1*", 'ABCDE', 'AECD'],
    ["M'1'4-9", 'ABCDE', 'DEABC'],
    ["M'4-9'1", 'ABCDE', 'BCA'],
    ["M'1'7-9", 'ABCDE', 'ABCDE'],
    ["M'6'1", 'ABCDE', 'ABCDE'],
    ["M'1'5-4", 'ABCDE', 'EDABC'],
    ["M'2-1'4-5", 'ABCDE', 'EDC'],
    ["M'2-1'5-4", 'ABCDE', 'DEC'],
    ['D2-3', 'AbcD', 'AD'],
    ['D4 D8', 'Abc/Def/Xyz', 'AbcDef/yz'],
    ['D8* D.4*', 'Abc/Def/Xyz', 'AbcDefXyz'],
    ['`\\` 1+ `/` RV', 'ABC', '/CBA\\'],
    ['RV2-4', 'ABCDE', 'ADCBE'],
  ],
  'character conversion': [
    ['AX', 'B 4', '422034'],
    ['XA', '422034', 'B 4'],
    ['EX', 'B 4€', 'C240F49F'],
    ['XE', 'c240F4', 'B 4'],
    ['AX`-`1+', '12-Lb', '3132-4C62'],
    ['< EX`-`', '12-Lb', 'f1f2-d382'],
    ['>< AX', 'L\t', '4C09'],
    ['XA`-`', '3132-4C62', '12-Lb'],
    ['>< XE`-`', 'F1F2-D382', '12-lB'],
    ['AX.1-4', 'abcd', 'abcd61626364'],
    ['AX2-1', 'ab', '6261'],
  ],
  numbers: [
    ['DD', ' 007 ', '7'],
    ['DD2', '123', '2'],
    ['DD5Z1+', '123', '  123'],
    ['dd5f', '123', '00123'],
    ['DD2Z', '123', '23'],
    ['DD0F', '123', '3'],
    ['DD3Z', '0', '  0'],
    ['DDZ', '0012', '  12'],
    ['DD4V', '123456', '123456'],
    ['DX2Z', '015', ' F'],
    ['DXF', '00255', '000FF'],
    ['< DX', '43981', 'abcd'],
    ['XD3F', '0f', '015'],
    ['XX3Z', '0f', '  F'],
    ['DD', '-045', '45'],
    ['DD4FS', '-45', '-0045'],
    ['DDS', '+ 7', '+ 7'],
    ['DDS', '-0', '-0'],
    ['DXS', '-255', '-FF'],
    ['DX2FC', '-10', '-0x0A'],
    ['XDC', '0X1F', '31'],
    ['XX4FC', '0X1f', '0X001F'],
    ['XXC', '0', '0'],
    ['XD', 'FFFFFFFFFFFFFFFF', '-1'],
    ['XXS', 'FFFFFFFFFFFFFFFF', 'FFFFFFFFFFFFFFFF'],
    ['DX', '0009223372036854775807', '7FFFFFFFFFFFFFFF'],
    ['`Bx` 3DX2F1+ 2DX2F 1DX2F', 'R=153,85,15', 'Bx0F5599'],
    ['D1X2F D2X2F D3X2F', 'R=153,85,15', '0F5599'],
    ['3DD', '123.456 654.321', '654'],
    ['2XD X1X', '0x12', '1812'],
    ['1XDC', 'n 0x12', '18'],
    ['2DDS', 'a 1, - 2', '- 2'],
    ['0DD', '05', '5'],
    ['1 DD5+', '123', '1'],
    ["DD4F'*2+3'", '10', '0023'],
    ["DD3F'-3'", '1', '-002'],
    ["DDS'+5'", '-45', '-40'],
    ["DDS'+50'", '-45', '5'],
    ["DX'-3'", '1', 'FFFFFFFFFFFFFFFE'],
    ["DXS'-3'", '1', '-2'],
    ["1-4 DDF'+1'5+", 'STEP99', 'STEP00'],
    ["1+ '-' SD4F'R=L' SD'C'", 'one', 'one-01517'],
    ['SX4FC', '?', '0x0001'],
    ["SDF'+10'", '?', '1'],
  ],
  'dynamic values': [
    ["'>' 1-5 DV2-6", '07-09:JANFEB', '>JAN'],
    ["'>' 1-5 DV'e'2-6", '07-09:JANFEB', 'JAN'],
    ["'>' 1-5 DV'K'2-6 '.'", '07-09:JANFEB', '>07-09JAN.'],
    ['DV', "'x'3", 'xxx'],
    ["'>' DV 1+", 'ab', 'AB'],
    ["' ' DV 1", 'ab', 'a'],
  ],
};

function same(found: string, result: string) {
  return (source: string): [string, string, string] => [source, found, result];
}

describe.each(Object.entries(EXAMPLES))('%s', (_, rows) => {
  it.each(rows)('%j turns %j into %j', (source, found, result) => {
    expect(map(source, found)).toBe(result);
  });
});

describe('a mapping', () => {
  it('compares exactly under CASE C unless CT or a T says otherwise', () => {
    const exact = environmentWith({}, false);
    const results = ["RC'o=0'", "CT RC'o=0'", "RC'o=0'T"].map((source) => map(source, 'oO', exact));
    expect(results).toEqual(['0O', '00', '00']);
  });

  it('counts the strings that it maps, once for each', () => {
    const mapping = compileMapping("SXF '.' SD4F'R=(S-1)*20+5' '.' DD'+S'", environmentWith());
    const results = Array.from({ length: 16 }, () => mapping('100', PLACE));
    expect([results[0], results[1], results[15]]).toEqual(['1.0005.101', '2.0025.102', '10.0305.116']);
  });

  it('starts each string with fresh modes, variables and unreferenced columns', () => {
    const mapping = compileMapping("1 0 RC'a=b' DD'A+=X'1* > CC", environmentWith());
    expect([mapping('Ax1', PLACE), mapping('Axy2', PLACE)]).toEqual(['bx11', 'bxy22']);
  });

  it('runs what DV finds in each string', () => {
    const mapping = compileMapping('1 DV', environmentWith());
    expect(['2ab', '3ab', '3cd'].map((found) => mapping(found, PLACE))).toEqual(['a', 'b', 'd']);
  });
});

describe('SV', () => {
  const chain = (depth: number) =>
    environmentWith(
      Object.fromEntries(Array.from({ length: depth }, (_, n) => [`V${n}`, n + 1 < depth ? `SV'V${n + 1}'` : '1'])),
    );

  it('includes a variable, whose modes stay in force after it', () => {
    const environment = environmentWith({ ABC: "RC'*=/' >", NOTHING: ';', EMPTY: '' });
    expect(map("SV'abc' SV'NOTHING' SV'EMPTY' SV'EMPTY' 1", 'a*b', environment)).toBe('a/bA');
  });

  it('nests ten deep and no deeper', () => {
    expect(map("SV'V0'", 'ab', chain(10))).toBe('a');
    expectRefusal(() => map("SV'V0'", 'ab', chain(11)), 'more than 10 deep');
  });

  it('refuses a variable that includes itself', () => {
    const environment = environmentWith({ A: "SV'B'", B: "SV'A'" });
    expectRefusal(() => map("SV'A'", 'x', environment), "SV'A': SV'B': SV'A': MAPSTR.SV.A includes itself");
  });
});

describe('a faulty mapping', () => {
  it.each([' ', ';', ''])('%j is refused as empty', (source) => {
    expectRefusal(() => compileMapping(source, environmentWith()), 'is empty');
  });

  it.each(
    [
      ['J', 'UCX', '>>', '>1-3', 'CC1', '*', '1,2', '12\\45+', '1+2', "X'77'", 'RP1-2', 'SD1-2'],
      ['0+', '0-3', '3-0', '0*', '\\2', '\\2-4', '2/2', '1+*', '.0', 'RV0', 'D', 'D\\0'],
      ["'abc", "'a''", "'414'X", "'4G'X", '[a-]', '[0-9]2', '[0-9,/]'],
      ['L6-3', 'L-0', 'L3-0', 'L-', 'T0', 'P0', 'L1000001'],
      ['RC', "RC'123=ab'", "RC'a'", "RC'<=>=[#]'", "RC''=''", "RA'=b'", "RA'a'=", "RA'41=3D'X", 'DC', "DC''"],
      ["M'1'", 'M1', "M''1", "M'0'1", "M'1'0", "M'x'1", 'SV', "SV'a.b'", "SV'NOSUCH'", "DV'Q'1"],
    ].flat(),
  )('%s is refused when it is compiled, by name', (item) => {
    expectRefusal(() => compileMapping(`1 ${item}`, environmentWith()), `Mapping item ${item}: `);
  });

  it.each([
    ['XA', '414', 'odd number'],
    ["XA','", '4,1', 'odd number'],
    ['XE', '4G', "'G' is not a hex digit"],
    ['AX', '😀', "'😀' has no ANSI code"],
    ['EX', 'Ω', "'Ω' has no EBCDIC code"],
    ['DD', '1 2', 'not a decimal number'],
    ['XD', '0x12', 'not a hex number'],
    ['1DD', 'none', 'no decimal numbers'],
    ['D3D', '1,2', 'fewer than 3'],
    ['DD', '18446744073709551616', '64 bits'],
    ["M'3'2-4", 'ABCDE', 'overlaps'],
    ["M'1-2'2-4", 'ABCDE', 'overlaps'],
    ['DV', 'DV', 'another DV'],
    ['DV', 'J', 'DV: J: there is no such item'],
  ])('%s refuses the data %j', (source, found, message) => {
    const mapping = compileMapping(source, environmentWith());
    expectRefusal(() => mapping(found, PLACE), message);
  });
});
