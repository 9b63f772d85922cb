import { spawn } from 'node:child_process';
import { SetupError } from './project.mjs';
import { ensureXvfb } from './system-packages.mjs';

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** @returns {Promise<{ name: string, stop: () => void }>} `name` is the value for DISPLAY */
export function startVirtualDisplay() {
  ensureXvfb();
  // With -displayfd Xvfb picks a free number, and writes it there once it is ready.
  const args = ['-displayfd', '1', '-screen', '0', '2560x1600x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  return new Promise((resolve, reject) => {
    server.stdout.once('data', (number) => resolve({ name: `:${String(number).trim()}`, stop: () => server.kill() }));
    server.once('close', () => reject(new SetupError(`Xvfb did not start: ${complaints}`)));
  });
}
