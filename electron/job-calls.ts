import * as z from 'zod/mini';
import type { JobHost } from '../shared/jobs/job-host';
import { bytes, count, text } from './argument-shapes';
import type { CallTable } from './serve-calls';
import { localJobs } from './services/jobs/host';

const link = z.object({
  type: z.enum(['hercules', 'ftp', 'zosmf']),
  host: text,
  port: count,
  tls: z.boolean(),
  caFile: text,
  timeout: count,
  lrecl: count,
  user: text,
  password: text,
  printerPort: count,
  printerFile: text,
});
const job = z.object({ name: text, id: text, printedFrom: z.optional(count) });

export function jobCalls(home: string): Pick<CallTable, keyof JobHost> {
  const jobs = localJobs(home);
  return {
    sendJob: { takes: z.tuple([link, text, bytes]), run: (...args) => jobs.sendJob(...args) },
    jobStatuses: {
      takes: z.tuple([link, z.readonly(z.array(job)), z.readonly(z.array(text))]),
      run: (...args) => jobs.jobStatuses(...args),
    },
    listJobs: { takes: z.tuple([link]), run: (...args) => jobs.listJobs(...args) },
    readJobOutput: { takes: z.tuple([link, job]), run: (...args) => jobs.readJobOutput(...args) },
    purgeJob: { takes: z.tuple([link, job]), run: (...args) => jobs.purgeJob(...args) },
    readPassword: { takes: z.tuple([text]), run: (account) => jobs.readPassword(account) },
    storePassword: { takes: z.tuple([text, text]), run: (...args) => jobs.storePassword(...args) },
    forgetPassword: { takes: z.tuple([text]), run: (account) => jobs.forgetPassword(account) },
  };
}
