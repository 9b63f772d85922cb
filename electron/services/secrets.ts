// The system's key store. keytar is native and optional: without it there is no store, and nothing stands in for one.

import { createRequire } from 'node:module';
import type { KeyStore } from '../../shared/jobs/job-host';

const SERVICE = 'Greenbar';

interface Keytar {
  getPassword(service: string, account: string): Promise<string | null>;
  setPassword(service: string, account: string, password: string): Promise<void>;
  deletePassword(service: string, account: string): Promise<boolean>;
}

/** Not `import`, for which the compiler and the bundler would insist on the package. */
const keytar = (): Keytar => createRequire(__filename)('keytar') as Keytar;

export const keyStore: KeyStore = {
  async readPassword(account) {
    try {
      return { available: true, password: (await keytar().getPassword(SERVICE, account)) ?? undefined };
    } catch {
      return { available: false };
    }
  },
  storePassword: async (account, password) => keytar().setPassword(SERVICE, account, password),
  forgetPassword: async (account) => keytar().deletePassword(SERVICE, account),
};
