import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';

export const desktop = { viewport: { width: 1200, height: 900 } };
export const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/**
 * Starts `$KUZURE serve` on a free port. `stop` sends SIGTERM, and gives the exit status and all else that it printed.
 */
export async function startServer() {
  const server = spawn(process.env.KUZURE ?? 'kuzure', ['serve', '--port', '0']);
  const closed = once(server, 'close');
  const lines = createInterface({ input: server.stdout });
  let printed = '';
  server.stderr.on('data', (data) => (printed += data));
  const [ready] = await Promise.race([once(lines, 'line'), closed]);
  const address = /http:\S+/.exec(ready)?.[0];
  if (!address) throw new Error(`kuzure serve gave no address: ${printed}`);
  lines.on('line', (line) => (printed += line));
  return {
    address,
    async stop() {
      server.kill('SIGTERM');
      const [status] = await closed;
      return { status, printed };
    },
  };
}

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  if (!executablePath) throw new Error('chromium is not on PATH');
  return chromium.launch({ executablePath });
}
