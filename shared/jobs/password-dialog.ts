import { Dialog } from '../dialogs/dialog';

export interface PasswordRequest {
  readonly user: string;
  readonly target: string;
  /** There is a key store to keep it in. */
  readonly canKeep: boolean;
  /** Not called if the user cancels. */
  answer(password: string, keep: boolean): void;
}

export const PASSWORD_DIALOG = new Dialog<PasswordRequest>(
  'Asking for a password',
  "it must be in the system's key store, where TARGET name PASSWORD in the window puts it",
);
