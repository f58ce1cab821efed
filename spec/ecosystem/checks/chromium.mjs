import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { firstExisting } from './support.mjs';

/** The system's Chromium. No page needs more than this machine, so no other name resolves. */
export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => [
    join(folder, 'chromium'),
    join(folder, 'chromium-browser'),
  ]);
  return chromium.launch({
    executablePath: firstExisting(
      candidates,
      'Chromium is not on PATH. On Debian, run `apt-get install chromium`.',
    ),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost', '--disable-quic'],
  });
}
