import { expect, test } from 'vitest';
import { complaintAbout } from '../../../shared/panels/ispf/verify';

test.for<[string, string[], string[]]>([
  ['ENUM', ['12', '-1,234.50', '.5', '12-', '(3)'], ['1,23', '--1', '1e3', '.']],
  ['INCLUDE ALPHA NUM', ['A#1'], ['A 1', 'A-1']],
  ['INCLUDE IMBLK ALPHAB', ['A b'], ['A#']],
  ['PICTCN ¬ V¬¬R¬ VNNRA', ['V01RB'], ['V0ARB', 'X01RB', 'V01R']],
  ['NAMEF', ['AB*', '%%C'], ['1A*', 'ABCDEFGH*']],
  ['DSNAMEF', ['SYS1.**', "'A.B%(M*)'"], ['A..B']],
  ['DSNAMEFM', ['A.B(M*)'], ['A.*']],
  ['IDATE', ['24/02/29', '00/02/29', '24/02'], ['23/02/29', '24/13/01', '24/01/00', '2024/01/01']],
  ['STDDATE', ['2024/12/31'], ['1900/02/29', '24/12/31']],
  ['JDATE', ['24.366'], ['23.366', '24.000']],
  ['JSTD', ['2023.365'], ['23.365']],
  ['ITIME', ['23:59'], ['24:00', '12:00:00']],
  ['STDTIME', ['00:00:59'], ['00:60:00']],
  ['IPADDR4', ['192.0.2.255'], ['192.0.2.256', '192.0.2']],
])('VER checks the form %s', ([form, right, wrong]) => {
  expect([...right, ...wrong].filter((value) => complaintAbout(value, form.split(' ')))).toEqual(wrong);
});
