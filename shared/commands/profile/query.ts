import { excerpt, info, Refusal, suggestion } from '../../session/message';
import { notifyLevel } from '../../session/outside-changes';
import { primary, type EditContext } from '../command';
import { spellingsOf } from '../dispatch';
import { name, required } from '../grammar/operands';
import { describeProfile } from './display';
import { ENTRIES, showValue } from './entries';

function settingsOf({ workspace, edit }: EditContext): Map<string, string> {
  return new Map([
    ...Object.entries(workspace.settings).map(([key, value]) => [key.toUpperCase(), showValue(value)] as const),
    ['NOTIFY', notifyLevel(workspace)],
    ['HIDE', showValue(edit.view.hide)],
    ['PROFILE', describeProfile(edit.profile)],
    ...ENTRIES.map((entry) => [entry.name, entry.show(edit.options)] as const),
  ]);
}

const quoted = (value: string): string => (value.trim() === value && value !== '' ? value : `"${value}"`);

export const query = primary({
  name: 'QUERY',
  aliases: ['Q'],
  summary: 'Show one setting of the profile, or of the editor',
  example: 'QUERY AUTOSAVE',
  operands: { setting: required(name('setting'), 'the name of a setting') },
  run(context) {
    const typed = context.operands.setting.toUpperCase();
    // The keyboard keeps this one, and its command reports it.
    if (typed === 'ENUMWITH') return context.shell.run(typed);
    const command = context.shell.primaryCommands.find((listed) => spellingsOf(listed).includes(typed));
    const settings = settingsOf(context);
    const wanted = settings.has(typed) ? typed : (command?.name ?? typed);
    // HILITE stands for HILITE FIND and its kin.
    const found = [...settings].filter(([key]) =>
      settings.has(wanted) ? key === wanted : key.startsWith(`${wanted} `),
    );
    if (found.length === 0)
      throw new Refusal(`${excerpt(typed)} is not a setting${suggestion(typed, settings.keys())}`);
    return info(found.map(([key, value]) => `${key} is ${quoted(value)}`).join(', '));
  },
});
