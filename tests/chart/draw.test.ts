import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { drawChart, layOut } from '../../src/components/chart/draw.ts';
import { createFormat } from '../../src/lib/numbers/format.ts';
import { examples } from './examples.ts';

const { document } = parseHTML('<!doctype html><html><body></body></html>');
const format = createFormat();
const draw = (chart, width = 332) => drawChart(chart, { width, height: 280, format, document });
const scene = (chart, width = 680) => layOut(chart, { width, height: 280, fontSize: 12, format });
const words = ({ labels }) => labels.map(({ lines }) => lines.join(' '));
const plain = (points, x = {}, y = {}, mark = 'lines') => ({
  summary: 'A line.',
  x: { label: 'Years', kind: 'count', ...x },
  y: { label: 'Balance', kind: 'money', ...y },
  layers: [{ mark, series: [{ label: 'Savings', tone: 'first', points }] }],
});
const ticks = (chart, axis) => scene(chart).scales[axis].ticks.map(({ label }) => label);

function labelFaults({ labels }, width, height) {
  const shown = labels.filter(({ lines }) => lines.length);
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]) > 0.5;
  return shown.flatMap((a, index) => [
    ...(a.left > -0.5 && a.top > -0.5 && a.right < width + 0.5 && a.bottom < height + 0.5
      ? []
      : [`${a.lines} is clipped`]),
    ...shown
      .slice(0, index)
      .filter((b) => shared(a, b, 'left', 'right') && shared(a, b, 'top', 'bottom'))
      .map((b) => `${a.lines} covers ${b.lines}`),
  ]);
}

describe.each(Object.entries(examples))('%s', (_, chart) => {
  test.each([
    [260, 280, 12],
    [332, 280, 12],
    [480, 280, 12],
    [680, 280, 12],
    [1100, 480, 18],
  ])('names everything, clear and whole, at %i by %i', (width, height, fontSize) => {
    const laid = layOut(chart, { width, height, fontSize, format });
    expect(labelFaults(laid, width, height)).toEqual([]);
    const named =
      chart.rows ?? chart.layers.flatMap((layer) => layer.series ?? layer.dots ?? layer.arrows ?? layer);
    for (const { label } of [...named, chart.x]) expect(words(laid).join('|')).toContain(label);
  });

  test('is one small labelled image', () => {
    const svg = draw(chart);
    const attributes = ['role', 'aria-label', 'width', 'height'].map((name) => svg.getAttribute(name));
    expect(attributes).toEqual(['img', chart.summary, '332', '280']);
    expect(svg.querySelector('style, [aria-label], [id]')).toBeNull();
    expect(svg.outerHTML).not.toMatch(/\d\.\d{3,}[,"LM)]/);
    expect(svg.outerHTML.length).toBeLessThan(10_000);
  });
});

describe('axes', () => {
  test('counts and years have whole ticks, and years no grouping', () => {
    expect(
      ticks(
        plain([
          [0, 1],
          [2, 2],
        ]),
        'x',
      ),
    ).toEqual(['0', '1', '2']);
    expect(
      ticks(
        plain(
          [
            [2020.5, 1],
            [2023.25, 2],
          ],
          { kind: 'year' },
        ),
        'x',
      ),
    ).toEqual(['2021', '2022', '2023']);
  });

  test('an axis keeps one style', () => {
    expect(
      ticks(
        plain([
          [0, 1],
          [1, 15_000],
        ]),
        'y',
      ),
    ).toEqual(['$0', '$5,000', '$10,000', '$15,000']);
    expect(
      ticks(
        plain([
          [0, 1],
          [1, 1.5],
        ]),
        'y',
      ),
    ).toEqual(['$0.00', '$0.50', '$1.00', '$1.50']);
  });

  test('a log axis over 18 powers of ten steps by thousands', () => {
    const chart = plain(
      [
        [0, 1],
        [1, 1e18],
      ],
      {},
      { kind: 'number', log: true },
    );
    expect(ticks(chart, 'y')).toEqual(['1', '1,000', '1M', '1B', '1T', '10¹⁵', '10¹⁸']);
  });
});

test('negative values stack below zero, apart from the positive ones', () => {
  const series = [3, -2, 1, -2].map((y, k) => ({ label: `Part ${k}`, tone: 'first', points: [[1, y]] }));
  expect(scene({ ...plain([]), layers: [{ mark: 'bars', series }] }).scales.y.domain).toEqual([-4, 4]);
});

test('a line stops at the edge of a chosen domain', () => {
  const { shapes, frame } = scene(
    plain(
      [
        [0, 0],
        [10, 200],
      ],
      {},
      { domain: [0, 100] },
    ),
  );
  const [x, y] = shapes.find((shape) => shape.runs).runs[0].at(-1);
  expect(x).toBeCloseTo((frame.left + frame.right) / 2);
  expect(y).toBeCloseTo(frame.top);
});

test('a label stays text', () => {
  const svg = draw(plain([[0, 1]], { label: '<b>Years</b>' }));
  expect(parseHTML(svg.outerHTML).document.querySelector('b')).toBeNull();
  expect(svg.textContent).toContain('<b>Years</b>');
});

test('degenerate data draws without NaN, and its labels stay clear', () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1, -1, 1e300, -1e300, 1e-300, NaN, Infinity),
    fc.double(),
    fc.integer({ min: -50, max: 50 }),
  );
  const point = fc.tuple(value, value);
  const few = (item) => fc.array(item, { maxLength: 4 });
  const named = {
    label: fc.constantFrom('', 'Interest', 'A very long name '.repeat(6), 'W'.repeat(80)),
    tone: fc.constant('first'),
  };
  const axis = {
    label: fc.constant('Axis'),
    kind: fc.constantFrom('money', 'rate', 'factor', 'number', 'count', 'year'),
    log: fc.boolean(),
    domain: fc.option(point, { nil: undefined }),
  };
  const layer = fc.oneof(
    fc.record({
      mark: fc.constantFrom('areas', 'bars', 'lines'),
      series: few(fc.record({ ...named, points: few(point), stepped: fc.boolean() })),
    }),
    fc.record({ mark: fc.constant('dots'), dots: few(fc.record({ ...named, at: point })) }),
    fc.record({ mark: fc.constant('arrows'), arrows: few(fc.record({ ...named, from: point, to: point })) }),
    fc.record({ mark: fc.constant('rule'), axis: fc.constantFrom('x', 'y'), at: value, label: named.label }),
  );
  const chart = fc.oneof(
    fc.record({ x: fc.record(axis), y: fc.record({ ...axis, hidden: fc.boolean() }), layers: few(layer) }),
    fc.record({
      x: fc.record(axis),
      mark: fc.constantFrom('bars', 'dots'),
      rows: few(fc.record({ ...named, value, text: fc.constant('$1.00') })),
      rule: fc.record({ at: value, label: named.label }),
    }),
  );
  fc.assert(
    fc.property(chart, fc.constantFrom(260, 680), (given, width) => {
      expect(draw({ ...given, summary: 'Odd.' }, width).outerHTML).not.toMatch(/NaN|Infinity|undefined/);
      expect(labelFaults(scene(given, width), width, 280)).toEqual([]);
    }),
    { numRuns: 600 },
  );
});
