// The rows above the list: the quick-launch bar, the path and the patterns.

import type { FormField, FormRow } from '../../screen/form-tab';
import { widthOf } from '../../screen/spans';
import type { Message } from '../../session/message';
import type { Browser, Display } from '../browser';
import { goToPath, launch } from '../navigation';
import { label } from './list-rows';

const CHOICES: readonly [string, Display | 'new'][] = [
  ['New', 'new'],
  ['FilePath', 'folder'],
  ['Recent', 'recent'],
  ['Found', 'found'],
  ['Opened', 'opened'],
  ['Favorites', 'favorites'],
  ['Flists', 'lists'],
  ['Paths', 'paths'],
  ['Profiles', 'profiles'],
];

/** The cells that the bar takes with two blanks between its choices. */
const ROOMY_BAR = 90;

function inputRow(prompt: string, text: string, width: number, set: FormField['set']): FormRow {
  return {
    items: [
      label(prompt, 'prompt'),
      { text, style: { role: 'field' }, width: Math.max(1, width - widthOf(prompt)), set },
    ],
  };
}

export class Criteria {
  private mark: { readonly choice: Display | 'new'; readonly text: string } | undefined;
  private path: string | undefined;
  private patterns: string | undefined;
  /** What is typed has been refused. It stays to be mended, until the next Enter. */
  private refused = false;

  constructor(private readonly browser: Browser) {}

  get typedOn(): boolean {
    return this.mark !== undefined || (!this.refused && (this.path ?? this.patterns) !== undefined);
  }

  clear(): void {
    [this.mark, this.path, this.patterns, this.refused] = [undefined, undefined, undefined, false];
  }

  launchBar(width: number): FormRow {
    const { browser, mark } = this;
    const items = CHOICES.flatMap(([name, choice]) => [
      {
        text: mark?.choice === choice ? mark.text : '',
        style: { role: mark?.choice === choice ? 'command' : 'number' } as const,
        width: 1,
        limit: 1,
        filler: '_',
        set: (text: string) => void (this.mark = text.trim() === '' ? undefined : { choice, text }),
      },
      label(width < ROOMY_BAR ? '' : ' ', 'text'),
      { ...label(name, choice === browser.display ? 'label' : 'special'), click: () => launch(browser, choice) },
      label(width < ROOMY_BAR ? ' ' : '  ', 'text'),
    ]);
    return { items: items.filter(({ text, width: cells }) => text !== '' || cells) };
  }

  /** Two rows. A prompt takes the second. */
  rows(width: number): FormRow[] {
    const { source, prompts, title, workspace } = this.browser;
    const [prompt] = prompts;
    const question = prompt && inputRow(`${prompt.label} > `, prompt.text, width, (text) => (prompt.text = text));
    if (source.kind !== 'folder')
      return [{ items: [label('File List > ', 'prompt'), label(title, 'text')] }, question ?? { items: [] }];
    const typing = (field: 'path' | 'patterns') => (text: string) => void ([this[field], this.refused] = [text, false]);
    return [
      inputRow('File Path/Name> ', this.path ?? workspace.paths.join(source.path, ''), width, typing('path')),
      question ?? inputRow('File Patterns > ', this.patterns ?? source.patterns, width, typing('patterns')),
    ];
  }

  /** Goes where the typing says. */
  async enter(): Promise<Message | undefined> {
    const { browser, mark, path, patterns } = this;
    this.mark = undefined;
    this.refused = true;
    let message: Message | undefined;
    if (path?.trim()) message = await goToPath(browser, path.trim(), patterns);
    else if (patterns !== undefined) await browser.showFolder(browser.place.path, patterns);
    this.clear();
    if (mark) await launch(browser, mark.choice);
    return message;
  }
}
