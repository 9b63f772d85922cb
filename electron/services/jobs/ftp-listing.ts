// What z/OS FTP answers to LIST under FILETYPE=JES.

import type { JobStatus } from '../../../shared/jobs/job-host';
import { stateOf } from './system';

export const JOB_ID = String.raw`(?:JOB|STC|TSU)\d{5}|[JST]\d{7}`;
const JOB_ROW = new RegExp(String.raw`^(\S+) +(${JOB_ID}) +(.*)`);
const SPOOL_ROW = /^ +\d{3,} +(\S+) +(?:(\S+) +)?\S +(\S+) +\d+ *$/;

function codeOf(rest: string): string | undefined {
  const [, code] = /\bRC=(\d+)/.exec(rest) ?? [];
  if (code) return `CC ${code.padStart(4, '0')}`;
  const [, abend] = /\bABEND=(\w+)/.exec(rest) ?? [];
  if (abend) return `ABEND ${abend.length === 3 ? 'S' : /^\d{4}$/.test(abend) ? 'U' : ''}${abend}`;
  return /\(JCL error\)/i.test(rest) ? 'JCL ERROR' : undefined;
}

/** Rows of interface level 1 have no owner and no code, so they are shown as they came. */
export function jobsIn(listing: string, level: number): JobStatus[] {
  return listing.split(/\r?\n/).flatMap((row) => {
    const [, name, id, rest = ''] = JOB_ROW.exec(row) ?? [];
    if (!name || !id) return [];
    const queue = rest.split(/ +/)[level === 1 ? 0 : 1];
    return [{ name, id, state: stateOf(queue), code: codeOf(rest), remark: level === 1 ? rest.trim() : undefined }];
  });
}

/** The step and DD name of each spool file. */
export function spoolFilesIn(listing: string): string[] {
  return listing.split(/\r?\n/).flatMap((row) => {
    const names = SPOOL_ROW.exec(row)?.slice(1);
    return names ? [names.filter((name) => name && name !== 'N/A').join(' ')] : [];
  });
}
