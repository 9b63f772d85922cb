import type { JobHost } from '../../shared/jobs/job-host';
import { remote } from './remote';

export const remoteJobs: JobHost = {
  sendJob: remote('sendJob'),
  jobStatuses: remote('jobStatuses'),
  listJobs: remote('listJobs'),
  readJobOutput: remote('readJobOutput'),
  purgeJob: remote('purgeJob'),
  readPassword: remote('readPassword'),
  storePassword: remote('storePassword'),
  forgetPassword: remote('forgetPassword'),
};
