// The files and tabs on which the manual's examples run.

import type { PrimaryCommand } from '../../shared/commands/command';
import { editing } from '../support/editing';

const JOB = [
  '//PAYROLL  JOB (ACCT),CLASS=A,',
  '//         MSGCLASS=X',
  '//* Weekly pay',
  '//STEP1    EXEC PGM=HOURS',
  '//MASTER   DD DSN=TEST.PAY.MASTER,DISP=SHR',
  '',
  '',
  '//SYSOUT   DD SYSOUT=*',
  '',
].join('\n');

const FILES = {
  'payroll.jcl': JOB,
  'jobcard.jcl': '//CARD     JOB\n',
  'home/macros/tidy.do': 'RESET\n',
  'home/macros/greet.rexx': "say 'Hello'\n",
  'home/clipboards/HEADER.txt': '//* Header\n',
};

/** An editor on a short job, or on another text, beside the files that examples name. */
export function sample({ text = JOB, files = {} } = {}) {
  return editing(text, { name: 'job.jcl', files: { ...FILES, ...files } });
}

/** Each kind of tab, with the commands that lead to one. */
export const KINDS_OF_TAB = {
  'an edit session': [],
  'the File Manager': ['DIR'],
  "a profile's form": ['PROFILE EDIT DEFAULT'],
  'the form of PRINT SETUP': ['PRINT SETUP'],
  'the form of TARGETS': ['TARGETS mvs'],
  'the list of JOBS': ['JOBS'],
  "a macro's output": ['GREET', 'SWAP'],
};

export async function sampleIn(kind: string) {
  const user = await sample();
  await user.do(...KINDS_OF_TAB[kind].map((command) => `> ${command}`));
  return user;
}

/** Resolves to a function that names the kinds of tab in which a command works. */
export async function placesOfCommands() {
  const kinds = Object.keys(KINDS_OF_TAB);
  const tabs = await Promise.all(kinds.map(async (kind) => (await sampleIn(kind)).editor.workspace.active));
  return (command: PrimaryCommand) => kinds.filter((_, i) => command.worksIn(tabs[i]));
}
