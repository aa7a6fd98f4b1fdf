import type { Browser } from '@playwright/test';
import { slowPhone } from './loading.ts';
import { edit } from './typing.ts';

/** How long the reader looks at the page before touching it. */
const READING = 5000;

/** Milliseconds from each move of a slider to the new chart, on a slow phone. */
export async function touchSlider(browser: Browser, address: string, moves: string[]): Promise<number[]> {
  const page = await slowPhone(browser);
  await page.goto(address, { waitUntil: 'commit' });
  await page.waitForTimeout(READING);
  // Both are in view, so the time includes painting the answer.
  await page.locator('.chart-view').evaluate((chart) => chart.scrollIntoView({ block: 'end' }));
  await page.waitForTimeout(200);
  const edits = await edit(page, 'input[type=range]', moves);
  await page.close();
  return edits.map(({ chart }) => chart);
}
