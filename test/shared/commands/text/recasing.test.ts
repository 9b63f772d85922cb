import { describe, it } from 'vitest';
import { expectExample, expectRefused, type Example } from '../line/examples';

const FILE = ['ab cd', 'ef gh'];

describe('UC, LC, SC and TC', () => {
  it.for<Example>([
    ['show the excluded lines that they change', FILE, ['@1 X', '> UC X'], ['AB CD', 'ef gh']],
    ['take NX with MX', FILE, ['@1 X', '> TC ALL NX MX'], ['x|ab cd|', 'x|Ef Gh|']],
    ['take user lines', FILE, ['@2 U', '> SC U'], ['ab cd', 'u|Ef gh|']],
    ['leave notes alone', FILE, ['@1 MN', '> UC ALL'], ['note|ab cd|', 'EF GH']],
    ['know the letters of other scripts', ['ÉCOLE ΑΒ. ЖУК'], ['> SC ALL'], ['École αβ. Жук']],
  ])('%s', (example) => expectExample(example));

  it('do not take the whole file unasked', () => expectRefused(['', FILE, ['> UC'], 'UC needs a range or ALL']));
});
