import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import type { ProcessHost, ProcessRequest, ProcessResult } from '../../shared/macros/process-host';

const MOST_BYTES = 200 * 1024 * 1024;
const onWindows = process.platform === 'win32';

function end({ pid, stdout, stderr }: ChildProcess, ownGroup: boolean): void {
  if (pid === undefined) return;
  try {
    if (onWindows) spawn('taskkill', ['/pid', `${pid}`, '/t', '/f'], { windowsHide: true }).on('error', () => {});
    else process.kill(ownGroup ? -pid : pid, 'SIGKILL');
  } catch {
    // It ended by itself meanwhile.
  }
  // Something that it left running may hold these open.
  for (const stream of [stdout, stderr]) stream?.destroy();
}

function capture(stream: Readable, overflow: () => void): () => string {
  const parts: Buffer[] = [];
  let size = 0;
  stream.on('data', (part: Buffer) => ((size += part.length) > MOST_BYTES ? overflow() : parts.push(part)));
  return () => Buffer.concat(parts).toString();
}

/**
 * With `ownGroup` each program leads a process group, so that ending it ends its children too. Without, it stays in the
 * terminal's group, where Ctrl+C reaches it.
 */
export function localProcesses({ ownGroup }: { readonly ownGroup: boolean }): ProcessHost {
  const running = new Map<number, ChildProcess>();
  const start = ({ id, command, args, folder, input, variables }: ProcessRequest): Promise<ProcessResult> =>
    new Promise((resolve, reject) => {
      const child = spawn(command, args ?? [], {
        shell: !args,
        cwd: folder,
        env: { ...process.env, ...variables },
        detached: ownGroup && !onWindows,
        windowsHide: true,
      });
      running.set(id, child);
      const overflow = (): void => {
        reject(new Error(`${command} printed more than ${MOST_BYTES / 1024 / 1024} MiB, and was ended`));
        end(child, ownGroup);
      };
      const [output, errors] = [capture(child.stdout, overflow), capture(child.stderr, overflow)];
      child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
        const cause = code === 'ENOENT' ? `it, or the folder ${folder}, does not exist` : message;
        reject(new Error(`Can't run ${command}: ${cause}`));
      });
      child.on('close', (code, signal) => {
        const exitCode = code ?? 128 + (signal ? constants.signals[signal] : 0);
        resolve({ exitCode, output: output(), errors: errors() });
      });
      // A program need not read its input.
      child.stdin.on('error', () => {}).end(input);
    });
  return {
    runProcess: (request) => start(request).finally(() => running.delete(request.id)),
    async endProcess(id) {
      const child = running.get(id);
      if (child) end(child, ownGroup);
    },
  };
}
