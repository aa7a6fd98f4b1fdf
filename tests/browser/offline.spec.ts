import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { writeServiceWorker } from '../../scripts/build/service-worker.ts';
import { SWEEP } from '../support/sample.ts';
import { expectWholeSite, storeSite, test } from './support/hosted.ts';

test.use({ serviceWorkers: 'allow' });
test.beforeEach(({ host }) => cpSync('dist', host.folder, { recursive: true }));

test('reading a page or using an embed stores nothing', async ({ page, host }) => {
  await page.goto(`${host.origin}/guide/decay/`, { waitUntil: 'networkidle' });
  await page.goto(`${host.origin}/embed/compound-factor/`, { waitUntil: 'networkidle' });
  await page.locator('input[name=periods]').fill('1');
  await expect(page.locator('output[name=amount]')).toHaveText('$1,050.00');
  await page.goto(host.origin, { waitUntil: 'networkidle' });
  expect(host.asked).not.toContain('/sw.js');
});

// The sample makes this journey once, in base-path.spec.ts.
test('after a calculator is used, the site works with its server gone', SWEEP, async ({ page, host }) => {
  await page.goto(`${host.origin}/calculators/loan/`);
  await storeSite(page);
  const session = await page.context().newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  host.stop();
  await expectWholeSite(page, host.origin);
  await page.goto(`${host.origin}/nowhere/`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no page here');
});

test(
  'a new release shows at once, and an open page keeps its own scripts',
  SWEEP,
  async ({ page, context, host }) => {
    await page.goto(`${host.origin}/calculators/loan/`);
    await storeSite(page);

    const assets = join(host.folder, '_astro');
    const dropped = readdirSync(assets).filter((name) => name.startsWith('ShareDialog'));
    expect(dropped).toHaveLength(1);
    rmSync(join(assets, dropped[0]));
    const guide = join(host.folder, 'guide/index.html');
    writeFileSync(guide, readFileSync(guide, 'utf8').replace('<h1>The guide', '<h1>The new guide'));
    await writeServiceWorker(host.folder);

    const second = await context.newPage();
    await second.goto(`${host.origin}/guide/`);
    await expect(second.getByRole('heading', { level: 1 })).toHaveText('The new guide');
    const isWaiting = () =>
      second.evaluate(async () => {
        const registration = await navigator.serviceWorker.ready;
        await registration.update();
        return Boolean(registration.waiting);
      });
    await expect.poll(isWaiting).toBe(true);
    await page.getByRole('button', { name: 'Share' }).click();
    await expect(page.getByRole('dialog', { name: /Share/ })).toBeVisible();

    host.stop();
    await Promise.all([page.close(), second.close()]);
    await expect(async () => {
      const later = await context.newPage();
      await later.goto(`${host.origin}/guide/`);
      const title = await later.getByRole('heading', { level: 1 }).innerText();
      await later.close();
      expect(title).toBe('The new guide');
    }).toPass({ timeout: 30_000 });
  },
);

test('a returning reader gets a newly published month at once', SWEEP, async ({ page, host }) => {
  const file = join(host.folder, 'data/prices/us-cpi.json');
  const published = readFileSync(file, 'utf8');
  const series = JSON.parse(published);
  const { last } = series;
  const before = new Date(Date.parse(last) - 1).toISOString().slice(0, 7);
  series.months.values.pop();
  writeFileSync(file, JSON.stringify({ ...series, last: before }));
  await writeServiceWorker(host.folder);
  await page.goto(`${host.origin}/calculators/loan/`);
  await storeSite(page);

  await page.goto(`${host.origin}/calculators/inflation/?series=us-cpi&amount=100&from=${last}&to=${last}`);
  await expect(page.locator('[data-calculator]')).toContainText('has no figure');
  writeFileSync(file, published);
  await page.reload();
  await expect(page.locator('output[name=equivalent]')).toHaveText('$100.00');
});
