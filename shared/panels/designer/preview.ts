// The picture of a panel, drawn again as its file is typed on.

import type { EditContext } from '../../commands/command';
import { attached } from '../../session/attached';
import type { Size } from '../../session/edit-session';
import { messageOf } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import type { Form, PanelField } from '../ispf/fields';
import { Malformed } from '../ispf/source';
import type { Field, Panel } from '../panel';
import { layOutDraft, placeIn } from './draft';
import { SidePane } from './side-pane';

/** An empty field shows its variable's name, and none can be typed on. */
function sketched(field: PanelField, name: string, lit: boolean): Field {
  const { input, look, traits } = field;
  const placeholder = traits.type === 'TEXT' ? undefined : field.name?.toLowerCase();
  const hilite = look.hilite ?? (input ? 'uscore' : undefined);
  return { ...field, name, lit, placeholder, input: false, selectable: true, look: { ...look, hilite } };
}

class Preview {
  readonly pane: SidePane;
  private stamp: string | undefined;
  private good: { panel: Panel; form: Form } | undefined;
  private fault: { line: number | undefined; text: string } | undefined;

  /** Without `room` it has that of its pane. */
  constructor(
    readonly context: EditContext,
    private readonly room: Size | undefined,
  ) {
    this.pane = new SidePane(context, 'Preview');
  }

  async update(): Promise<void> {
    const { edit, workspace } = this.context;
    const room = this.room ?? workspace.panes.inOther(() => this.pane.size);
    const stamp = `${edit.buffer.revision.dataStamp} ${room.rows} ${room.columns}`;
    if (stamp !== this.stamp) await this.redraw(room);
    this.stamp = stamp;
    const { fault } = this;
    if (!fault) return this.light();
    this.pane.complain(fault.text);
    const line = Math.min(fault.line ?? 0, edit.lines.dataCount);
    edit.callouts = line > 0 ? [{ line: edit.lines.indexOfNumber(line), left: 1, right: 1, faulty: true }] : [];
  }

  private async redraw(room: Size): Promise<void> {
    try {
      const { display, form } = await layOutDraft(this.context.edit, room);
      [this.good, this.fault] = [{ panel: display.panelOf(form), form }, undefined];
    } catch (error) {
      const flaw = error instanceof Malformed ? error.flaw : undefined;
      this.fault = { line: flaw?.line, text: flaw ? `Line ${flaw.line}: ${flaw.message}` : messageOf(error).text };
    }
  }

  /** Lights the cursor's field on both sides. */
  private light(): void {
    if (!this.good) return;
    const [{ edit }, { panel, form }] = [this.context, this.good];
    const { line, column = 0 } = placeIn(edit) ?? {};
    const current = form.all.findLast(
      ({ slot }) => slot.line === line && slot.left <= column && column <= slot.right + 1,
    );
    const sketches = new Map<Field, Field>(form.all.map((it, i) => [it, sketched(it, `${i}`, it === current)]));
    const sketch = (field: Field): Field => sketches.get(field) ?? field;
    const areas = panel.areas.map((area) => ({ ...area, fieldsOn: (row: number) => area.fieldsOn(row).map(sketch) }));
    const places = new Map(form.all.map(({ slot }, i) => [`${i}`, { line: slot.line, column: slot.left + 1 }]));
    this.pane.present({ ...panel, fields: panel.fields.map(sketch), areas, commandField: undefined }, places);
    edit.callouts = current ? [{ ...current.slot, line: edit.lines.indexOfNumber(current.slot.line) }] : [];
    if (current) this.pane.follow(`${form.all.indexOf(current)}`);
  }
}

const previewOf = attached((workspace: Workspace) => {
  const state: { preview?: Preview } = {};
  workspace.hooks.settled.push(async () => {
    const { preview } = state;
    if (!preview) return;
    const { edit } = preview.context;
    if (!workspace.tabs.includes(edit)) workspace.panes.forget(preview.pane);
    if (!preview.pane.isOpen) [edit.callouts, state.preview] = [[], undefined];
    else if (workspace.active === edit) await preview.update();
  });
  return state;
});

export function openPreview(context: EditContext, room: Size | undefined): void {
  const state = previewOf(context.workspace);
  if (state.preview) state.preview.context.edit.callouts = [];
  state.preview = new Preview(context, room);
  state.preview.pane.open();
}
