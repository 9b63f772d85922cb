import type { EditSession } from '../../session/edit-session';
import { info } from '../../session/message';
import type { ProfileValues } from '../../session/profile';
import { primary, type PrimaryCommand } from '../command';
import { onOff, type Operand } from '../grammar/operands';
import { showValue } from './entries';

type Switches = { [Key in keyof ProfileValues]: ProfileValues[Key] extends boolean ? Key : never }[keyof ProfileValues];

interface Setting<Key extends keyof ProfileValues> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly example: string;
  readonly key: Key;
  readonly operand: Operand<ProfileValues[Key] | undefined>;
  /** The value that the command sets when it has no operand. Without this it only reports. */
  alone?(edit: EditSession): ProfileValues[Key];
}

/** A command that sets one value of the profile. */
export function profileSetting<Key extends keyof ProfileValues>({
  key,
  operand,
  ...setting
}: Setting<Key>): PrimaryCommand {
  return primary({
    ...setting,
    operands: { value: operand },
    async run({ edit, operands }) {
      const value = operands.value ?? setting.alone?.(edit);
      if (value !== undefined) await edit.profile.change({ [key]: value });
      return info(`${setting.name} is ${showValue(edit.options[key])}`);
    },
  });
}

/** A command that takes ON or OFF. Alone it means ON, as in ISPF. */
export function profileSwitch(
  name: string,
  key: Switches,
  summary: string,
  aliases?: readonly string[],
): PrimaryCommand {
  return profileSetting({ name, aliases, summary, example: `${name} ON`, key, operand: onOff, alone: () => true });
}
