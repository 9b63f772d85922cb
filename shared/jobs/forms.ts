// What the command table knows of the two forms, whose code is loaded only when one is opened.

import { FormTab } from '../screen/form-tab';
import type { Message } from '../session/message';

export abstract class JobsForm extends FormTab {
  abstract refresh(): Promise<Message | undefined>;
}

export abstract class TargetsForm extends FormTab {
  abstract store(): Promise<Message | undefined>;
  /** Takes out the target that shows. */
  abstract remove(): Message;
}
