// ADDRESS ISPEXEC.

import type { Awaitable, CommandResult } from '../../rexx/system';
import { excerpt, Refusal } from '../../session/message';
import { openFile } from '../../session/opening';
import { underErrorControl } from '../dialog-errors';
import { runAsCommand } from '../exits';
import { keywordOperands, operandNamed, splitVerb } from '../keyword-operands';
import type { Request } from '../macro';
import { Ended, SEVERE } from '../return-codes';
import { bySpelling } from '../spellings';
import { tso } from '../tso/commands';
import { dataSetNamed } from '../tso/data-sets';
import { withVariables } from '../variable-scan';
import { getmsg, setmsg } from './messages';
import { operandsAmong, reportStray } from './operands';
import { verase, vget, vput } from './pools';

/** Gives the return code, or nothing for 0. What it throws gives 20, unless it is `Failed`. */
type Service = (request: Request, operands: string) => Awaitable<number | void>;

/** The panels are loaded on first use. */
function ofPanels(name: 'display' | 'addpop' | 'rempop' | 'controlDisplay'): Service {
  return async (request, operands) => (await import('../../panels/ispf/services'))[name](request, operands);
}

/** IBM's words after each subject of CONTROL. From SPLIT on they steer a 3270 or z/OS, which are not here. */
const CONTROLS = bySpelling({
  'ERRORS ERROR': 'RETURN CANCEL',
  NONDISPL: 'ENTER END NOSETMSG',
  DISPLAY: 'LOCK SAVE RESTORE REFRESH LINE SM START ALLVALID',
  'SPLIT NOCMD SUBTASK TSOGUI REFLIST LE PASSTHRU':
    'ENABLE DISABLE PROTECT CLEAR QUERY OFF ON UPDATE NOUPDATE LRSCROLL PASQUERY PASOFF PASON',
});

const control: Service = async (request, text) => {
  const [subject, rest] = splitVerb(text);
  const words = CONTROLS.get(subject);
  if (words === undefined) return reportStray(request, 'CONTROL', subject);
  const [how] = await operandsAmong(request, `CONTROL ${subject}`, rest, words);
  if (subject.startsWith('ERROR')) request.macro.returnsErrors = how?.name === 'RETURN';
  else if (subject.includes('DISPL')) await ofPanels('controlDisplay')(request, `${subject} ${how?.name}`);
};

/** Most are about the applications, volumes and records of z/OS, and have nothing to act on. */
const SELECT_OPERANDS = 'CMD LANG MODE NEWAPPL NEWPOOL PASSLIB NEST BARRIER EXCLPROF SUSPEND SCRNAME NOFUNC';
const EDIT_OPERANDS =
  'DATASET DA FILE MACRO PARM PROFILE VOLUME PASSWORD PANEL FORMAT MIXED LOCK CONFIRM RECLEN PRESERVE CHGWARN ASCII UTF8 LINECMDS GEN';

const select: Service = async (request, operands) => {
  const all = keywordOperands(operands);
  const command = operandNamed(all, 'CMD')?.value;
  if (command === undefined) throw new Refusal(`SELECT ${excerpt(all[0]?.raw ?? '')} has no meaning here; CMD has`);
  await operandsAmong(request, 'SELECT', operands, SELECT_OPERANDS);
  const [verb, text] = splitVerb(command);
  const source = await request.macro.run.find(verb.replace(/^%/, ''));
  const rc = source ? await runAsCommand(request, source, text) : Number((await tso(command, request)).rc);
  if (rc < 0) throw new Refusal(`${excerpt(verb)} is neither a macro nor a TSO command that has a meaning here`);
  return rc;
};

/** The file opens in a tab, and the macro goes on without waiting for the user to leave it. */
function opening(mode: 'edit' | 'view' | 'browse'): Service {
  return async (request, text) => {
    const { run } = request.macro;
    const operands = keywordOperands(text);
    const variable = operandNamed(operands, 'FILE')?.value;
    const name = operandNamed(operands, 'DATASET DA')?.value ?? (variable && request.caller.get(variable));
    if (!run.context || !name) throw new Refusal(`${mode.toUpperCase()} needs DATASET(name), and an editor to show it`);
    await operandsAmong(request, mode.toUpperCase(), text, EDIT_OPERANDS);
    const { workspace, shell } = run.context;
    const { path } = await dataSetNamed(run, name);
    run.editing?.settle();
    await openFile(workspace, path, { mode, profile: operandNamed(operands, 'PROFILE')?.value || undefined });
    const initial = operandNamed(operands, 'MACRO')?.value;
    const parm = operandNamed(operands, 'PARM')?.value;
    const parameters = (parm && request.caller.get(parm)) ?? '';
    const message = initial ? await shell.run(`%${initial} ${parameters}`) : undefined;
    if (message?.severity === 'error') throw new Ended(SEVERE, message.text);
  };
}

/** One more entry makes one more service. */
const SERVICES: Readonly<Record<string, Service>> = {
  CONTROL: control,
  VGET: vget,
  VPUT: vput,
  VERASE: verase,
  SETMSG: setmsg,
  GETMSG: getmsg,
  DISPLAY: ofPanels('display'),
  ADDPOP: ofPanels('addpop'),
  REMPOP: ofPanels('rempop'),
  SELECT: select,
  EDIT: opening('edit'),
  VIEW: opening('view'),
  BROWSE: opening('browse'),
};

export function ispexec(command: string, request: Request): Awaitable<CommandResult> {
  return underErrorControl(command, request, () => {
    const [verb, operands] = splitVerb(withVariables(command, request));
    const service = SERVICES[verb];
    if (!service) throw new Refusal(`The ISPEXEC service ${excerpt(verb)} is not available here`);
    return service(request, operands);
  });
}
