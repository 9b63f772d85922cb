// A Bloom filter of every label that any line has been given. Setting a label first looks for a line that has it, and
// without this a macro that labels each line would search the whole file for each.

import type { Marks } from './line';

const BITS = 2 ** 26;
let given: Uint8Array | undefined;

function bitOf(label: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < label.length; at++) hash = Math.imul(hash ^ label.charCodeAt(at), 0x01000193);
  return hash & (BITS - 1);
}

function note(label: string): void {
  const bit = bitOf(label);
  (given ??= new Uint8Array(BITS / 8))[bit >> 3]! |= 1 << (bit & 7);
}

export function noteLabels({ label, macroLabels }: Marks): void {
  if (label !== undefined) note(label);
  macroLabels?.forEach(note);
}

/** False only if no line has the label, or this entry among its `macroLabels`. */
export function mayBeInUse(label: string): boolean {
  const bit = bitOf(label);
  return ((given?.[bit >> 3] ?? 0) & (1 << (bit & 7))) !== 0;
}
