// The data lines by number, as a macro sees them. A change to the line store rebuilds a whole chunk, so changes that
// lie near each other are held here, and go in together.

import type { EditSession } from '../../session/edit-session';
import { isData, type Line } from '../../text/line';

/** The most lines that are held, and how far from them a change may be to join them. */
const MOST_HELD = 256;
const REACH = 32;

export interface HeldLine {
  text: string;
  flags: number;
}

interface Slot extends HeldLine {
  /** Its index in the buffer; undefined for a new line. */
  readonly index: number | undefined;
  removed: boolean;
}

/** Column 0 is the line-command area. */
export interface Place {
  readonly number: number;
  readonly column: number;
}

const counts = ({ flags, removed }: Slot): boolean => !removed && isData(flags);

export class DataLines {
  /** They stand for the buffer's indexes from `from` up to `to`, and have `above` data lines above them. */
  private slots: Slot[] = [];
  private from = 0;
  private to = 0;
  private above = 0;
  /** How many of the slots are data lines, and how many more that is than the buffer has there. */
  private held = 0;
  private growth = 0;
  /** Where the macro has put the cursor, until the view is told. */
  private placed: Place | undefined;

  constructor(private readonly edit: EditSession) {}

  get count(): number {
    return this.edit.lines.dataCount + this.growth;
  }

  /** On the command line it is the first line shown, and on a special line the next data line. */
  get cursor(): Place {
    const { count, edit } = this;
    const cursor = edit.view.lineCursor;
    const index = cursor?.line ?? edit.view.top;
    const inText = cursor?.area === 'text' && isData(edit.lines.flags(index));
    const place = this.placed ?? { number: this.numberFrom(index), column: inText ? cursor.column : 0 };
    return place.number <= count ? place : { number: count, column: count === 0 ? 0 : Infinity };
  }

  set cursor(place: Place) {
    this.placed = place;
  }

  line(number: number): Readonly<HeldLine> {
    return this.slots[this.positionOf(number)] ?? this.edit.lines.line(this.indexOutside(number));
  }

  /** The number of the first data line at or below an index of the buffer. */
  numberFrom(index: number): number {
    if (index < this.from || index >= this.to)
      return this.edit.lines.numberOf(index - 1) + 1 + (index < this.from ? 0 : this.growth);
    let number = this.above + 1;
    for (const slot of this.slots) {
      if (slot.index === index) break;
      if (counts(slot)) number++;
    }
    return number;
  }

  /** A line to change. It is valid until the next call. */
  open(number: number): HeldLine {
    const position = this.hold(number);
    return this.slots[position] as Slot;
  }

  /** Line 0 is Top of Data. */
  insert(side: 'before' | 'after', number: number, { text, flags }: Line): void {
    const after = side === 'after' ? 1 : 0;
    const position = this.hold(number) + after;
    this.slots.splice(position, 0, { text, flags, index: undefined, removed: false });
    if (isData(flags)) this.resize(number + after, 1);
  }

  remove(number: number): void {
    const position = this.hold(number);
    const slot = this.slots[position] as Slot;
    slot.removed = true;
    this.resize(number + 1, -1);
    // Labels are looked up in the buffer, which must not go on showing this line's.
    if (slot.index !== undefined && this.edit.lines.marks(slot.index)) this.flush();
  }

  /** The line's index, after a `flush`. Line 0 is Top of Data. */
  indexOf(number: number): number {
    this.flush();
    return this.indexOutside(number);
  }

  /** Brings the buffer and its cursor up to date. */
  flush(): void {
    const { edit, slots, from, to, placed } = this;
    [this.slots, this.placed] = [[], undefined];
    this.from = this.to = this.above = this.held = this.growth = 0;
    let next = 0;
    const added = (): Line[] => {
      const lines: Line[] = [];
      for (let slot = slots[next]; slot && slot.index === undefined; slot = slots[++next])
        if (!slot.removed) lines.push({ text: slot.text, flags: slot.flags, end: 0 });
      return lines;
    };
    edit.buffer.editNow({ from, to }, (line) => {
      const [before, slot, after] = [added(), slots[next++] as Slot, added()];
      if (before.length > 0) line.insertBefore(before);
      if (slot.removed) line.remove();
      else line.flags = slot.flags;
      // Setting the text pads it to MINLEN, which a line that was only held is spared.
      if (!slot.removed && slot.text !== line.text) line.text = slot.text;
      if (after.length > 0) line.insertAfter(after);
    });
    if (!placed) return;
    const line = this.indexOutside(Math.min(placed.number, this.count));
    edit.view.cursor = { area: placed.column === 0 ? 'prefix' : 'text', line, column: Math.max(placed.column, 1) };
  }

  /** Lines from `first` on have moved by `change`. */
  private resize(first: number, change: number): void {
    this.held += change;
    this.growth += change;
    const { placed } = this;
    if (placed && placed.number >= first) this.placed = { ...placed, number: placed.number + change };
  }

  /** Among the slots; -1 for a line that is not held. */
  private positionOf(number: number): number {
    if (number === 0) return this.slots[0]?.index === 0 ? 0 : -1;
    let wanted = number - this.above;
    if (wanted < 1 || wanted > this.held) return -1;
    if (this.held === this.slots.length) return wanted - 1;
    return this.slots.findIndex((slot) => counts(slot) && --wanted === 0);
  }

  private indexOutside(number: number): number {
    return number === 0 ? 0 : this.edit.lines.indexOfNumber(number <= this.above ? number : number - this.growth);
  }

  private hold(number: number): number {
    if (this.slots.length >= MOST_HELD) this.flush();
    const position = this.positionOf(number);
    if (position >= 0) return position;
    let index = this.indexOutside(number);
    if (this.slots.length === 0 || index < this.from - REACH || index > this.to + REACH) {
      if (this.slots.length > 0) index = this.indexOf(number);
      this.from = this.to = index;
      this.above = this.edit.lines.numberOf(index - 1);
    }
    while (this.to <= index) this.slots.push(this.take(this.to++));
    while (this.from > index) {
      const slot = this.take(--this.from);
      this.slots.unshift(slot);
      if (counts(slot)) this.above--;
    }
    return this.positionOf(number);
  }

  private take(index: number): Slot {
    const { text, flags } = this.edit.lines.line(index);
    if (isData(flags)) this.held++;
    return { text, flags, index, removed: false };
  }
}
