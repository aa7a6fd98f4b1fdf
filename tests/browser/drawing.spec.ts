import { sampledIf, SWEEP } from '../support/sample.ts';
import { openExplorable } from './support/explorable.ts';
import { inkAtEdges, keepDownloads } from './support/saved-picture.ts';
import { expect, openCalculator, test } from './support/site.ts';

const CALCULATOR = '/calculators/compound-factor/?principal=1000&rate=5&periods=10';

/** Makes a built-in method throw when the named script calls it with `word`, if any, until the result is called. */
async function sabotage(page, owner, method, script, word = '') {
  await page.evaluate(
    ([owner, method, script, word]) => {
      const { prototype } = window[owner];
      const usual = prototype[method];
      window.mend = () => void (prototype[method] = usual);
      prototype[method] = function (...given) {
        if (new Error().stack.includes(`_astro/${script}.`) && String(given).includes(word))
          throw new Error('Sabotaged');
        return usual.apply(this, given);
      };
    },
    [owner, method, script, word],
  );
  return () => page.evaluate(() => window.mend());
}

test.describe('an error in drawing', () => {
  test.use({ expectedErrors: /Sabotaged/ });

  for (const [what, old, ...broken] of [
    ['The chart', '.chart-view svg', 'Document', 'createElementNS', 'paint-chart'],
    ['The working', '.steps', 'Array', 'map', 'render'],
  ]) {
    test(
      `takes away ${what.toLowerCase()}, until it can be drawn again`,
      sampledIf(what === 'The chart'),
      async ({ page }) => {
        const { root, field, result, problem } = await openCalculator(page, CALCULATOR);
        await expect(root.locator('.placeholder, .built')).toHaveCount(0);
        const mend = await sabotage(page, ...broken);
        await field('periods').fill('1');
        await expect(problem).toContainText(`${what} could not be drawn`);
        await expect(root.locator(old)).toHaveCount(0);
        await expect(result('amount')).toHaveText('$1,050.00');
        await mend();
        await field('periods').fill('2');
        await expect(root.locator(old)).toBeVisible();
        await expect(problem).toHaveCount(0);
      },
    );
  }

  test('takes away an explorable’s picture, and Reset brings it back', async ({ page }) => {
    const lesson = '/guide/compound-factor/';
    const { root, picture, handle, menu, result } = await openExplorable(page, lesson, 'year-by-year');
    await handle().focus();
    // A third year needs new shapes.
    const mend = await sabotage(page, 'Document', 'createElementNS', 'core', 'svg');
    await page.keyboard.press('ArrowRight');
    await expect(root.getByRole('alert')).toContainText('The picture could not be drawn');
    await expect(picture).toHaveCount(0);
    await expect(result('amount')).toHaveText('$1,728.00');
    await mend();
    await menu('Reset');
    await expect(picture).toBeVisible();
  });

  test('anywhere else takes away the whole widget', SWEEP, async ({ page }) => {
    const { root, field, problem } = await openCalculator(page, CALCULATOR);
    // An eleventh year needs a new row of the table.
    await sabotage(page, 'Document', 'createElementNS', 'core', ',tr');
    await field('periods').fill('11');
    await expect(problem).toContainText('This example could not be drawn');
    await expect(root.locator('svg, output')).toHaveCount(0);
  });

  test('of a chart to save is told', SWEEP, async ({ page }) => {
    const { button, problem } = await openCalculator(page, CALCULATOR);
    await sabotage(page, 'HTMLCanvasElement', 'toBlob', 'paint-chart');
    await button('Download chart').click();
    await expect(problem).toContainText('could not save the chart');
  });
});

for (const address of [CALCULATOR, '/calculators/reconcile/'])
  test(
    `a chart saved from ${address} keeps its labels whole in a wide font, and is light on a dark page`,
    sampledIf(address === CALCULATOR),
    async ({ page }) => {
      await page.emulateMedia({ colorScheme: 'dark' });
      const { button } = await openCalculator(page, address);
      await page.evaluate(() => {
        const { serializeToString } = XMLSerializer.prototype;
        XMLSerializer.prototype.serializeToString = function (svg) {
          svg.style.fontFamily = 'monospace';
          return serializeToString.call(this, svg);
        };
      });
      await page.evaluate(keepDownloads);
      await button('Download chart').click();
      await page.waitForFunction(() => window.saved.length);
      const { edges, inside, inLightInk } = await page.evaluate(inkAtEdges);
      expect(inside).toBeGreaterThan(0);
      expect(edges).toBe(0);
      expect(inLightInk).toBeGreaterThan(1000);
    },
  );

test('a wide tip stays on a phone’s screen, wherever the pointer is', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const { chart } = await openCalculator(
    page,
    '/calculators/compound-interest/?deposit=100&years=20&inflation=3',
  );
  for (let x = 60; x <= 240; x += 20)
    // A redraw as the page wakes takes the tip away, so each try points afresh.
    await expect(async () => {
      await chart.hover({ position: { x, y: 150 } });
      const tip = await chart.locator('.readout path').boundingBox({ timeout: 1000 });
      expect([tip.x >= 0, tip.x + tip.width <= 390]).toEqual([true, true]);
    }).toPass({ timeout: 15_000 });
});

test('the tip’s dots stand on its line, even with the pointer below the axis', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const { chart } = await openCalculator(page, '/calculators/real-return/');
  const marks = chart.locator('.readout :is(line, circle)');
  await expect(async () => {
    await chart.hover({ position: { x: 200, y: 270 } });
    const places = await marks.evaluateAll((all) => all.map((mark) => (mark.cx ?? mark.x1).baseVal.value));
    expect(places).toEqual(Array(4).fill(places[0]));
  }).toPass({ timeout: 15_000 });
});
