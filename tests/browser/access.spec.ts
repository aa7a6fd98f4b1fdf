import AxeBuilder from '@axe-core/playwright';
import { builtPages } from '../../scripts/built-pages.ts';
import { isSamplePage, sampledIf, SWEEP } from '../support/sample.ts';
import { openExplorable, questionIn } from './support/explorable.ts';
import { everyWidgetLive, expect, openCalculator, test } from './support/site.ts';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Everything in the light theme, then colours again in the dark one. */
async function expectAccessible(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // Every rule still runs. This only saves describing each element that passes.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const checks =
      colorScheme === 'light' ? axe.withTags(WCAG) : axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await checks.analyze();
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${colorScheme} ${id}: ${html.slice(0, 160)}`),
    );
    expect(faults).toEqual([]);
  }
}

const sidewaysScroll = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

for (const path of builtPages()) {
  test(`${path} has no WCAG violation, and fits 320 px`, sampledIf(isSamplePage(path)), async ({ page }) => {
    await page.goto(path, { waitUntil: 'networkidle' });
    await everyWidgetLive(page);
    // Answers, hints and solutions are all revealed. So are the working and the table of a page's first widget.
    await page.evaluate(() => {
      const others = '.calculator ~ .calculator details';
      for (const part of document.querySelectorAll(`details:not(${others})`)) part.open = true;
    });
    await expectAccessible(page);
    await page.setViewportSize({ width: 320, height: 640 });
    await expect.poll(() => sidewaysScroll(page)).toBe(0);
    for (const chart of await page.locator('.chart-view').all()) {
      await expect(chart.locator('figcaption')).toContainText(/\w+.*\./);
      await expect(chart.locator('xpath=ancestor::*[@data-calculator]').locator('table')).toBeAttached();
    }
  });
}

const STATES = {
  'errors and offers': ['/calculators/day-count/?principal=x&start=2026-02-30&currency=zzz', 'Reset'],
  'no answer': ['/calculators/credit-card/?balance=3000&rate=12&payment=30', 'Reset'],
  'the share dialog': ['/calculators/loan/?principal=9000', 'Share', 'open'],
  scenarios: ['/calculators/loan/?principal=9000&s1.principal=5000&s2.principal=7000', 'Reset'],
  'a guess to make': ['/calculators/tvm/?pv=-100&ask=fv&lock=rate&note=Guess', 'Reset'],
  'a guess made': ['/calculators/tvm/?pv=-100&ask=fv&guess=150', 'Reset'],
  'projector mode': ['/calculators/compound-interest/?principal=500&present=1', 'Next step →', 'open'],
};

for (const width of [1366, 390]) {
  for (const [state, [address, name, press]] of Object.entries(STATES)) {
    test(
      `no violation at ${width} px with ${state}`,
      sampledIf(width === 390 && name === 'Share'),
      async ({ page }) => {
        await page.setViewportSize({ width, height: 768 });
        const { button } = await openCalculator(page, address);
        await expect(button(name)).toBeVisible();
        if (press) await button(name).press('Enter');
        if (name === 'Share') await expect(page.getByRole('dialog')).toBeVisible();
        await page.waitForLoadState('networkidle');
        await expectAccessible(page);
      },
    );
  }
}

test(
  'no violation with a picture’s menu, a bad link, its projector or answered questions',
  SWEEP,
  async ({ page }) => {
    const { root, moveTo, menu } = await openExplorable(page, '/embed/two-savers/?rate=x', 'two-savers');
    await root.getByRole('button', { name: 'Reset, share' }).click();
    await expectAccessible(page);
    await moveTo(6, 'Rate');
    await menu('Projector');
    await expectAccessible(page);

    await (await openExplorable(page, '/guide/five-keys/', 'meet-the-keys')).press('FV');
    await (await questionIn(page, 'lost-minus')).pick('That the bank kept');
    await (await questionIn(page, 'one-pan')).pick('An error');
    await (await questionIn(page, 'lender-signs')).pick('PV 0, PMT −');
    await (await questionIn(page, 'by-hand')).type('3');
    await expectAccessible(page);
  },
);

test(
  'no violation with search results, the country list, feedback or an answer key',
  SWEEP,
  async ({ page }) => {
    const { field } = await openCalculator(page, '/calculators/inflation/');
    await field('series').fill('united');
    await expect(page.getByRole('listbox')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill('rate');
    await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
    await expectAccessible(page);

    await page.goto('/practice/?seed=1&count=2');
    await page
      .getByRole('textbox', { name: /Your answer/ })
      .first()
      .fill('1');
    await page.keyboard.press('Enter');
    await expect(page.locator('.feedback')).toBeVisible();
    await expectAccessible(page);
    await page.goto('/teach/worksheet/?seed=1&count=3&key=1');
    await expect(page.locator('.key-answer')).toHaveCount(3);
    await expectAccessible(page);
  },
);
