import type { TrialKind } from '../../../shared/help/trial';

interface Kind {
  readonly name: string;
  readonly samplesName: string;
  readonly searches: boolean;
  /** The codes that are most often wanted. */
  readonly reminder: string;
  /** What is typed. It starts as an example, and stays for as long as the editor runs. */
  readonly typed: { source: string; change: string; samples: string };
}

export const KINDS: Readonly<Record<TrialKind, Kind>> = {
  PICTURE: {
    name: 'Picture',
    samplesName: 'Sample lines',
    searches: true,
    reminder: '= any character · # digit · @ letter · < lower · > upper · ^ not blank · $ special',
    typed: { source: '@@###', change: '', samples: 'Part AB123 replaces xy900\nNo part here' },
  },
  REGEX: {
    name: 'Regular expression',
    samplesName: 'Sample lines',
    searches: true,
    reminder: '. any character · \\d digit · [a-z] one of · * + ? {2,4} repeats · ^ $ the ends · (a|b) either',
    typed: { source: '\\d+\\.\\d\\d', change: '', samples: 'Net 120.50, tax 24.10\nVersion 3' },
  },
  MAPPING: {
    name: 'Mapping string',
    samplesName: 'Strings found, one to a line',
    searches: false,
    reminder: 'Numbers and ranges copy columns of the string found, and quoted text is put in. See HELP MAPPING.',
    typed: { source: "7-8 '/' 5-6 '/' 1-4", change: '', samples: '19640407\n20011231' },
  },
  CALC: {
    name: 'Calculation',
    samplesName: 'Numbers, one to a line',
    searches: false,
    reminder: 'X and R start as the number, and S counts the lines from 1. A hexadecimal number starts with a period.',
    typed: { source: 'X*4+S', change: '', samples: '123\n.FF' },
  },
};
