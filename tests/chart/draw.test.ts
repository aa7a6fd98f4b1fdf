import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { builtChart } from '../../src/components/calculator/built-chart.ts';
import { canDraw, drawChart } from '../../src/components/chart/draw.ts';
import { readings } from '../../src/components/chart/tip.ts';
import { createFormat } from '../../src/lib/numbers/format.ts';
import { examples } from './examples.ts';
import { labelFaults, labelsOf } from './labels.ts';
import { casesOf } from '../support/sample.ts';

const { document } = parseHTML('<!doctype html><html><body></body></html>');
const format = createFormat();
const draw = (chart, width = 680, height = 280, fontSize = 12) =>
  drawChart(chart, { width, height, fontSize, format }, { document });
const plain = (values, x = {}, y = {}, mark = 'lines') => {
  const points = Object.entries(values).map(([at, value]) => [Number(at), value]);
  return {
    summary: 'A line.',
    x: { label: 'Years', kind: 'count', ...x },
    y: { label: 'Balance', kind: 'money', ...y },
    layers: [{ mark, series: [{ label: 'Savings', tone: 'first', points }] }],
  };
};
const all = (svg, selector) => [...svg.querySelectorAll(selector)];
const ticks = (chart, axis) =>
  all(draw(chart), `[aria-label="${axis}-axis tick label"] text`).map(({ textContent }) => textContent);

describe.each(Object.entries(examples))('%s', (_, chart) => {
  test.each([
    [260, 280, 12],
    [332, 280, 12],
    [480, 280, 12],
    [680, 280, 12],
    [1100, 480, 18],
  ])('names everything, clear and whole, at %i by %i', (width, height, fontSize) => {
    const labels = labelsOf(draw(chart, width, height, fontSize), fontSize);
    expect(labelFaults(labels, width, height)).toEqual([]);
    const named =
      chart.rows ?? chart.layers.flatMap((layer) => layer.series ?? layer.dots ?? layer.arrows ?? layer);
    for (const { label } of [...named, chart.x])
      expect(labels.map(({ words }) => words)).toContainEqual(expect.stringContaining(label));
  });

  test('is one labelled image, which a page can hold five times', () => {
    const svg = draw(chart, 332);
    const attributes = ['role', 'aria-label', 'width', 'height'].map((name) => svg.getAttribute(name));
    expect(attributes).toEqual(['img', chart.summary, '332', '280']);
    expect(svg.querySelector('style, [id]')).toBeNull();
    expect(builtChart(chart, format)).not.toMatch(/\d\.\d{4,}[,LM)]/);
  });
});

describe('axes', () => {
  test('counts and years have whole ticks, and years no grouping', () => {
    expect(ticks(plain({ 0: 1, 2: 2 }), 'x')).toEqual(['0', '1', '2']);
    expect(ticks(plain({ 2020.5: 1, 2023.25: 2 }, { kind: 'year' }), 'x')).toEqual(['2021', '2022', '2023']);
  });

  test('bars at whole numbers have no ticks between them', () => {
    expect(ticks(plain({ 0: 1, 1: 2 }, { kind: 'number' }, {}, 'bars'), 'x')).toEqual(['0', '1']);
  });

  test('an axis with room for few ticks keeps one near each end', () => {
    const labels = all(draw(examples.countries, 260), '[aria-label="x-axis tick label"] text');
    expect(labels.map(({ textContent }) => textContent)).toEqual(['1960', '2020']);
  });

  test('an axis keeps one style', () => {
    expect(ticks(plain({ 0: 1, 1: 15_000 }), 'y')).toEqual(['$0', '$5,000', '$10,000', '$15,000']);
    expect(ticks(plain({ 0: 1, 1: 1.5 }), 'y')).toEqual(['$0.00', '$0.50', '$1.00', '$1.50']);
    expect(ticks(plain({ 0: 1, 1: 2.3e32 }), 'y')[0]).toBe('$0');
  });

  test('a log axis over 18 powers of ten steps by thousands', () => {
    const chart = plain({ 0: 1, 1: 1e18 }, {}, { kind: 'number', log: true });
    expect(ticks(chart, 'y')).toEqual(['1', '1,000', '1M', '1B', '1T', '10¹⁵', '10¹⁸']);
  });
});

test('negative values stack below zero, apart from the positive ones', () => {
  const series = [3, -2, 1, -2].map((y, k) => ({ label: `Part ${k}`, tone: 'first', points: [[1, y]] }));
  const svg = draw({ ...plain({}), layers: [{ mark: 'bars', series }] });
  const tops = all(svg, '.bars rect').map((bar) => svg.scale('y').invert(Number(bar.getAttribute('y'))));
  expect(tops.map((top) => Math.round(top) + 0)).toEqual([3, 0, 4, -2]);
});

test('in a wide chart, a row’s name and figure are level with its dot', () => {
  const svg = draw(examples.conventions);
  const labels = labelsOf(svg, 12);
  all(svg, '.spot circle').forEach((dot, index) => {
    const level = Number(dot.getAttribute('cy'));
    const { label, text } = examples.conventions.rows[index];
    const beside = labels.filter(({ top, bottom }) => top < level && level < bottom);
    expect(beside.map(({ words }) => words)).toEqual([label, text]);
  });
  expect.assertions(6);
});

test('the tip totals a stack, and reads nothing from arrows that are not to scale', () => {
  // 1,000 × 1.08²
  const total = readings(examples.blocks).at(-1);
  expect([total.label, total.points[2][1]]).toEqual(['Total', expect.closeTo(1166.4, 6)]);
  expect(readings(examples.timeline)).toEqual([]);
});

test('a series that has the axis’s name is named once, unless it is one line among others', () => {
  const count = (chart) => labelsOf(draw(chart), 12).filter(({ words }) => words === 'Savings').length;
  const [bars, line] = ['bars', 'lines'].map((mark) => plain({ 0: 1, 1: 2 }, {}, { label: 'Savings' }, mark));
  const other = {
    mark: 'lines',
    series: [
      {
        label: 'Real',
        tone: 'second',
        points: [
          [0, 1],
          [1, 1],
        ],
      },
    ],
  };
  const withOther = (chart) => ({ ...chart, layers: [...chart.layers, other] });
  expect([bars, line, withOther(bars), withOther(line)].map(count)).toEqual([1, 1, 1, 2]);
});

test('a label stays text', () => {
  const svg = draw(plain({ 0: 1 }, { label: '<b>Years</b>' }));
  expect(parseHTML(svg.outerHTML).document.querySelector('b')).toBeNull();
  expect(svg.textContent).toContain('<b>Years</b>');
});

test.each([NaN, Infinity, -Infinity, 1e305, -1e305])('a chart that holds %d is refused', (value) => {
  expect(canDraw(plain({ 0: 1, 1: 9.9e304 }))).toBe(true);
  expect(canDraw(plain({ 0: 1, 1: value }))).toBe(false);
});

test('a log axis labels every gridline', () => {
  const chart = plain({ 0: 100, 1: 3200 }, {}, { log: true });
  expect(ticks(chart, 'y')).toEqual(['$100', '$200', '$500', '$1,000', '$2,000', '$5,000']);
});

test('a log axis that would have to reach zero is drawn as an ordinary one', () => {
  const chart = plain({ 0: 0, 1: 15_000 }, {}, { log: true });
  expect(ticks(chart, 'y')).toEqual(['$0', '$5,000', '$10,000', '$15,000']);
  expect(draw(chart).textContent).not.toContain('log scale');
});

test('degenerate data draws without NaN, and its labels stay clear', () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1, -1, 1e300, -1e300, 1e-300),
    fc.double({ min: -9.9e304, max: 9.9e304, noNaN: true }),
    fc.integer({ min: -50, max: 50 }),
  );
  const point = fc.tuple(value, value);
  const few = (item) => fc.array(item, { maxLength: 4 });
  const named = {
    label: fc.constantFrom('', 'Interest', 'A very long name '.repeat(6), 'W'.repeat(80)),
    tone: fc.constant('first'),
  };
  const kinds = ['money', 'rate', 'factor', 'number', 'count'];
  const axis = { label: fc.constant('Axis'), kind: fc.constantFrom(...kinds, 'year') };
  const layer = fc.oneof(
    fc.record({
      mark: fc.constantFrom('areas', 'bars', 'lines'),
      series: few(fc.record({ ...named, points: few(point) })),
    }),
    fc.record({ mark: fc.constant('dots'), dots: few(fc.record({ ...named, at: point })) }),
    fc.record({ mark: fc.constant('arrows'), arrows: few(fc.record({ ...named, from: point, to: point })) }),
    fc.record({ mark: fc.constant('rule'), axis: fc.constantFrom('x', 'y'), at: value, label: named.label }),
  );
  const chart = fc.oneof(
    fc.record({
      x: fc.record(axis),
      y: fc.record({ ...axis, kind: fc.constantFrom(...kinds), hidden: fc.boolean(), log: fc.boolean() }),
      layers: few(layer),
    }),
    fc.record({
      x: fc.record(axis),
      mark: fc.constantFrom('bars', 'dots'),
      rows: few(fc.record({ ...named, value, text: fc.constant('$1.00') })),
      rule: fc.record({ at: value, label: named.label }),
    }),
  );
  fc.assert(
    fc.property(chart, fc.constantFrom(260, 680), (given, width) => {
      const svg = draw({ ...given, summary: 'Odd.' }, width);
      expect(svg.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
      expect(labelFaults(labelsOf(svg, 12), width, 280)).toEqual([]);
    }),
    { numRuns: casesOf(600) },
  );
});
