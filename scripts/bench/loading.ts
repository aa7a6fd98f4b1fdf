import type { Browser, Page } from '@playwright/test';

export interface Load {
  /** Milliseconds to the largest paint. */
  paint: number;
  /** All layout shift, through to the chart and the mathematics coming alive. */
  shift: number;
}

const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 0.75e6 / 8,
};

/** A slow phone with an empty cache. */
export async function slowPhone(browser: Browser): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    locale: 'en-US',
    serviceWorkers: 'block',
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return page;
}

export async function loadSlowly(browser: Browser, address: string): Promise<Load> {
  const page = await slowPhone(browser);
  await page.goto(address, { waitUntil: 'networkidle' });
  const seen = (type: string): Promise<{ startTime: number; value?: number }[]> =>
    page.evaluate((wanted) => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: wanted, buffered: true });
      return observer.takeRecords().map((entry) => entry.toJSON());
    }, type);
  const paint = (await seen('largest-contentful-paint')).at(-1)?.startTime ?? NaN;

  const shell = page.locator('.shell:visible').first();
  if (await shell.count()) {
    await page.locator('[data-state=live]').first().waitFor();
    await shell.dispatchEvent('pointerdown');
    await shell.locator('.canvas > svg, .steps').first().waitFor({ state: 'attached' });
    await page.waitForTimeout(800);
  }
  const shift = (await seen('layout-shift')).reduce((total, { value = 0 }) => total + value, 0);
  await page.close();
  return { paint, shift };
}
