// Messages that are defined in members.

import { Failed } from '../../macros/return-codes';
import { excerpt } from '../../session/message';
import type { PanelMessage } from '../panel';
import { Flaw, inFile, substituted, unquoted, withoutComments, type Member } from './source';
import { joinContinued } from './tokens';
import type { Variables } from './variables';

export interface DefinedMessage extends PanelMessage {
  /** The panel that explains it. */
  readonly help?: string;
  /** Its .TYPE and .WINDOW, spelled out. */
  readonly type?: string;
  readonly window?: string;
}

const ID = /^(?=.{4,8}$)([A-Z#$@]{1,5}\d\d)\d[A-Z]?$/;
const STRING = /'(?:[^']|'')*'/;

/** IBM's own, which show a macro's variables. */
const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  ISRZ00: [
    "ISRZ000 '&ZEDSMSG'",
    "'&ZEDLMSG'",
    "ISRZ001 '&ZEDSMSG' .ALARM=YES",
    "'&ZEDLMSG'",
    "ISRZ002 '&ZERRSM' .ALARM=&ZERRALRM .HELP=&ZERRHM",
    "'&ZERRLM'",
    "ISRZ003 '&ZERRSM' .ALARM=&ZERRALRM .HELP=&ZERRHM .TYPE=&ZERRTP .WINDOW=&ZERRWN",
    "'&ZERRLM'",
  ],
  ISPZ00: ["ISPZ000 '&ZMSG000S'", "'&ZMSG000L'", "ISPZ001 '&ZMSG000S' .ALARM=YES", "'&ZMSG000L'"],
};

async function messageIn(member: Member, id: string, variables: Variables): Promise<DefinedMessage | undefined> {
  const lines = joinContinued(member.lines.filter(({ text }) => withoutComments(text).trim() !== ''));
  const at = lines.findIndex(({ text }) => /^[^\s']*/.exec(text)?.[0].toUpperCase() === id);
  const [head, next] = [lines[at], lines[at + 1]];
  if (!head) return undefined;
  const [first, second] = [withoutComments(head.text), next?.text.trim() ?? ''];
  if (!next || !second.startsWith("'"))
    throw new Flaw(head.number, `${id} needs its long text, in quotes, on the next line`);
  const long = STRING.exec(second)?.[0];
  if (long === undefined) throw new Flaw(next.number, 'The long text has no closing quote');
  const options = first.replace(STRING, '');
  if (options.includes("'")) throw new Flaw(head.number, 'The short text has no closing quote');
  await variables.prepare(`${first} ${long}`);
  const text = (written = ''): string => substituted(unquoted(written), variables.get).trim().replace(/\s+/g, ' ');
  const option = (name: string): string =>
    text(new RegExp(`\\.(?:${name}) *= *(\\S+)`, 'i').exec(options)?.[1]).toUpperCase();
  const choice = (name: string, values: string): string | undefined =>
    values.split(' ').find((value) => option(name) !== '' && value.startsWith(option(name)));
  const type = choice('TYPE|T', 'NOTIFY WARNING ACTION CRITICAL');
  const window = choice('WINDOW|W', 'RESP NORESP LRESP LNORESP');
  return {
    type,
    window,
    inFull: window === 'RESP' || window === 'NORESP',
    short: text(STRING.exec(first)?.[0]),
    long: text(long),
    alarm: option('ALARM|A') === 'YES' || /^[WAC]/.test(option('TYPE|T')),
    help: option('HELP|H').replace('*', '') || undefined,
  };
}

/** A message's member is its id, cut after the second digit. */
export async function messageNamed(
  anyCase: string,
  variables: Variables,
  find: (name: string) => Promise<Member | undefined>,
): Promise<DefinedMessage> {
  const id = anyCase.toUpperCase();
  const name = ID.exec(id)?.[1];
  if (name === undefined) throw new Failed(12, `${excerpt(id)} is no message id, which is 1 to 5 letters and 3 digits`);
  const own = BUILT_IN[name]?.map((text, i) => ({ text, number: i + 1 }));
  const member = own ? { name, file: name, lines: own } : await find(name);
  const message = member && (await inFile(member, () => messageIn(member, id, variables)));
  if (message) return message;
  throw new Failed(12, `There is no message ${id}${member ? ` in ${member.file}` : `: no ${name}.msgs was found`}`);
}
