import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.ts';

const SWEEPS = /@sweep|lessons[\\/](?!compound-factor\.)/;

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  // See tests/support/sample.ts. What each lesson claims is a sweep too, and the first lesson is its sample.
  projects: [
    { name: 'sample', grepInvert: SWEEPS },
    { name: 'sweeps', grep: SWEEPS },
  ],
  fullyParallel: true,
  forbidOnly: true,
  // One more than two cores, since a test spends some of its time waiting.
  workers: 3,
  reporter: 'dot',
  // Generous, since no test here measures speed.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: launchOptions(),
    locale: 'en-US',
    viewport: { width: 1366, height: 768 },
    // The tests of offline use turn it back on.
    serviceWorkers: 'block',
  },
});
