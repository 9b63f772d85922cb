import * as z from 'zod/mini';

export const startRequestSchema = z.object({
  files: z.array(z.object({ path: z.string(), profile: z.optional(z.string()) })),
  mode: z.enum(['edit', 'view', 'browse']),
  clip: z.boolean(),
  keymap: z.boolean(),
});

/** What one start of the program asks a window to open. Paths are absolute. */
export type StartRequest = z.infer<typeof startRequestSchema>;

export const PLAIN_START: StartRequest = { files: [], mode: 'edit', clip: false, keymap: false };

/** It names nothing to open. */
export function isPlain({ files, mode, clip }: StartRequest): boolean {
  return files.length === 0 && mode === 'edit' && !clip;
}
