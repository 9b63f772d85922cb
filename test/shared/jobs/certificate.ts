import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/folders';

export const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

/** A self-signed certificate for the loopback address. */
export function certificate() {
  const cwd = scratchFolder();
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem';
  const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  spawnSync('openssl', `req -x509 -days 2 ${key} ${subject} -out cert.pem`.split(' '), { cwd });
  return { key: readFileSync(join(cwd, 'key.pem'), 'utf8'), cert: readFileSync(join(cwd, 'cert.pem'), 'utf8') };
}
