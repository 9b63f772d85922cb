import PAGES from 'manual:pages';
import type { HelpRequest, Topic } from '../../../shared/help/help';
import { Manual, type Page } from '../../../shared/help/manual';
import type { Message } from '../../../shared/session/message';
import { element } from '../../element';
import { button, choiceRow } from '../controls';
import { linkTo, messagesView, pageView, searchView, subjectView } from './views';

const manual = new Manual(PAGES);

/** A place that Back returns to. */
interface Visit {
  readonly topic: Topic;
  readonly messages?: readonly Message[];
  scrollTop?: number;
}

class Viewer {
  readonly back = button('Back', () => this.goBack());
  readonly field = element('input', {
    type: 'text',
    placeholder: 'Search the manual',
    'aria-label': 'Search the manual',
  });
  readonly contents = element('nav', { 'aria-label': 'Contents' });
  readonly pane = element('article', { tabindex: '0', autofocus: '', 'aria-label': 'Text' });
  private readonly visits: Visit[] = [];

  go(visit: Visit): void {
    const last = this.visits.at(-1);
    if (last) last.scrollTop = this.pane.scrollTop;
    this.visits.push(visit);
    this.draw(visit);
  }

  goBack(): void {
    const visit = this.visits.at(-2);
    if (!visit) return;
    this.visits.pop();
    this.field.value = 'words' in visit.topic ? visit.topic.words : '';
    this.draw(visit);
  }

  /** However many keys it takes, one search is one step for Back. */
  search(): void {
    const words = this.field.value.trim();
    const isSearching = 'words' in (this.visits.at(-1)?.topic ?? {});
    if (words === '') return isSearching ? this.goBack() : undefined;
    if (isSearching) this.visits.pop();
    this.go({ topic: { words } });
  }

  /** Up and Down go through the links of the contents, so that Tab need not. */
  moveInContents(step: number): void {
    const links = Array.from(this.contents.querySelectorAll('a'));
    links[links.findIndex((link) => link === document.activeElement) + step]?.focus();
  }

  private draw({ topic, messages = [], scrollTop }: Visit): void {
    const section = 'link' in topic ? manual.follow(topic.link) : undefined;
    this.pane.replaceChildren(...messagesView(messages), ...this.viewOf(topic, section?.page));
    this.drawContents(section?.page);
    this.back.disabled = this.visits.length < 2;
    if (document.activeElement !== this.field) this.pane.focus();
    // The first visit is drawn before the dialog is on the page.
    queueMicrotask(() => {
      const target = Array.from(this.pane.children).find((part) => part.getAttribute('data-link') === section?.link);
      if (scrollTop === undefined && messages.length === 0 && section?.depth !== 1 && target) target.scrollIntoView();
      else this.pane.scrollTop = scrollTop ?? 0;
      this.contents.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
    });
  }

  private viewOf(topic: Topic, page: Page | undefined): Node[] {
    if ('subjects' in topic) return topic.subjects.map((subject) => subjectView(manual, subject));
    return page ? pageView(manual, page) : searchView(manual, 'words' in topic ? topic.words : topic.link);
  }

  /** Every page, and the sections of the one that is open. */
  private drawContents(open: Page | undefined): void {
    const listed = manual.sections.filter(({ page, depth }) => depth === 1 || (page === open && depth === 2));
    const current = listed.find(({ page }) => page === open);
    const links = listed.map((section) => {
      const link = linkTo(section, section.heading);
      link.tabIndex = section === (current ?? listed[0]) ? 0 : -1;
      link.classList.toggle('inner', section.depth > 1);
      if (section === current) link.setAttribute('aria-current', 'page');
      return link;
    });
    this.contents.replaceChildren(...links);
  }
}

/** Returns whether the key meant anything. */
function takeKey(viewer: Viewer, { key, altKey, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  const { field, pane, contents } = viewer;
  const inField = target === field;
  if ((key === 'ArrowLeft' && altKey) || (key === 'Backspace' && !inField)) viewer.goBack();
  else if ((key === 'f' && (ctrlKey || metaKey)) || (key === '/' && !inField)) field.select();
  else if (inField && (key === 'Enter' || key === 'ArrowDown')) (pane.querySelector('a') ?? pane).focus();
  else if (key === 'F7' || key === 'F8') pane.scrollBy(0, pane.clientHeight * (key === 'F7' ? -0.9 : 0.9));
  else if (/^Arrow(Up|Down)$/.test(key) && contents.contains(target as Node))
    viewer.moveInContents(key === 'ArrowUp' ? -1 : 1);
  else return false;
  return true;
}

export function buildViewer(dialog: HTMLDialogElement, { topic, messages }: HelpRequest): Node[] {
  const viewer = new Viewer();
  const { back, field, contents, pane } = viewer;
  dialog.classList.add('manual');
  field.addEventListener('input', () => viewer.search());
  dialog.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a')?.getAttribute('href');
    if (!link) return;
    event.preventDefault();
    viewer.go({ topic: { link } });
  });
  dialog.addEventListener('keydown', (event) => {
    if (event.key === 'F3') dialog.close();
    if (!event.isComposing && takeKey(viewer, event)) event.preventDefault();
  });

  const named = 'words' in topic ? manual.named(topic.words) : undefined;
  if ('words' in topic && !named) field.value = topic.words;
  viewer.go({ topic: named ? { link: named.link } : topic, messages });
  const keys = element('p', { class: 'hint' }, '/ searches · Tab goes to links · Backspace goes back · Esc closes');
  return [
    element('div', { class: 'bar' }, back, field),
    element('div', { class: 'manual-body' }, contents, pane),
    choiceRow(
      keys,
      button('Close', () => dialog.close()),
    ),
  ];
}
