// Measures the built site in Chromium, beside a bare page. The method is in docs/speed.md.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { serveSite } from '../src/cli/serve.ts';
import { filesOf, loadAsClass, PUPILS, type Visit } from './bench/class.ts';
import { type Drag, dragEach } from './bench/dragging.ts';
import { type Load, loadSlowly } from './bench/loading.ts';
import { CLASS, markClass } from './bench/marking.ts';
import { touchSlider } from './bench/touching.ts';
import { edit, heap, openAwake } from './bench/typing.ts';
import { launchOptions } from './browser.ts';
import { builtPages } from './built-pages.ts';
import { pageWeight } from './page-weight.ts';

const LOADS = 9;
const DRAGS = 3;
const DAILY = 'compound-interest/?principal=1000&deposit=10&depositsPerYear=365&compounding=365';
/** 1,000 sums, four days apart, and the rate to find. */
function datedRows(amount: (row: number) => number): string {
  const date = (row: number): string => new Date(Date.UTC(2015, 0, 1 + 4 * row)).toISOString().slice(0, 10);
  const rows = Array.from({ length: 1000 }, (_, row) => `${amount(row)}@${date(row)}`);
  return `timeline/#?rates=x@0&flows=${rows.join(';')}`;
}
/** A name, a calculator's address, and the field that is typed into. */
const TYPING = [
  ...[
    'compound-factor',
    'compound-interest',
    'doubling-time',
    'tvm',
    'factor-table',
    'rate-converter',
    'day-count',
    'real-return',
    'loan',
    'credit-card',
  ].map((id) => [id, `${id}/`, 'rate']),
  ['variable-returns', 'variable-returns/', 'principal'],
  ['inflation', 'inflation/', 'amount'],
  ['reconcile', 'reconcile/?principal=100000&deposit=100&years=5&observed=183857.59', 'observed'],
  ['reconcile, 40 years', 'reconcile/?deposit=100&years=40&rate=5&observed=183857.59', 'observed'],
  ['Daily deposits, 10 years', `${DAILY}&years=10`, 'rate'],
  ['Daily deposits, 100 years', `${DAILY}&years=100`, 'rate'],
  ['Solving for a rate: tvm', 'tvm/?solve=rate&periods=360&pmt=-570.3&paymentsPerYear=12', 'pv'],
  [
    'Solving for a rate: savings',
    'compound-interest/?solve=rate&amount=90000&deposit=100&years=25&compounding=12',
    'principal',
  ],
  [
    '10,000 loan payments',
    'loan/?principal=500000&periods=10000&paymentsPerYear=365&extra=1&upfrontFee=900',
    'rate',
  ],
  ['1,000,000 periods', 'compound-factor/?rate=0.001&periods=1000000&principal=1', 'principal'],
  [
    '1,000 years, every second',
    'compound-interest/?principal=1e15&years=1000&compounding=31536000&deposit=1&depositsPerYear=365&feeRate=1&inflation=2',
    'rate',
  ],
  ['1,000 returns', `variable-returns/?returns=${'7.3;-6.1;'.repeat(500)}`, 'principal'],
  ['timeline', 'timeline/', 'rates.0.rate'],
  ['1,000 dated rows: saving', datedRows((row) => (row < 999 ? -0.1 : 150)), 'flows.0.amount'],
  ['1,000 dated rows: in and out', datedRows((row) => (((row * 7919) % 201) - 102) / 100), 'flows.0.amount'],
];

const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
const fixed = (value: number, places = 0): string => (Number.isNaN(value) ? '–' : value.toFixed(places));
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells: string[]): void => (console.log(), row(...cells), row(...cells.map(() => '--')));
const values = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => String(3 + (index % 20) / 2));

const lessons = builtPages().filter((path) => /^\/guide\/./.test(path));
const calculators = builtPages().filter((path) => /^\/calculators\/./.test(path));
const folder = mkdtempSync(join(tmpdir(), 'compound-factor-bench-'));
cpSync('dist', folder, { recursive: true });
writeFileSync(
  join(folder, 'bare.html'),
  '<!doctype html><meta name="viewport" content="width=device-width"><title>Bare</title><h1>A bare page</h1><p>One line of text.',
);
const server = await serveSite({ folder, host: '127.0.0.1', port: 0 });
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await chromium.launch(launchOptions());
const options = { viewport: { width: 1366, height: 768 }, locale: 'en-US', serviceWorkers: 'block' } as const;
const only = process.argv[2];
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);

const wanted = (part: string): boolean => !only || only === part;

if (wanted('loading')) {
  const paths = [
    '/bare.html',
    '/',
    '/guide/compound-factor/',
    '/calculators/compound-interest/',
    '/calculators/inflation/',
  ];
  const loads = new Map<string, Load[]>(paths.map((path) => [path, []]));
  // In turns, so that a busy moment on the machine does not fall on one page.
  for (let run = 0; run < LOADS; run += 1)
    for (const [path, runs] of loads) runs.push(await loadSlowly(browser, site + path));
  const paint = (path: string): number => median(loads.get(path)?.map((load) => load.paint) ?? []);
  heading('Slow phone', 'Largest paint, ms', '× bare', 'Layout shift');
  for (const [path, runs] of loads) {
    row(
      path,
      fixed(paint(path)),
      fixed(paint(path) / paint('/bare.html'), 2),
      fixed(Math.max(...runs.map(({ shift }) => shift)), 3),
    );
  }

  heading('Page', 'Script, kB', 'In all, kB');
  for (const path of ['/', ...lessons, ...calculators]) {
    const page = await browser.newPage(options);
    const { script, total } = await pageWeight(page, site + path);
    row(path, fixed(script, 1), fixed(total));
    await page.close();
  }
}

if (wanted('touching')) {
  const runs: number[][] = [];
  for (let run = 0; run < LOADS; run += 1)
    runs.push(await touchSlider(browser, `${site}/calculators/compound-interest/`, values(20)));
  heading('Slider to chart', 'Median, ms', 'Slowest, ms');
  for (const [name, from, to] of [
    ['First move', 0, 1],
    ['Later moves', 1, undefined],
  ] as const) {
    const times = runs.flatMap((run) => run.slice(from, to));
    row(name, fixed(median(times)), fixed(Math.max(...times)));
  }
}

if (wanted('dragging')) {
  heading('Explorable', 'First touch, ms', 'Requests', 'Frames a second');
  for (const path of lessons) {
    const drags: [string, Drag][] = [];
    for (let run = 0; run < DRAGS; run += 1) drags.push(...(await dragEach(browser, site + path)));
    for (const id of new Set(drags.map(([name]) => name))) {
      const all = (figure: keyof Drag): number[] =>
        drags.flatMap(([name, drag]) => (name === id ? drag[figure] : []));
      row(
        id,
        fixed(median(all('firstTouch'))),
        fixed(Math.max(...all('fetched'))),
        fixed(median(all('framesASecond'))),
      );
    }
  }
}

if (wanted('typing')) {
  const page = await browser.newPage(options);
  const report = async (name: string, selector: string): Promise<void> => {
    const edits = await edit(page, selector, values(25));
    const [answers, charts] = [edits.map(({ answer }) => answer), edits.map(({ chart }) => chart)];
    row(name, fixed(median(answers), 1), fixed(Math.max(...answers)), fixed(median(charts)));
  };
  heading('Typing', 'Answer, ms', 'Slowest answer', 'Chart, ms');
  for (const [name = '', address, field] of TYPING) {
    await page.goto('about:blank');
    await openAwake(page, `${site}/calculators/${address}`);
    await report(name, `input[name="${field}"]`);
  }
  await openAwake(page, `${site}/calculators/compound-interest/`);
  await report('Dragging a slider', 'input[type=range]');

  await edit(page, 'input[name=rate]', values(200));
  const before = await heap(page);
  await edit(page, 'input[name=rate]', values(1000));
  console.log(`\nHeap: ${fixed(before, 1)} MB, and ${fixed(await heap(page), 1)} MB after 1,000 more edits.`);
}

if (wanted('class')) {
  const files = await filesOf(browser, `${site}/guide/compound-factor/`);
  const runs: Record<string, Visit>[] = [];
  for (let run = 0; run < LOADS; run += 1) runs.push(await loadAsClass(files));
  heading(`${PUPILS} pupils, ${files.length} files`, 'Median pupil, ms', 'Last pupil, ms', 'Requests', 'MB');
  for (const [name, { requests, megabytes }] of Object.entries(runs[0] ?? {})) {
    const times = runs.map((run) => run[name]?.times ?? []);
    const last = median(times.map((each) => Math.max(...each)));
    row(name, fixed(median(times.map(median))), fixed(last), fixed(requests), fixed(megabytes, 1));
  }
}

if (wanted('marking')) {
  const { grid, mistakes } = await markClass(await browser.newPage(options), site);
  heading('Hand-ins', 'Grid, ms', 'Commonest mistakes, ms');
  row(String(CLASS), fixed(grid), fixed(mistakes));
}

await browser.close();
server.close();
rmSync(folder, { recursive: true });
