import { eachPeriod, periodName } from '../../declaration/choice-fields.ts';
import { dateName, readDate } from '../../finance/dates.ts';
import { Decimal } from '../../finance/decimal.ts';
import type { Format } from '../../numbers/format.ts';
import { plural } from '../../numbers/words.ts';
import { type Note, notesOf, type NumberResult } from '../../worked/worked.ts';
import { fineRate, quoted, timeToPay } from '../common/words.ts';
import { CONVENTION_NAMES } from '../day-count/conventions.ts';
import type { Solved } from './solved.ts';

export function results(
  { paid, cost, after, owed, settlement }: Solved,
  format: Format,
): [NumberResult, ...NumberResult[]] {
  const money = (name: string, label: string, value: Decimal): NumberResult => ({
    name,
    label,
    kind: 'money',
    value,
  });
  return [
    {
      ...money('payment', `Payment each ${periodName(paid.paymentsPerYear)}`, paid.payment),
      idleLabel: 'Payment',
    },
    ...(after && owed
      ? [{ ...money('owed', `Owed after payment ${format.count(after)}`, owed), idleLabel: 'Still owed' }]
      : []),
    ...(settlement ? [money('ruleOf78', 'By the Rule of 78', settlement.owed)] : []),
    { ...money('totalInterest', 'Total interest', paid.totalInterest), tone: 'interest' },
    money('totalPaid', 'Total paid', paid.totalPaid),
    { name: 'paymentCount', label: 'Payments', kind: 'count', value: new Decimal(paid.paymentCount) },
    money('finalPayment', 'Last payment', paid.finalPayment),
    { name: 'flatRate', label: 'Flat rate', ...fineRate(cost.flatRate, 2) },
    { name: 'apr', label: 'APR (US)', ...fineRate(cost.apr, 3) },
    { name: 'effectiveApr', label: 'Effective APR', ...fineRate(cost.effectiveApr, 3) },
  ];
}

function rateWords({ rate, rateType, compounding, paymentsPerYear, paid }: Solved, format: Format): string {
  if (rateType === 'flat') return `a flat rate of ${format.rate(rate)} a year`;
  if (rateType === 'effective') return `an effective APR of ${format.rate(rate)}`;
  return quoted(
    rate,
    compounding !== 'continuous' && compounding.eq(paymentsPerYear) ? paid.paymentsPerYear : compounding,
    format,
  );
}

export function describe(solved: Solved, format: Format): string {
  const { principal, extra, paid, plan, changes, start, convention } = solved;
  const { payment, finalPayment, paymentCount, paymentsPerYear, dates } = paid;
  const changed = paid.levels.length > 1 || changes.some((change) => change.extra || change.lump?.gt(0));
  const days =
    start && dates
      ? ` Interest counts days on ${CONVENTION_NAMES[convention]}, and the loan ends on ${dateName(readDate(dates.at(-1) ?? start, 'start'))}.`
      : '';
  const time = solved.firstPayment
    ? format.span(paymentCount, 'payment')
    : timeToPay(paymentCount, paymentsPerYear, format);
  const outcome = `repays ${format.sum(principal)} ${solved.firstPayment && paymentCount === 1 ? '' : `in ${time} `}at ${rateWords(solved, format)}.${days}`;
  if (paymentCount === 1) return `One payment of ${format.money(finalPayment)} ${outcome}`;
  const besides = [
    extra.gt(0) && `plus ${format.sum(extra)} extra${plan === 'agreed' ? '' : ' split over two payments'}`,
    changed && 'changing as listed',
    // The last payment is usually within a few coins of the rest, or below them.
    finalPayment.gt((paid.levels.at(-1)?.payment ?? payment).plus(extra).times(1.5)) &&
      `with a last payment of ${format.money(finalPayment)}`,
  ].filter(Boolean);
  return `${[`${format.money(payment)} ${eachPeriod(paymentsPerYear, format.number)}`, ...besides].join(', ')}${besides.length ? ',' : ''} ${outcome}`;
}

function overpayingRemark(
  { agreed, paid, extra, paymentsPerYear, plan, changes, rateType }: Solved,
  format: Format,
): string {
  const fortnightly = plan !== 'agreed';
  if (agreed.paymentCount === 1 && !fortnightly)
    return 'One payment clears this loan, so there is nothing extra to pay.';
  const fewer =
    agreed.paymentCount - (fortnightly ? Math.round((paid.paymentCount * 12) / 26) : paid.paymentCount);
  const saved = agreed.totalInterest.minus(paid.totalInterest);
  const sooner =
    fewer > 0 && `finish ${fortnightly ? 'about ' : ''}${timeToPay(fewer, paymentsPerYear, format)} sooner`;
  const effect = saved.lt(0)
    ? `pay ${format.money(saved.neg())} more in all${agreed.totalInterest.lt(0) ? ', since a negative rate has less debt to shrink' : ''}`
    : `save ${saved.isZero() ? 'no' : `${format.money(saved)} of`} interest`;
  const caveat =
    rateType === 'flat'
      ? ' That is at the loan’s true rate: a flat-rate lender may give back less, or nothing.'
      : '';
  if (fortnightly || changes.length) {
    const how = fortnightly
      ? `The monthly payment is ${format.money(agreed.payment)}, and 26 halves make 13 of those a year. So`
      : 'By paying extra,';
    return `${how} you ${sooner ? `${sooner}, and ` : ''}${effect}.${caveat}`;
  }
  const pay =
    paid.paymentCount === 1
      ? `make one payment of ${format.money(paid.finalPayment)}`
      : `pay ${format.money(paid.payment.plus(extra))} each time but the last`;
  return `With ${format.sum(extra)} extra you ${pay}${sooner ? `, ${sooner},` : ''} and ${effect}.${caveat}`;
}

const MOST_LEVELS_NAMED = 3;

function newPayments({ paid }: Solved, format: Format): string {
  const later = paid.levels.slice(1).filter(({ period }) => period <= paid.paymentCount);
  const named = later
    .slice(0, MOST_LEVELS_NAMED)
    .map(
      ({ period, payment }) =>
        `From payment ${format.count(period)} on, the payment is ${format.money(payment)}.`,
    );
  return [...named, ...(later.length > MOST_LEVELS_NAMED ? ['The table has the rest.'] : [])].join(' ');
}

/** Books multiply the rounded payment by the number of payments, and never adjust the last. */
function textbookRemark(
  { agreed, paid, periods, balloon, principal, start }: Solved,
  format: Format,
): string | false {
  const total = agreed.payment.times(periods).plus(balloon);
  const plain =
    paid === agreed &&
    agreed.levels.length === 1 &&
    !start &&
    !agreed.interestOnly &&
    periods.eq(agreed.paymentCount);
  return (
    plain &&
    !total.eq(agreed.totalPaid) &&
    `A textbook’s total, payment × ${format.count(periods)}${balloon.isZero() ? '' : ' + balloon'}, is ${format.money(total)}${total.gt(principal) ? `, with ${format.money(total.minus(principal))} of interest` : ''}. A lender adjusts the last payment.`
  );
}

function settlementRemark({ settlement, owed }: Solved, format: Format): string | undefined {
  if (!settlement || !owed) return undefined;
  const gap = settlement.owed.minus(owed);
  const against =
    format.money(settlement.owed) === format.money(owed)
      ? 'the same'
      : `${format.money(gap.abs())} ${gap.gt(0) ? 'more' : 'less'}`;
  return `To settle then, the actuarial balance is ${format.money(owed)}: interest at the true rate, on what you owed. The Rule of 78 asks ${against}. A lender may add a fee.`;
}

export function remarks(solved: Solved, format: Format): Note[] {
  const { agreed, paid, periods, upfrontFee, cost, balloon, rateType } = solved;
  return notesOf([
    paid !== agreed && overpayingRemark(solved, format),
    newPayments(solved, format) || false,
    paid.levels.length > 1 &&
      solved.plan !== 'agreed' &&
      'Changes are counted in months, and each new payment is half of the agreed monthly one.',
    rateType === 'effective' &&
      Boolean(solved.start) &&
      'The APRs shown count every month as equal, so they can differ a little from a rate charged on real days.',
    settlementRemark(solved, format),
    rateType === 'flat' &&
      cost.flatRate.gt(0) &&
      periods.gt(1) &&
      balloon.lt(solved.principal) &&
      'A flat rate charges for the whole loan all the way, though you owe less and less. Compare offers by their APR.',
    upfrontFee.gt(0) &&
      `The fee is withheld, so you get ${format.sum(cost.amountFinanced)}. The APR counts it, on the agreed ${plural('payment', agreed.paymentCount)}.`,
    paid.interestOnly &&
      balloon.isZero() &&
      `Once rounded, each payment ${paid.payment.isZero() ? 'is nothing' : 'covers only the interest'}, so the last one repays the whole loan. Use fewer payments, or pay extra.`,
    periods.gt(agreed.paymentCount) && 'Rounding to whole coins clears this loan early.',
    textbookRemark(solved, format),
  ]);
}
