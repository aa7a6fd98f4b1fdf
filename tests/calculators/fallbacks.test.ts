import { expect, test } from 'vitest';
import { calculators, explorables, pictures } from '../../src/components/widget/at-build.ts';
import { withFallbacks } from '../../src/lib/declaration/declaration.ts';

/** Shared links rest on these names and values. Add to them, but never change or remove one. */
const RELEASED = {
  'compound-factor': 'solve=amount&principal=&amount=2000&rate=5&periods=10&unit=percent&period=year',
  'compound-interest':
    'solve=amount&principal=&amount=10000&rate=5&years=10&deposit=&depositsPerYear=12&compounding=1&months=&timing=end&depositGrowth=&feeRate=&inflation=',
  'doubling-time': 'rate=6&compounding=1&multiple=2',
  'variable-returns': 'principal=1000&returns=50;-50',
  tvm: 'solve=fv&periods=10&rate=5&pv=&pmt=&fv=&paymentsPerYear=1&compounding=&timing=end',
  'factor-table': 'rate=6&periods=30',
  'rate-converter': 'rate=12&from=1&per=year&to=1',
  'day-count': 'principal=10000&rate=5&start=2026-01-01&end=2027-01-01&convention=actual-365',
  reconcile: 'principal=&rate=12&years=1&deposit=&depositsPerYear=12&observed=2253.60',
  inflation: 'amount=100&series=us-cpi&indexFrom=100&indexTo=125&from=2000&to=2020&laterAmount=&scale=linear',
  'real-return': 'principal=10000&tax=&rate=5&inflation=&years=10',
  loan: 'principal=10000&rate=6&periods=60&extra=&upfrontFee=&paymentsPerYear=12&compounding=',
  'credit-card': 'balance=3000&rate=24&payment=&minimumPercent=1&minimumFloor=25',
  'guess-the-curve': 'estimate=2000&curve=hidden&year18=&year21=&year24=&year27=',
  'growth-and-decay': 'rate=20&scale=linear',
  'rule-error': 'rate=8',
  'three-ways': 'amount=10000&find=principal&trial=',
  'two-savers': 'rate=7&stop=30',
  'two-paths': 'swing=20',
  staircases: 'compounding=2',
  'approach-to-e': 'steps=4',
  offers: 'rank=rate',
  'spread-of-answers': 'years=10',
  'what-money-buys': 'from=2000',
  countries: 'years=20&scale=linear',
  'adding-blocks': 'periods=2',
  'any-date': 'year=0',
  'back-in-time': 'year=4&rate=25',
  'doubling-tiles': 'tiles=3&rate=8',
  'each-deposit': 'year=2',
  'equal-cuts': 'periods=4&factor=1.5',
  'equal-stretches': 'start=0&kind=compound',
  'fair-deal': 'payment=400',
  'fill-the-gap': 'factor=1.5&principal=1400',
  'half-life': 'width=1&start=0&loss=20',
  halvings: 'halvings=1',
  'key-arrows': 'key=pv&pv=-1000&pmt=-500&side=yours&timing=end',
  'missing-square': 'moved=0&swing=30',
  'never-zero': 'year=3&loses=share',
  'one-factor': 'joined=2&principal=625&labels=numbers',
  'one-multiplier': 'rate=0&target=1200',
  'order-of-years': 'crash=3&spending=no',
  'part-of-a-tile': 'stop=4',
  'sliding-copy': 'slide=0&count=5',
  'squeezed-ruler': 'squeeze=0',
  'stack-of-payments': 'year=10&rate=6',
  'stacked-caps': 'caps=0',
  'thin-tiles': 'tiles=5',
  'three-parts': 'periods=5',
  'two-staircases': 'year=5&rate=20',
  'undo-a-fall': 'rise=50&fall=50',
  'up-or-down': 'rate=-5',
  'walk-back': 'year=-1',
  'what-interest-earns': 'year=3',
  'year-by-year': 'periods=2',
};

test.each([...calculators, ...pictures, ...explorables])(
  '$id fills in what a link leaves out as it always has',
  (declaration) => {
    expect(withFallbacks(declaration, {})).toEqual(
      Object.fromEntries(new URLSearchParams(RELEASED[declaration.id])),
    );
  },
);
