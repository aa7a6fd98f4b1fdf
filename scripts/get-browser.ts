// Installs a browser for the tests where there is none.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.ts';

function run(command: string): void {
  console.log(`No Chromium was found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findBrowser() && process.getuid?.() === 0)
  run('apt-get update -q && apt-get install -qy chromium-headless-shell');
if (!findBrowser()) run('npx playwright install chromium --no-shell');
if (!findBrowser()) {
  console.error(
    'The browser tests need Chromium, and it could not be installed. Install it (on Debian: sudo apt-get install chromium-headless-shell), ' +
      'or set CHROMIUM_PATH to the program file of Chromium or Chrome. Then run the tests again.',
  );
  process.exitCode = 1;
}
