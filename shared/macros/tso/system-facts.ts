// What SYSVAR, MVSVAR and ISPF's system variables say of this machine.

import type { MacroRun } from '../macro';

type Facts = Readonly<Record<string, (run: MacroRun) => string | number>>;

export function userOf({ storage }: MacroRun): string {
  const { USER, USERNAME, LOGNAME } = storage.host.environment.variables;
  return (USER || USERNAME || LOGNAME || 'USER').toUpperCase();
}

function machineOf({ storage }: MacroRun): string {
  const { HOSTNAME, COMPUTERNAME } = storage.host.environment.variables;
  return (HOSTNAME || COMPUTERNAME || 'LOCAL').toUpperCase();
}

const rowsOf = ({ context }: MacroRun): number => context?.workspace.size.rows ?? 24;
const columnsOf = ({ context }: MacroRun): number => context?.workspace.size.columns ?? 80;
const platformOf = ({ storage }: MacroRun): string => storage.host.environment.platform.toUpperCase();
const isAttended = ({ context, storage }: MacroRun): boolean => !!context && !storage.host.print;
const two = (number: number): string => `${number % 100}`.padStart(2, '0');

export const SYSVARS: Facts = {
  SYSUID: userOf,
  SYSPREF: userOf,
  SYSPROC: () => 'GREENBAR',
  SYSENV: (run) => (isAttended(run) ? 'FORE' : 'BACK'),
  SYSISPF: ({ context }) => (context ? 'ACTIVE' : 'NOT ACTIVE'),
  SYSLTERM: rowsOf,
  SYSWTERM: columnsOf,
  SYSTERMID: () => 'LOCAL',
  SYSNODE: machineOf,
  SYSCPU: () => (performance.now() / 1000).toFixed(2),
  SYSDTERM: () => 'NO',
  SYSKTERM: () => 'NO',
  SYSPLANG: () => 'ENU',
  SYSSLANG: () => 'ENU',
  SYSRACF: () => 'NOT INSTALLED',
  SYSLRACF: () => '',
  SYSHSM: () => '',
  SYSJES: () => '*INACTIVE*',
  // Programs compare it with the level that brought a feature, so it is that of the TSO/E that these functions follow.
  SYSTSOE: () => '4050',
  SYSPCMD: () => 'EXEC',
  SYSSCMD: () => '',
};

export const MVSVARS: Facts = {
  SYSNAME: machineOf,
  SYSSMFID: (run) => machineOf(run).slice(0, 4),
  SYSCLONE: (run) => machineOf(run).slice(-2),
  SYSPLEX: () => 'LOCAL',
  SYSOPSYS: platformOf,
  SYSMVS: platformOf,
  SYSSMS: () => 'UNAVAILABLE',
  SYSSECLAB: () => '',
  SYSAPPCLU: () => '',
};

/** As `2024.060`. */
export function julian(now: Date): string {
  const days = (Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) - Date.UTC(now.getFullYear(), 0, 0)) / 864e5;
  return `${now.getFullYear()}.${`${days}`.padStart(3, '0')}`;
}

const dateOf = (now: Date): string => `${now.getFullYear()}/${two(now.getMonth() + 1)}/${two(now.getDate())}`;
const timeOf = (now: Date): string =>
  [now.getHours(), now.getMinutes(), now.getSeconds(), Math.floor(now.getMilliseconds() / 10)].map(two).join(':');

export const ISPF_VARIABLES: Facts = {
  ZUSER: userOf,
  ZPREFIX: userOf,
  ZSYSID: machineOf,
  ZAPPLID: () => 'ISR',
  ZSCREEN: () => 1,
  ZSCREEND: (run) => `${rowsOf(run)}`.padStart(4, '0'),
  ZSCREENW: (run) => `${columnsOf(run)}`.padStart(4, '0'),
  ZENVIR: (run) => `ISPF 7.5MVS     ${isAttended(run) ? 'TSO  ' : 'BATCH'}           `,
  ZDATE: () => dateOf(new Date()).slice(2),
  ZDATESTD: () => dateOf(new Date()),
  ZDATEF: () => 'YY/MM/DD',
  ZJDATE: () => julian(new Date()).slice(2),
  ZJ4DATE: () => julian(new Date()),
  ZTIME: () => timeOf(new Date()).slice(0, 5),
  ZTIMEL: () => timeOf(new Date()),
  ZDAY: () => two(new Date().getDate()),
  ZMONTH: () => two(new Date().getMonth() + 1),
  ZYEAR: () => two(new Date().getFullYear()),
  ZSTDYEAR: () => new Date().getFullYear(),
  Z: () => '',
};
