// The pane beside the file, whose fields lead to their places in it.

import type { EditContext } from '../../commands/command';
import type { Message } from '../../session/message';
import type { Field, Panel, PanelMessage } from '../panel';
import { PanelView } from '../panel-view';
import type { Place } from './draft';

/** The panel, the rule, and some of its source. */
const ROOM_FOR_BOTH = 82 + 1 + 50;
const SCROLLS = /^!?(UP|DOWN|LEFT|RIGHT)\b/i;

export class SidePane extends PanelView {
  /** By the name of a field. */
  private places: ReadonlyMap<string, Place> = new Map();

  constructor(
    private readonly context: EditContext,
    name: string,
  ) {
    super(context.workspace, { name, rows: 0, cells: 80, fields: [], areas: [] });
  }

  get isOpen(): boolean {
    return this.workspace.panes.other === this || this.workspace.active === this;
  }

  /** Beside the file where the window is wide enough, else below it. */
  open(): void {
    const { panes } = this.workspace;
    const { columns } = panes.window;
    const sideBySide = columns >= ROOM_FOR_BOTH;
    panes.open(this, { sideBySide, share: sideBySide ? (columns - 83) / columns : 0.5 });
  }

  present(panel: Panel, places: ReadonlyMap<string, Place>): void {
    [this.panel, this.places] = [panel, places];
  }

  /** Leaves the picture as it is. */
  complain(text: string): void {
    this.panel = { ...this.panel, message: { short: '', long: text, alarm: true } };
  }

  /** Brings a field into view, while the file has the focus. */
  follow(name: string): void {
    this.workspace.panes.inOther(() => this.goToNamed({ name, offset: 0 }));
  }

  /** Enter goes to the source, and END closes the pane. Any other command is the file's. */
  override async ownEnter(keyCommand: string | undefined): Promise<Message | undefined> {
    const { workspace, shell } = this.context;
    const way = SCROLLS.exec(keyCommand ?? '')?.[1]?.toUpperCase();
    const direction = way === 'UP' || way === 'LEFT' ? -1 : 1;
    if (way === 'UP' || way === 'DOWN') this.scrollTo(this.scroll.top + direction * this.scroll.shown);
    else if (way) this.scrollSideways(direction);
    else if (keyCommand === undefined) this.goToSource();
    else if (/^!?(END|CANCEL|CAN)$/i.test(keyCommand)) workspace.panes.forget(this);
    else {
      workspace.panes.switchFocus();
      return shell.enter(keyCommand);
    }
    return undefined;
  }

  private goToSource(): void {
    const { workspace, edit } = this.context;
    const place = this.places.get(this.fieldCursor?.name ?? '');
    workspace.panes.switchFocus();
    if (!place || !workspace.tabs.includes(edit)) return;
    workspace.active = edit;
    const line = edit.lines.indexOfNumber(Math.min(place.line, edit.lines.dataCount));
    edit.view.jumpTo({ area: 'text', line, column: place.column });
  }

  protected shoot(): Promise<Message | undefined> {
    return this.ownEnter(undefined);
  }

  protected get shownMessage(): PanelMessage | undefined {
    return this.panel.message;
  }
}

export interface ListedRow {
  readonly text: string;
  readonly place?: Place;
}

/** Shows rows under a heading, in place of whatever the second pane had. */
export function showList(context: EditContext, title: string, heading: string, rows: readonly ListedRow[]): void {
  const pane = new SidePane(context, title);
  pane.open();
  const size = context.workspace.panes.inOther(() => pane.size);
  const cells = rows.reduce((most, { text }) => Math.max(most, text.length + 2), size.columns);
  const across = { cell: 1, length: cells - 1 };
  const fieldsOn = (row: number): Field[] => [
    { ...across, row, name: `${row}`, text: rows[row]?.text ?? '', look: { colour: 'green' }, selectable: true },
  ];
  const fields: Field[] = [{ ...across, row: 0, text: heading, look: { colour: 'white' } }];
  const area = { row: 1, cell: 0, rows: size.rows - 1, cells, total: rows.length, top: 0, fieldsOn };
  const places = new Map(rows.flatMap(({ place }, row) => (place ? [[`${row}`, place] as const] : [])));
  pane.present({ name: title, rows: size.rows, cells, fields, areas: [area] }, places);
  pane.follow('0');
}
