import type { TesterRequest } from '../../../shared/help/tester';
import type { TrialKind } from '../../../shared/help/trial';
import { element } from '../../element';
import { button, choiceRow } from '../controls';
import { showModal } from '../modal';
import { KINDS } from './kinds';
import { outcomeView } from './results';
import { TrialThread } from './trial-thread';

const MOST_SAMPLES = 200;

let kind: TrialKind = 'PICTURE';

class Tester {
  private readonly source = element('input', { type: 'text', spellcheck: 'false', autofocus: '' });
  private readonly change = element('input', { type: 'text', spellcheck: 'false', placeholder: 'none' });
  private readonly samples = element('textarea', { rows: '3', spellcheck: 'false', wrap: 'off' });
  private readonly ignoreCase = element('input', { type: 'checkbox' });
  private readonly names = { source: element('span'), samples: element('span') };
  private readonly changeLabel = element('label', {}, element('span', {}, 'Change picture'), this.change);
  private readonly caseLabel = element('label', { class: 'ticked' }, this.ignoreCase, 'Ignore case');
  private readonly reminder = element('p', { class: 'hint' });
  private readonly results = element('div', {
    class: 'outcome',
    role: 'status',
    'aria-label': 'Results',
    tabindex: '0',
  });
  readonly thread = new TrialThread((outcome) => this.results.replaceChildren(outcomeView(outcome)));

  constructor(private readonly request: TesterRequest) {}

  build(dialog: HTMLDialogElement): Node[] {
    const { source, samples, names, request } = this;
    dialog.classList.add('tester');
    for (const field of [source, this.change, samples, this.ignoreCase])
      field.addEventListener('input', () => this.try());
    this.ignoreCase.checked = request.ignoreCase;
    this.choose(request.kind ?? kind);
    source.select();
    return [
      element('div', { class: 'tester-row' }, this.kindButtons(), this.caseLabel),
      element('div', { class: 'tester-row' }, element('label', {}, names.source, source), this.changeLabel),
      element('label', {}, names.samples, samples),
      this.results,
      choiceRow(
        this.reminder,
        button('Close', () => dialog.close()),
      ),
    ];
  }

  private kindButtons(): Node {
    const buttons = (Object.keys(KINDS) as TrialKind[]).map((choice) => {
      const radio = element('input', { type: 'radio', name: 'kind', ...(choice === kind && { checked: '' }) });
      radio.addEventListener('change', () => this.choose(choice));
      return element('label', { class: 'ticked' }, radio, KINDS[choice].name);
    });
    return element('div', { role: 'radiogroup', 'aria-label': 'What to test' }, ...buttons);
  }

  private choose(choice: TrialKind): void {
    kind = choice;
    const { name, samplesName, searches, reminder, typed } = KINDS[kind];
    this.names.source.textContent = name;
    this.names.samples.textContent = samplesName;
    this.reminder.textContent = reminder;
    this.changeLabel.hidden = !searches;
    this.caseLabel.hidden = kind === 'CALC';
    this.source.value = typed.source;
    this.change.value = typed.change;
    this.samples.value = (searches && this.request.sample) || typed.samples;
    this.try();
  }

  private try(): void {
    const typed = { source: this.source.value, change: this.change.value, samples: this.samples.value };
    Object.assign(KINDS[kind].typed, typed);
    const samples = typed.samples.replace(/\n$/, '').split('\n', MOST_SAMPLES);
    this.thread.run({ ...this.request, ...typed, kind, samples, ignoreCase: this.ignoreCase.checked });
  }
}

export async function show(request: TesterRequest): Promise<void> {
  const tester = new Tester(request);
  await showModal('Test a string', (dialog) => tester.build(dialog), 'large');
  tester.thread.end();
}
