import { Decimal, type Numeric, roundTo } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { plural } from '../numbers/words.ts';
import type { Rework, Slip } from './question.ts';

export const fromPercent = (percent: number): Decimal => new Decimal(percent).div(100);

/** What simple interest would make of a sum. */
export function simpleAmount(principal: number, percent: number, periods: number): Decimal {
  return growSum({ principal, rate: fromPercent(percent), periods }).simpleAmount;
}

export const simpleInterest = (wrong: Numeric): Slip => [
  wrong,
  'That is simple interest: it adds the same amount each time. Each period’s growth should be worked out on the new total.',
];

export const interestForAmount = (rework: Rework): Slip => [
  rework({}, 'interest'),
  'That is the interest alone. The question asks for the whole amount.',
];

export const amountForInterest = (rework: Rework): Slip => [
  rework({}, 'amount'),
  'That is the whole amount. Take away what was there at the start to leave the interest.',
];

export function percentAsDecimal(rework: Rework, percent: number): Slip[] {
  const right = `As a decimal, ${percent}% is ${fromPercent(percent)}.`;
  return [10, 100].map((scale) => {
    const rate = new Decimal(percent).times(scale);
    return [
      rework({ rate: String(rate) }),
      `You used ${rate.div(100)} for the rate, which is ${rate}%. ${right}`,
    ];
  });
}

export function roundedFactor(rework: Rework, principal: number): Slip[] {
  return [2, 3, 4].map((places) => [
    roundTo(rework({}, 'factor'), places).times(principal),
    `You rounded too early: that uses the factor to ${places} decimal places. Keep every digit until the end.`,
  ]);
}

export const yearlyRateEachPeriod = (wrong: Numeric, period = 'month', times = 12): Slip => [
  wrong,
  `That uses the whole yearly rate every ${period}. Divide it by ${times} first.`,
];

export const yearsAsPeriods = (wrong: Numeric, period = 'month', times = 12): Slip => [
  wrong,
  `That counts years as periods. The periods here are ${plural(period)}, so multiply the years by ${times}.`,
];

export const compoundedYearly = (rework: Rework, adverb: string): Slip => [
  rework({ compounding: 1 }),
  `That compounds once a year. Here interest is added ${adverb}.`,
];

export const inflationSubtracted = (wrong: Numeric): Slip => [
  wrong,
  'That subtracts inflation, which is only a rough guide. Divide by the multiplier for prices instead.',
];

export const wrongTiming = (rework: Rework, used: 'begin' | 'end'): Slip => [
  rework({ timing: used }),
  used === 'begin'
    ? 'That puts each payment at the start of its period. These come at the end, and earn one period less.'
    : 'That puts each payment at the end of its period. These come at the start, and earn one period more.',
];
