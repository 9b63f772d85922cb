// The commands of jobs. What they do is loaded when one of them first runs.

import { anywhere, primary, primaryFor, type PrimaryCommand } from '../commands/command';
import { closingCommands } from '../commands/form-closing';
import { convert, keyword, name, onOff, rest } from '../commands/grammar/operands';
import { profileSetting } from '../commands/profile/setting';
import { info, Refusal } from '../session/message';
import type { Tab } from '../session/tab';
import { JobsForm, TargetsForm } from './forms';

/** In quotes or not. An empty one is OFF. */
const textOrOff = convert(rest('[string | OFF]'), (typed) => {
  const text = /^(['"`])((?:(?!\1).)*)\1$/.exec(typed)?.[2] ?? typed;
  if (typed === '') return undefined;
  return text === '' || text.toUpperCase() === 'OFF' ? 'OFF' : text;
});

const SENDING = [
  primary({
    name: 'SUBMIT',
    aliases: ['SUB'],
    summary: "Send the lines, saved or not, to the profile's target as a job",
    example: 'SUBMIT NX',
    operands: { text: rest('[range] [X | NX] [U | NU] [[arguments]] [DEBUG] [NOCHECK] [WAIT]') },
    run: async (context) => (await import('./submit')).submit(context, context.operands.text),
  }),
  anywhere({
    name: 'XSUBMIT',
    aliases: ['XSUB'],
    summary: 'Submit a file from the disk',
    example: 'XSUBMIT build.jcl',
    operands: { text: rest('file [[arguments]] [DEBUG] [NOCHECK] [WAIT]') },
    run: async (context) => (await import('./submit')).submitFile(context, context.operands.text),
  }),
  profileSetting({
    name: 'SUBCMD',
    summary: 'Name a command or macro that runs in place of SUBMIT in this profile',
    example: 'SUBCMD RUN',
    key: 'subcmd',
    operand: textOrOff,
  }),
  profileSetting({
    name: 'SUBARG',
    summary: "Set what ~Z stands for in SUBMIT's command, for this profile",
    example: 'SUBARG cobol',
    key: 'subarg',
    operand: textOrOff,
  }),
  anywhere({
    name: 'CMD',
    summary: "Run a command of the system's shell, with its output in a tab",
    example: 'CMD echo hello',
    operands: { text: rest('command-line') },
    run: async (context) => (await import('./local/run')).runCommand(context, context.operands.text),
  }),
  primary({
    name: 'RUN',
    summary: 'Run the file as a script, saved or not, and show its output',
    example: 'RUN first "second operand"',
    operands: { text: rest('[operands]') },
    run: async (context) => (await import('./local/run')).runScript(context, context.operands.text),
  }),
];

const CHOOSING = [
  primary({
    name: 'TARGET',
    summary:
      "Choose where this profile's jobs go; PASSWORD keeps a target's password in the key store, FORGET drops it",
    example: 'TARGET OFF',
    operands: { name: name('name | OFF'), action: keyword('PASSWORD', 'FORGET') },
    async run({ workspace, edit, operands: { name: typed, action } }) {
      const named = typed?.toUpperCase() === 'OFF' ? 'OFF' : (typed ?? edit.options.target);
      if (action && named === 'OFF') throw new Refusal(`TARGET ${action} needs a target's name`);
      if (action) return (await import('./targets/login')).keepPassword(workspace, named, action);
      if (typed !== undefined) {
        const { Targets } = await import('./targets/targets');
        await edit.profile.change({
          target: named === 'OFF' ? named : (await Targets.read(workspace)).named(named).name,
        });
      }
      return info(`TARGET is ${edit.options.target}`);
    },
  }),
  anywhere({
    name: 'TARGETS',
    summary: 'Add, change and delete the systems that jobs are sent to',
    example: 'TARGETS mvs',
    operands: { name: name('name') },
    run: async ({ workspace, operands }) => (await import('./targets/form')).openTargets(workspace, operands.name),
  }),
];

const READING = [
  anywhere({
    name: 'JOBS',
    summary: "List what has been submitted or run, and the user's other jobs on a z/OS target",
    example: 'JOBS',
    operands: { target: name('target') },
    run: async (context) => (await import('./jobs-tab')).openJobs(context, context.operands.target),
  }),
  primary({
    name: 'JCLCHECK',
    summary: "Put a message line under each mistake in JCL, or in one of RAKF's tables",
    example: 'JCLCHECK',
    operands: { kind: keyword('JCL', 'USERS', 'PROFILES') },
    run: async (context) => (await import('./check/check')).checkFile(context, context.operands.kind),
  }),
  primary({
    name: 'ASA',
    summary: "Show a listing as the pages that column 1's carriage control makes, or as it is",
    example: 'ASA ON',
    operands: { wanted: onOff },
    run: async ({ workspace, edit, operands }) =>
      (await import('./listing/listing')).showPages(workspace, edit, operands.wanted ?? true),
  }),
];

const isJobs = (tab: Tab): tab is JobsForm => tab instanceof JobsForm;
const isTargets = (tab: Tab): tab is TargetsForm => tab instanceof TargetsForm;

const IN_FORMS = [
  primaryFor(isJobs, {
    name: 'REFRESH',
    aliases: ['REF'],
    summary: 'Ask the systems again about the jobs in the list',
    example: 'REFRESH',
    operands: {},
    run: ({ tab }) => tab.refresh(),
  }),
  ...closingCommands(isJobs, { what: 'the list of jobs, which go on running' }),
  ...closingCommands(isTargets, { what: 'the form of targets', store: ({ tab }) => tab.store() }),
  primaryFor(isTargets, {
    name: 'DELETE',
    aliases: ['DEL'],
    summary: 'Take out the target that the form shows',
    example: 'DELETE',
    operands: {},
    timing: 'first',
    run: ({ tab }) => tab.remove(),
  }),
];

export const JOB_COMMANDS: readonly PrimaryCommand[] = [...SENDING, ...CHOOSING, ...READING, ...IN_FORMS];
