const upTo = (last, step = 1, first = 0) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, k) => first + k * step);
const series = (label, tone, xs, y, more = {}) => ({
  label,
  tone,
  points: xs.map((x) => [x, y(x)]),
  ...more,
});
const [years, money] = [
  { label: 'Years', kind: 'count' },
  { label: 'Balance', kind: 'money' },
];
const xy = (layers, x = years, y = money) => ({ summary: 'An example.', x, y, layers });
const lines = (...all) => ({ mark: 'lines', series: all });
const tones = ['first', 'second', 'third', 'fourth', 'fifth'];
const parts = (xs) => [
  series('Principal', 'principal', xs, () => 1000),
  series('Interest', 'interest', xs, (t) => 80 * t),
  series('Interest on interest', 'interest-on-interest', xs, (t) => 1000 * 1.08 ** t - 1000 - 80 * t),
];
const timeline = (n) =>
  xy(
    [
      {
        mark: 'arrows',
        arrows: [
          { from: [0, 0], to: [0, -5000], label: '−$5,000', tone: 'principal' },
          ...upTo(n, 1, 1).map((t) => ({ from: [t, 0], to: [t, -900], label: '−$900', tone: 'deposits' })),
          { from: [n, 0], to: [n, 12000], label: '$12,000.00', tone: 'total' },
        ],
      },
    ],
    { label: 'Period', kind: 'count' },
    { ...money, hidden: true },
  );
const rows = (mark, x, all, rule) => ({
  summary: 'Rows.',
  mark,
  x,
  rule,
  rows: all.map(([label, value, text], k) => ({ label, value, text, tone: k ? 'first' : 'second' })),
});

/** One chart of each kind that the calculators draw. */
export const examples = {
  blocks: xy([{ mark: 'bars', series: parts(upTo(12)) }]),
  areas: xy([{ mark: 'areas', series: parts(upTo(30)) }]),
  guess: xy([
    lines(
      series('Compound', 'total', upTo(30), (t) => 1000 * 1.08 ** t),
      series('Simple', 'interest', upTo(30), (t) => 1000 + 80 * t, { dashed: true }),
    ),
    { mark: 'dots', dots: [{ at: [30, 6000], label: 'Your guess: $6,000', tone: 'third' }] },
    { mark: 'rule', axis: 'y', at: 2000, label: 'Double' },
  ]),
  error: xy(
    [
      lines(
        ...[72, 70, 69.3].map((rule, k) =>
          series(
            `Rule of ${rule}`,
            tones[k],
            upTo(0.3, 0.005, 0.01),
            (r) => (rule / 100 / r) * (Math.log(1 + r) / Math.LN2) - 1,
          ),
        ),
      ),
      { mark: 'rule', axis: 'x', at: 0.0785, label: 'Exact at 7.85%' },
    ],
    { label: 'Yearly rate', kind: 'rate' },
    { label: 'Error', kind: 'rate' },
  ),
  countries: xy(
    [
      lines(
        ...['Switzerland', 'United States', 'Türkiye', 'Argentina', 'Brazil'].map((name, k) =>
          series(name, tones[k], upTo(2024, 1, 1960), (t) => [1.02, 1.04, 1.3, 1.7, 1.85][k] ** (t - 1960)),
        ),
      ),
    ],
    { label: 'Year', kind: 'year' },
    { label: 'Prices, 1960 = 1', kind: 'number', log: true },
  ),
  limit: xy(
    [
      lines(
        series('(1 + 1/m)^m', 'first', [1, 2, 4, 12, 52, 365], (m) => (1 + 1 / m) ** m, { dotted: true }),
      ),
      { mark: 'rule', axis: 'y', at: Math.E, label: 'e = 2.71828…' },
    ],
    { label: 'Compoundings a year', kind: 'count' },
    { label: 'Factor', kind: 'factor' },
  ),
  loan: xy(
    [
      {
        mark: 'bars',
        series: [
          series('Principal', 'principal', upTo(120, 1, 1), (n) => 1213 / 1.0067 ** (121 - n)),
          series('Interest', 'interest', upTo(120, 1, 1), (n) => 1213 - 1213 / 1.0067 ** (121 - n)),
        ],
      },
    ],
    { label: 'Payment', kind: 'count' },
    { ...money, label: 'Amount' },
  ),
  card: xy(
    [
      lines(
        series('Minimum payment', 'loss', upTo(200), (n) => 5000 * 0.985 ** n),
        series('Fixed $150 a month', 'deposits', upTo(50), (n) => 5000 - 2 * n * n),
      ),
    ],
    { label: 'Months', kind: 'count' },
  ),
  losses: xy([
    {
      mark: 'areas',
      series: [
        series('Deposits', 'deposits', upTo(20), (t) => 5000 + 1200 * t),
        series('Lost to inflation', 'loss', upTo(20), (t) => -25 * t * t),
      ],
    },
  ]),
  timeline: timeline(6),
  longTimeline: timeline(48),
  offers: rows(
    'bars',
    { label: 'Effective yearly rate', kind: 'rate' },
    [
      ['4.9% compounded daily, with a bonus', 0.0502, '5.02%'],
      ['5% compounded yearly', 0.05, '5.00%'],
      ['4.8% monthly', 0.0491, '4.91%'],
      ['After inflation', -0.012, '−1.20%'],
    ],
    { at: 0.03, label: 'Inflation' },
  ),
  conventions: rows(
    'dots',
    { label: 'Interest', kind: 'money' },
    [
      ['Actual/360', 2527.78, '$2,527.78'],
      ['Actual/365 Fixed', 2493.15, '$2,493.15'],
      ['Actual/Actual (ISDA)', 2487.5, '$2,487.50'],
      ['30/360 US bond basis', 2500, '$2,500.00'],
      ['30E/360 Eurobond', 2486.11, '$2,486.11'],
      ['Actual/365.25', 2491.44, '$2,491.44'],
    ],
    { at: 2500, label: 'Half a year' },
  ),
};
