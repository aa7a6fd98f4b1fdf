import { eachPeriod, periodName } from '../../declaration/choice-fields.ts';
import type { Decimal } from '../../finance/decimal.ts';
import type { Format } from '../../numbers/format.ts';
import { type Note, notesOf, type NumberResult } from '../../worked/worked.ts';
import { asShown, gainOrLoss, quoted, timeToPay, yearsAndMonths } from '../common/words.ts';
import type { SolvedTerms, Solved } from './solved.ts';

export function results({ unknown, account, end }: Solved): [NumberResult, ...NumberResult[]] {
  const withdraws = account.deposit.lt(0);
  const each = `${withdraws ? 'Withdrawal' : 'Deposit'} each ${periodName(account.depositsPerYear)}`;
  const answers: Record<Solved['unknown'], Omit<NumberResult, 'name'>> = {
    amount: { label: 'Final balance', kind: 'money', value: end.amount },
    principal: { label: 'Starting amount', kind: 'money', value: account.principal, tone: 'principal' },
    rate: { label: 'Rate a year', kind: 'rate', value: account.annualRate },
    years: { label: 'Time needed', kind: 'time', value: account.years, unit: 'year' },
    deposit: { label: each, kind: 'money', value: account.deposit, tone: 'deposits' },
  };
  const real: NumberResult = {
    name: 'realAmount',
    label: 'In today’s money',
    kind: 'money',
    value: end.realAmount,
  };
  return [
    { name: unknown, ...answers[unknown] },
    ...(account.inflation ? [real] : []),
    {
      name: 'deposited',
      label: withdraws ? 'Withdrawn' : 'Deposits',
      kind: 'money',
      value: end.deposited,
      tone: 'deposits',
    },
    { name: 'interest', ...gainOrLoss(end.interest), kind: 'money', value: end.interest },
    { name: 'factor', label: 'Compound factor', kind: 'factor', value: end.factor },
    { name: 'effectiveRate', label: 'Effective rate', kind: 'rate', value: end.effectiveRate },
  ];
}

/** "$100 at the end of each month, rising 2% a year". */
function payments({ deposit, depositsPerYear, timing, depositGrowth }: SolvedTerms, format: Format): string {
  const [edge, period] = [timing === 'begin' ? 'start' : 'end', periodName(depositsPerYear)];
  const often = period === 'period' ? ` (${eachPeriod(depositsPerYear, format.number)})` : '';
  const change = `, ${depositGrowth.gt(0) ? 'rising' : 'falling'} ${format.rate(depositGrowth.abs())} a year,`;
  return `${format.sum(deposit.abs())} at the ${edge} of each ${period}${often}${depositGrowth.isZero() ? '' : change}`;
}

/** A time that ends on a payment is told in the payments' periods: "3 weeks", not "0.058 years". */
export function timeOf({ deposit, depositsPerYear }: SolvedTerms, years: Decimal, format: Format): string {
  const count = years.times(depositsPerYear).toDecimalPlaces(20);
  return count.isInteger() && !deposit.isZero() && periodName(depositsPerYear) !== 'period'
    ? timeToPay(count.toNumber(), depositsPerYear, format)
    : yearsAndMonths(years, format);
}

export function describe({ account, end, stepped }: Solved, format: Format): string {
  const { principal, deposit, feeRate } = account;
  const fee = feeRate.isZero() ? '' : `, less a fee of ${format.rate(feeRate)} a year`;
  const part = stepped ? `, with simple interest for part of a ${periodName(account.compounding)}` : '';
  const terms = `at ${quoted(account.annualRate, account.compounding, format)}${part}${fee}`;
  const start = format.sum(principal);
  if (end.ranOut) {
    if (principal.isZero()) return `The account starts empty, so there is nothing to withdraw.`;
    const time = timeOf(account, end.ranOut.years, format);
    return `Taking ${payments(account, format)} from ${start} empties the account after ${time} ${terms}.`;
  }
  const outcome = `${format.sum(end.amount)} in ${timeOf(account, end.years, format)} ${terms}.`;
  if (deposit.isZero()) {
    const change = asShown(end.amount, format).comparedTo(asShown(principal, format));
    return `${start} ${change ? (change < 0 ? 'shrinks to' : 'grows to') : 'is still'} ${outcome}`;
  }
  const [payment, edge] = [
    deposit.lt(0) ? 'withdrawal' : 'deposit',
    account.timing === 'begin' ? 'start' : 'end',
  ];
  if (!end.depositCount) return `The time is up before the first ${payment}, so ${start} comes to ${outcome}`;
  if (end.depositCount === 1) {
    const once = `${format.sum(deposit.abs())} at the ${edge} of the first ${periodName(account.depositsPerYear)}`;
    return `${principal.isZero() ? 'One' : `${start} ${deposit.lt(0) ? 'less' : 'plus'} one`} ${payment} of ${once} comes to ${outcome}`;
  }
  const opening = principal.isZero() ? 'Saving' : `${start} ${deposit.lt(0) ? 'less' : 'plus'}`;
  return `${opening} ${payments(account, format)} comes to ${outcome}`;
}

export function remarks({ unknown, account, target, end }: Solved, format: Format): Note[] {
  const { ranOut } = end;
  const passed = unknown === 'years' && format.money(end.amount) !== format.money(target);
  return notesOf([
    ranOut &&
      ranOut.withdrawals > 0 &&
      `It pays ${format.span(ranOut.withdrawals, 'withdrawal')}, ${ranOut.withdrawals > 1 ? 'the last of them' : 'of'} ${format.money(ranOut.lastWithdrawal)}.`,
    passed && `That is the first moment it reaches ${format.sum(target)}: the last payment carries it past.`,
    unknown === 'deposit' &&
      account.deposit.lt(0) &&
      'The starting amount alone passes the target, so the answer is negative: a withdrawal.',
    asShown(end.feeCost, format).gt(0) &&
      `The fee costs ${format.money(end.feeCost)}${account.annualRate.gt(0) ? ', counting the interest that it would have earned' : ''}.`,
  ]);
}
