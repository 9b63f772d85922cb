// Files as programs read and write them. A file that is written again keeps its encoding and its line ends.

import { factoryFormatSettings } from '../codec/format';
import { decodeText, readText } from '../codec/reader';
import { TextWriter } from '../codec/writer';
import type { Storage } from '../session/stored';
import { ChunkBuilder } from '../text/chunk-builder';

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

/** Undefined when there is no such file. */
export async function readLines({ host }: Storage, path: string): Promise<string[] | undefined> {
  const content = await host.readFile(path);
  return content && decodeText(content.bytes);
}

export async function writeLines({ host }: Storage, path: string, lines: readonly string[]): Promise<void> {
  const old = (await host.readFile(path))?.bytes ?? new Uint8Array();
  const { format } = readText(old, factoryFormatSettings, host.environment.platform);
  const writer = new TextWriter({ ...format, lastLineEnded: true }, factoryFormatSettings);
  const builder = new ChunkBuilder();
  for (const line of lines) builder.add(line, 0, 0);
  for (const { block } of builder.finish()) writer.add(block);
  await host.writeFile(path, writer.finish());
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A stream is UTF-8. A file that is not has one character for each byte, so that no byte is lost. */
export async function readStream({ host }: Storage, path: string): Promise<string | undefined> {
  const bytes = (await host.readFile(path))?.bytes;
  return bytes && (asUtf8(bytes) ?? Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export async function writeStream({ host }: Storage, path: string, text: string): Promise<void> {
  const old = (await host.readFile(path))?.bytes;
  const asBytes = old !== undefined && asUtf8(old) === undefined && !/[^\0-\xff]/.test(text);
  await host.writeFile(path, [
    asBytes ? Uint8Array.from(text, (it) => it.charCodeAt(0)) : new TextEncoder().encode(text),
  ]);
}
