import type { OptionsRequest } from '../../../shared/options/options';
import { PAGES, settingRows, type CommandRow, type Page, type SettingRow } from '../../../shared/options/pages';
import { variablesIn, withColour } from '../../../shared/options/swatches';
import { factorySettings } from '../../../shared/options/values';
import type { Settings } from '../../../shared/session/settings';
import { currentTheme } from '../../appearance';
import { element } from '../../element';
import { button, choiceRow, makeCurrent, newId, onArrows } from '../controls';
import { showModal } from '../modal';
import { colourTable } from './colours';
import type { Change, Control } from './control';
import { field } from './fields';
import { orderedList } from './ordered-list';

function defaultsOf(page: Page, settings: Settings): Partial<Settings> {
  const factory = factorySettings();
  const changes = settingRows(page).map(({ setting, swatches }) =>
    swatches ? withColour(settings, currentTheme(settings), variablesIn(swatches)) : { [setting]: factory[setting] },
  );
  return Object.assign({}, ...changes) as Partial<Settings>;
}

function changesBack(now: Settings, before: Settings): Partial<Settings> {
  const differs = ([name, value]: [string, unknown]): boolean => now[name as keyof Settings] !== value;
  return Object.fromEntries(Object.entries(before).filter(differs));
}

class OptionsDialog {
  private page: Page;
  private controls: Control[] = [];
  private readonly panel = element('div', { id: newId(), class: 'content', role: 'tabpanel' });
  private readonly tabs = new Map(PAGES.map((page) => [page, this.tabFor(page)]));
  private readonly fault = element('div', { class: 'fault', role: 'alert' });

  constructor(
    private readonly request: OptionsRequest,
    private readonly dialog: HTMLDialogElement,
  ) {
    this.page = request.page;
    dialog.addEventListener('keydown', ({ key }) => key === 'F3' && dialog.close());
    this.turnTo(this.page);
    this.tabs.get(this.page)?.setAttribute('autofocus', '');
  }

  build(): Node[] {
    const before = this.request.settings();
    const list = element(
      'div',
      { role: 'tablist', 'aria-label': 'Pages', 'aria-orientation': 'vertical' },
      ...this.tabs.values(),
    );
    onArrows(list, (right, down) => {
      this.turnTo(PAGES.at((PAGES.indexOf(this.page) + right + down) % PAGES.length) ?? this.page);
      this.tabs.get(this.page)?.focus();
    });
    return [
      element('div', { class: 'options' }, list, this.panel),
      this.fault,
      choiceRow(
        element('div', { class: 'hint path', title: `They are kept in ${this.request.path}` }, 'Changes apply at once'),
        button('Reset page', () => void this.report((settings) => defaultsOf(this.page, settings))),
        button('Undo changes', () => void this.report((settings) => changesBack(settings, before))),
        button('Close', () => this.dialog.close(), { class: 'default' }),
      ),
    ];
  }

  private tabFor(page: Page): HTMLElement {
    return button(page.title, () => this.turnTo(page), { id: newId(), role: 'tab', 'aria-controls': this.panel.id });
  }

  private turnTo(page: Page): void {
    this.page = page;
    this.controls = [];
    const tab = this.tabs.get(page);
    makeCurrent(this.tabs.values(), tab, 'aria-selected');
    this.panel.setAttribute('aria-labelledby', tab?.id ?? '');
    const sections = Object.entries(page.groups).map(([heading, rows]) =>
      element('fieldset', {}, element('legend', {}, heading), ...rows.map((row) => this.rowFor(row))),
    );
    this.panel.replaceChildren(...sections);
    this.panel.scrollTop = 0;
    this.draw();
  }

  private rowFor(row: SettingRow | CommandRow): HTMLElement {
    if ('command' in row) {
      const run = (): void => {
        this.dialog.close();
        this.request.run(row.command);
      };
      return element('div', { class: 'setting switch' }, button(row.label, run));
    }
    const control = this.controlFor(row);
    this.controls.push(control);
    return control.element;
  }

  private controlFor(row: SettingRow): Control {
    if (row.swatches) return colourTable(row.swatches, this.report);
    return row.list ? orderedList(row, this.report) : field(row, this.change);
  }

  private readonly change: Change = async (changes) => {
    const fault = await this.request.change(changes);
    this.draw();
    return fault;
  };

  /** For a control that has no place of its own to say what went wrong. */
  private readonly report: Change = async (changes) => {
    const fault = await this.change(changes);
    this.fault.textContent = fault ?? '';
    return fault;
  };

  private draw(): void {
    for (const control of this.controls) control.draw(this.request.settings());
  }
}

export async function show(request: OptionsRequest): Promise<void> {
  await showModal('Options', (dialog) => new OptionsDialog(request, dialog).build(), 'large');
}
