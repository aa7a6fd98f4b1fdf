import { test as base, expect } from '@playwright/test';
import { serveSite } from '../../../src/cli/serve.ts';

export { expect };

/** Serves dist/, and fails any test whose page logs an error or asks another machine for anything. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serveSite({ folder: 'dist', host: '127.0.0.1', port: 0 });
      await use(`http://127.0.0.1:${server.address().port}`);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  /** Errors that a test causes on purpose: test.use({ expectedErrors: /Failed to load/ }). */
  expectedErrors: [undefined, { option: true }],
  page: async ({ page, expectedErrors }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (!/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(`Asked for ${request.url()}`);
    });
    await use(page);
    expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
  },
});

/** A calculator's parts by name, once it is live. `selector` picks one among several on a page. */
export async function calculatorIn(page, selector = '[data-calculator]') {
  const root = page.locator(selector).first();
  // A lesson's example starts only when the reader comes near it.
  await root.evaluate((element) => {
    if (!element.matches('.look-sentence')) return;
    element.closest('details')?.setAttribute('open', '');
    element.scrollIntoView();
  });
  await expect(root).toHaveAttribute('data-state', 'live');
  return {
    root,
    field: (name) => root.locator(`:is(input, select, textarea)[name="${name}"]`),
    result: (name) => root.locator(`output[name="${name}"]`),
    button: (name) => root.getByRole('button', { name, exact: true }),
    showOptions: () => root.getByText('More options', { exact: true }).click(),
    message: (name) => root.locator(`[id$="-${name}-message"]`),
    sentence: root.locator('.sentence'),
    problem: root.getByRole('alert'),
    chart: root.locator('.chart-view svg[role="img"]:visible').first(),
    working: root.locator('.steps'),
    table: root.getByRole('table'),
  };
}

export async function openCalculator(page, address, selector) {
  await page.goto(address);
  return calculatorIn(page, selector);
}

/** Waits for every widget. One in a fold starts when that is opened, and an example when the reader comes near it. */
export async function everyWidgetLive(page) {
  for (const example of await page.locator('.look-sentence, details [data-widget]').all()) {
    await example.evaluate((element) => {
      element.closest('details')?.setAttribute('open', '');
      element.scrollIntoView();
    });
    await expect(example).toHaveAttribute('data-state', 'live');
  }
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator('[data-widget]:not([data-state=live])')).toHaveCount(0);
}
