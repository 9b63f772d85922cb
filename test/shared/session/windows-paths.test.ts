import { expect, test } from 'vitest';
import { describeEnvironment } from '../../../electron/services/environment';
import { Paths, safeFileName } from '../../../shared/session/paths';

test.each([
  ['C:\\data\\a.cbl', 'C:\\data'],
  ['C:\\a.cbl', 'C:\\'],
  ['C:\\', 'C:\\'],
  ['\\\\host\\share\\data\\a.cbl', '\\\\host\\share\\data'],
  ['\\\\host\\share\\a.cbl', '\\\\host\\share\\'],
  ['\\\\host\\share\\', '\\\\host\\share\\'],
])('on Windows the folder of %s is %s', (path, folder) => {
  expect(new Paths({ ...describeEnvironment(), platform: 'win32' }).folder(path)).toBe(folder);
});

test('the profile of .prn or .aux files is not stored under the name of a device', () => {
  expect(['PRN', 'aux', 'COM1', 'CONF'].map(safeFileName)).toEqual(['%50%RN', '%61%ux', '%43%OM1', 'CONF']);
});
