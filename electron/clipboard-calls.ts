import { clipboard } from 'electron';
import * as z from 'zod/mini';
import { type ClipboardCalls, SLICE_BYTES } from '../shared/bridge';
import { count, text } from './argument-shapes';
import { writeClipboard } from './clipboard';
import type { CallTable } from './serve-calls';

export function clipboardCalls(): Pick<CallTable, keyof ClipboardCalls> {
  let [outgoing, incoming] = ['', ''];
  return {
    readClipboardSlice: {
      takes: z.tuple([count]),
      async run(offset) {
        if (offset === 0) outgoing = await Promise.resolve(clipboard.readText());
        const slice = outgoing.slice(offset, offset + SLICE_BYTES);
        if (slice.length < SLICE_BYTES) outgoing = '';
        return slice;
      },
    },
    writeClipboardSlice: {
      takes: z.tuple([count, text, z.boolean()]),
      async run(offset, slice, isLast) {
        const whole = (offset === 0 ? '' : incoming) + slice;
        incoming = isLast ? '' : whole;
        if (isLast) await writeClipboard(whole);
      },
    },
  };
}
