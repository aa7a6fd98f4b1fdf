import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { expectWholeSite, storeSite, test } from './support/hosted.ts';

test.use({ serviceWorkers: 'allow' });

test('the site works under a sub-path, online and off', async ({ page, host }, { outputDir }) => {
  test.slow();
  const env = { ...process.env, BASE_PATH: '/school/maths', SITE_URL: 'https://example.org' };
  const built = join(outputDir, 'site');
  execFileSync(process.execPath, ['scripts/astro.ts', 'build', '--outDir', built], { env });
  execFileSync(process.execPath, ['scripts/check-links.ts', built], { env });
  const sitemap = readFileSync(join(built, 'sitemap-0.xml'), 'utf8');
  expect(sitemap).toContain('https://example.org/school/maths/guide/loans/');
  expect(sitemap).not.toContain('/embed/');
  cpSync(built, join(host.folder, env.BASE_PATH), { recursive: true });
  rmSync(built, { recursive: true });

  const root = host.origin + env.BASE_PATH;
  await expectWholeSite(page, root);
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
    'href',
    'https://example.org/school/maths/calculators/loan/',
  );
  await page.getByRole('button', { name: 'Embed' }).click();
  await expect(page.getByRole('textbox', { name: 'Embed code' })).toHaveValue(
    new RegExp(`src="${root}/embed/loan/`),
  );
  await page.keyboard.press('Escape');
  await storeSite(page);
  expect(host.asked.filter((path) => !path.startsWith('/school/maths/'))).toEqual([]);
  host.stop();
  await expectWholeSite(page, root);
});
