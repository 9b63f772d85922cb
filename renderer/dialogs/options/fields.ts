import type { SettingRow } from '../../../shared/options/pages';
import { kindOf, readValue, spellValue, type Kind } from '../../../shared/options/values';
import { Refusal } from '../../../shared/session/message';
import { element } from '../../element';
import { isFixedPitch, OWN_FONT } from '../../grid/font';
import { newId } from '../controls';
import type { Change, Control } from './control';

/** A page can't list the installed fonts, but it can tell whether it has one. */
const WELL_KNOWN_FONTS =
  'Andale Mono,Cascadia Mono,Consolas,Courier New,DejaVu Sans Mono,Fira Code,Fira Mono,Hack,IBM 3270,IBM Plex Mono,' +
  'Inconsolata,Iosevka,Liberation Mono,Lucida Console,Menlo,Monaco,Noto Sans Mono,Roboto Mono,Source Code Pro,Ubuntu Mono';

function inputFor({ names }: SettingRow, kind: Kind): HTMLInputElement | HTMLSelectElement {
  if (kind.type === 'choice')
    return element('select', {}, ...kind.choices.map((name) => new Option(names?.[name] ?? name, name)));
  if (kind.type === 'number') return element('input', { type: 'number', min: `${kind.least}`, max: `${kind.most}` });
  return element('input', { type: kind.type === 'switch' ? 'checkbox' : 'text', spellcheck: 'false' });
}

function fontList(input: HTMLElement): HTMLElement {
  const names = [OWN_FONT, ...WELL_KNOWN_FONTS.split(',').filter(isFixedPitch)];
  const list = element('datalist', { id: newId() }, ...names.map((name) => new Option(name)));
  input.setAttribute('list', list.id);
  return list;
}

/** A switch, a choice, a number or a text. What is typed holds as soon as it is a value that the setting can have. */
export function field(row: SettingRow, change: Change): Control {
  const kind = kindOf(row.setting);
  const input = inputFor(row, kind);
  const box = kind.type === 'switch' && input instanceof HTMLInputElement ? input : undefined;
  const fault = element('div', { id: newId(), class: 'fault', 'aria-live': 'polite' });
  const showFault = (text = ''): void => {
    fault.textContent = text;
    input.setAttribute('aria-invalid', String(text !== ''));
  };
  const apply = async (): Promise<void> => {
    const text = box ? spellValue(box.checked) : input.value;
    showFault(
      await change(() => {
        if (row.setting === 'font' && !isFixedPitch(text))
          throw new Refusal('No fixed-width font of this name is installed');
        return readValue(row, text, 'It');
      }),
    );
  };
  input.id = newId();
  input.setAttribute('aria-describedby', fault.id);
  input.addEventListener('input', () => void apply());

  const label = element('label', { for: input.id }, row.label, row.hint ? element('small', {}, row.hint) : '');
  const extras = row.setting === 'font' ? [fontList(input)] : [];
  return {
    element: element(
      'div',
      { class: `setting ${kind.type}` },
      ...(box ? [input, label] : [label, input]),
      ...extras,
      fault,
    ),
    draw(settings) {
      if (input === document.activeElement) return;
      if (box) box.checked = settings[row.setting] === true;
      else input.value = spellValue(settings[row.setting]);
      showFault();
    },
  };
}
