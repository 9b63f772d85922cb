import { SLICE_BYTES } from '../../shared/bridge';
import type { ClipboardText } from '../../shared/host';
import { remote } from './remote';

/** No piece ends in the middle of a surrogate pair. */
export async function readClipboard(): Promise<string[]> {
  const pieces: string[] = [];
  for (let [offset, half] = [0, '']; ; offset += SLICE_BYTES) {
    const slice = await remote('readClipboardSlice')(offset);
    if (slice.length < SLICE_BYTES) return [...pieces, half + slice];
    const whole = /[\ud800-\udbff]/.test(slice.slice(-1)) ? slice.length - 1 : slice.length;
    pieces.push(half + slice.slice(0, whole));
    half = slice.slice(whole);
  }
}

export async function writeClipboard(text: ClipboardText): Promise<void> {
  let [offset, slice] = [0, ''];
  for (const piece of [text].flat()) {
    for (slice += piece; slice.length > SLICE_BYTES; offset += SLICE_BYTES) {
      await remote('writeClipboardSlice')(offset, slice.slice(0, SLICE_BYTES), false);
      slice = slice.slice(SLICE_BYTES);
    }
  }
  await remote('writeClipboardSlice')(offset, slice, true);
}
