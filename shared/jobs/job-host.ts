// How the engine reaches the systems that run jobs, and the key store.

/** A target that is reached over the network, with its defaults filled in. */
export interface Link {
  readonly type: 'hercules' | 'ftp' | 'zosmf';
  readonly host: string;
  readonly port: number;
  readonly tls: boolean;
  /** Empty for the system's own authorities. */
  readonly caFile: string;
  /** The seconds of silence after which a connection is given up. */
  readonly timeout: number;
  readonly lrecl: number;
  readonly user: string;
  readonly password: string;
  /** Hercules' socket printer; 0 for none. */
  readonly printerPort: number;
  /** The file that Hercules prints to; empty for none. */
  readonly printerFile: string;
}

/** `unknown`: the link broke after sending began, so the job may or may not run. */
type JobState = 'sending' | 'sent' | 'accepted' | 'running' | 'ended' | 'failed' | 'unknown';

export interface JobKey {
  readonly name: string;
  /** Empty until the system has given one. */
  readonly id: string;
  /** The offset in a Hercules printer's text from which to look for the job. */
  readonly printedFrom?: number | undefined;
}

export interface JobStatus extends JobKey {
  readonly state: JobState;
  /** How it ended: `CC 0000`, `ABEND S806`, `JCL ERROR`. */
  readonly code?: string | undefined;
  readonly remark?: string | undefined;
}

export interface JobList {
  readonly jobs: readonly JobStatus[];
  /** The system has more jobs than it would list. */
  readonly cutShort: boolean;
}

export interface SpoolFile {
  /** Its step and DD name; empty for what a printer has printed. */
  readonly heading: string;
  readonly text: string;
  /** Empty where the system does not tell. */
  readonly recfm: string;
}

export interface Fault {
  /** `login`: the password was turned down, and must not be tried again. `broken`: the job may have arrived. */
  readonly kind: 'failed' | 'login' | 'broken';
  readonly text: string;
}

/** A fault is a value, because a rejection loses its kind on the way to the window. */
export type Answer<T> = { readonly value: T } | { readonly fault: Fault };

interface KeyStoreEntry {
  /** The system has a key store that answers. */
  readonly available: boolean;
  readonly password?: string | undefined;
}

export interface KeyStore {
  readPassword(account: string): Promise<KeyStoreEntry>;
  storePassword(account: string, password: string): Promise<void>;
  /** False if none was stored. */
  forgetPassword(account: string): Promise<boolean>;
}

export interface JobHost extends KeyStore {
  /** Makes one attempt, never two. `deck` has its line ends, and `name` is its first job's. */
  sendJob(link: Link, name: string, deck: Uint8Array): Promise<Answer<JobStatus>>;
  /** In the order asked. `taken` holds the ids of other jobs, which a printer's job of the same name is not. */
  jobStatuses(link: Link, jobs: readonly JobKey[], taken: readonly string[]): Promise<Answer<JobStatus[]>>;
  /** The user's jobs. */
  listJobs(link: Link): Promise<Answer<JobList>>;
  readJobOutput(link: Link, job: JobKey): Promise<Answer<SpoolFile[]>>;
  purgeJob(link: Link, job: JobKey): Promise<Answer<void>>;
}
