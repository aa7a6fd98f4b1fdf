import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';

export interface Weight {
  /** Gzipped kilobytes of script files. Inline scripts are counted here and in the page. */
  script: number;
  total: number;
}

/** As a reader who has asked their browser to save data. */
export async function saveData(page: Page): Promise<void> {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } }),
  );
}

/** What a page needs before the reader touches it, scrolled to its end so that lazy islands count too. */
export async function pageWeight(page: Page, address: string): Promise<Weight> {
  const responses: Response[] = [];
  const note = (response: Response): number => responses.push(response);
  // This leaves out what is only fetched ahead.
  await saveData(page);
  page.on('response', note);
  await page.goto(address, { waitUntil: 'networkidle' });
  for (const island of await page.locator('astro-island').all()) {
    await island.evaluate((element) => {
      // A question in a folded aside loads only once that is open.
      element.closest('details')?.setAttribute('open', '');
      element.parentElement?.scrollIntoView();
    });
    await island.and(page.locator(':not([ssr])')).waitFor({ state: 'attached' });
  }
  page.off('response', note);

  const kilobytes = (body: Buffer | string): number => gzipSync(body).length / 1000;
  const inline = await page.locator('script:not([src])').allTextContents();
  const weight = { script: kilobytes(inline.join('')), total: 0 };
  for (const response of responses) {
    const size = kilobytes(await response.body());
    weight.total += size;
    if (response.request().resourceType() === 'script') weight.script += size;
  }
  return weight;
}
