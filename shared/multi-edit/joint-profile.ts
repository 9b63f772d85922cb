import { Refusal } from '../session/message';
import { Profile, type ProfileValues } from '../session/profile';

/**
 * The profile of a multi-edit whose files have different ones. It has the values on which they agree, and DEFAULT's for
 * the rest, so that no file is edited by another's rules. A change goes to them all.
 */
export class JointProfile extends Profile {
  constructor(
    private readonly profiles: readonly Profile[],
    fallback: ProfileValues,
  ) {
    const agreed = Object.entries(profiles[0]?.values ?? {}).filter(([key, value]) =>
      profiles.every(({ values }) => values[key as keyof ProfileValues] === value),
    );
    super(profiles.map(({ name }) => name).join('+'), undefined, { ...fallback, ...Object.fromEntries(agreed) });
  }

  override async change(changes: Partial<ProfileValues>): Promise<void> {
    for (const profile of this.profiles) await profile.change(changes);
    await super.change(changes);
  }

  override replace(): Promise<void> {
    return Promise.reject(new Refusal('These files have several profiles; PROFILE EDIT takes the name of one'));
  }

  override use(): Promise<void> {
    return this.replace();
  }
}
