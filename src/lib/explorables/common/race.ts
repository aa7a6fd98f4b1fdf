// Simple interest at a high rate, against compound interest at a low one.
import type { Decimal } from '../../finance/decimal.ts';
import { remembered } from '../../finance/remembered.ts';
import { ACCOUNT, yearEnds } from './year-ends.ts';

/** Long enough for compound to pass the highest simple rate. */
export const RACE_YEARS = 60;

export const compound = yearEnds(ACCOUNT.principal, ACCOUNT.rate, RACE_YEARS).map(({ amount }) => amount);

/** The simple account's balances, and the first year in which it is behind. */
export const simpleAt = remembered((rate: Decimal) => {
  const simple = yearEnds(ACCOUNT.principal, rate, RACE_YEARS).map(({ simpleAmount }) => simpleAmount);
  return { simple, passed: simple.findIndex((sum, year) => compound[year]?.gt(sum)) };
});
