// JES2 on MVS 3.8 frames each job's printout with repeated START and END lines.

import type { JobKey, JobStatus } from '../../../shared/jobs/job-host';

const BANNER = /(?<=^|\f)\*{4}\S +(START|END) +(JOB|STC|TSU) +(\d+) +(\S+)[^\r\n\f]*[\r\n\f]/gm;

/** As JES would report it: an abend or a JCL error, or else the highest condition code. */
function codeOf(text: string): string | undefined {
  if (/IEF45[23]I .*JCL ERROR/.test(text)) return 'JCL ERROR';
  const [, system, user] = /IEF450I .*ABEND[ =](S[\dA-F]{3}) +(U\d{4})/.exec(text) ?? [];
  if (system) return `ABEND ${system === 'S000' ? user : system}`;
  const codes = Array.from(text.matchAll(/IEF142I .*COND CODE (\d{4})/g), ([, code = '']) => code);
  return codes.length > 0 ? `CC ${codes.sort().at(-1)}` : undefined;
}

/**
 * Finds a job in `text`, which has one character for each byte printed from `job.printedFrom` on. A job without an id
 * is the first of its name that is not `claimed`.
 */
export function findPrinted(
  text: string,
  job: JobKey & { readonly printedFrom: number },
  claimed: ReadonlySet<string>,
): { status: JobStatus; text: string } {
  const { name, printedFrom } = job;
  let { id } = job;
  let [start, end] = [-1, -1];
  for (const { 0: line, 1: edge, 2: type, 3: number = '', 4: bannerName, index } of text.matchAll(BANNER)) {
    const bannerId = `${type}${number.padStart(5, '0')}`;
    const isOurs = bannerName === name && (id === '' ? !claimed.has(bannerId) : bannerId === id);
    if (start < 0 && isOurs && edge === 'START') [start, id] = [index, bannerId];
    else if (start >= 0 && isOurs && edge === 'END') end = index + line.length;
    else if (start >= 0 && !isOurs) {
      if (end < 0) end = index;
      break;
    }
  }
  if (start < 0) {
    const status = { name, id, state: 'sent', printedFrom: printedFrom + text.lastIndexOf('\n') + 1 } as const;
    return { status, text: '' };
  }
  const own = text.slice(start, end < 0 ? undefined : end);
  const progress = end < 0 ? ({ state: 'running', remark: 'printing' } as const) : ({ state: 'ended' } as const);
  const code = end < 0 ? undefined : codeOf(own);
  return { status: { name, id, printedFrom: printedFrom + start, code, ...progress }, text: own };
}
