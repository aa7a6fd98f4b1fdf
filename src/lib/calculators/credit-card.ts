import { declare } from '../declaration/declaration.ts';
import { optional } from '../declaration/field.ts';
import { moneyField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import type { CardPayoff } from '../finance/cards.ts';
import { Decimal } from '../finance/decimal.ts';
import type { Format } from '../numbers/format.ts';
import type { Line, XYChart } from '../worked/chart.ts';
import { sheet } from '../worked/spreadsheet.ts';
import { type Note, notesOf, type Result } from '../worked/worked.ts';
import { calc, line, type Step, term } from '../worked/working.ts';
import { balancePoints, ledgerTable } from './common/ledger-table.ts';
import { coinsIn } from './common/steps.ts';
import { yearsAndMonths } from './common/words.ts';
import { type Card, type Plans, plansFor } from './credit-card/plans.ts';

const timeOf = ({ months }: CardPayoff, format: Format): string =>
  yearsAndMonths(new Decimal(months).div(12), format);

function results({ fixed, minimum, missedMinimum }: Plans): [Result, ...Result[]] {
  const pair = (
    plan: CardPayoff | undefined,
    [time, cost]: [string, string],
    where: string,
  ): [Result, Result] => [
    {
      name: time,
      label: `Time to clear${where}`,
      idleLabel: time === 'months' ? 'Time to clear' : undefined,
      ...(plan ? { kind: 'count', value: new Decimal(plan.months), unit: 'month' } : { text: 'Never' }),
    },
    {
      name: cost,
      label: `Interest${where}`,
      idleLabel: time === 'months' ? 'Interest' : undefined,
      ...(plan ? { kind: 'money', value: plan.totalInterest, tone: 'interest' } : { text: 'No end' }),
    },
  ];
  const onMinimum = pair(minimum, ['minimumMonths', 'minimumInterest'], ' on the minimum');
  const caveat = missedMinimum ? ' in arrears, before penalties' : '';
  return fixed ? [...pair(fixed, ['months', 'totalInterest'], caveat), ...onMinimum] : onMinimum;
}

function steps(
  { balance, rate, minimumPercent, minimumFloor }: Card,
  { main, fixed, minimum }: Plans,
  format: Format,
): Step[] {
  const coins = coinsIn(format);
  const first = main.between(0, 1);
  const [owed, interest] = [term('money', balance, 'principal'), coins(first.interest, 'interest')];
  const asked = calc`max(${coins(minimumFloor)}, ${term('rate', minimumPercent)} * ${owed} + ${interest})`;
  const all: (Step | false | undefined)[] = [
    {
      say: 'A month’s interest is a twelfth of the yearly rate, on what you owe.',
      lines: [line('', calc`${owed} * ${term('rate', rate)} / 12`, interest)],
    },
    minimum &&
      minimum.months > 1 && {
        say: 'The first minimum is a share of the balance plus that interest, or the floor if that is more.',
        lines: [line('', asked, coins(minimum.between(0, 1).payment))],
      },
    {
      say: `Add the interest and take off the ${main.months > 1 ? (fixed ? 'fixed ' : 'minimum ') : ''}payment. That is the next month’s balance.`,
      lines: [line('', calc`${owed} + ${interest} - ${coins(first.payment)}`, coins(first.balance))],
    },
    {
      say: `${main.months > 1 ? `Repeat until nothing is owed, which takes ${format.span(main.months, 'month')}` : 'That clears the card'}. All that was paid, less the debt, is the interest.`,
      lines: [line('', calc`${coins(main.totalPaid)} - ${owed}`, coins(main.totalInterest, 'interest'))],
    },
  ];
  return all.flatMap((step) => step || []);
}

function chart({ fixed, minimum, missedMinimum }: Plans, format: Format): XYChart {
  // Without its penalties, a payment in arrears would seem to win the race.
  const unfair = missedMinimum && minimum;
  const plans = [
    { label: 'Minimum', tone: 'loss', plan: minimum },
    { label: 'Fixed payment', tone: 'first', plan: unfair ? undefined : fixed },
  ] as const;
  const drawn = plans.flatMap(({ plan, ...line }) => (plan ? { ...line, plan } : []));
  const series = drawn.map(({ label, tone, plan }): Line => ({
    label,
    tone,
    points: balancePoints(plan, 12),
  }));
  return {
    summary: drawn
      .map(({ label, plan }) => `The ${label.toLowerCase()} clears the card in ${timeOf(plan, format)}.`)
      .concat(unfair ? 'The fixed payment is in arrears, so it is not drawn.' : [])
      .join(' '),
    x: { label: 'Years', kind: 'number' },
    y: { label: 'Still owed', kind: 'money' },
    layers: [{ mark: 'lines', series }],
  };
}

function remarks(card: Card, { fixed, minimum, missedMinimum }: Plans, format: Format): Note[] {
  const { rate, minimumPercent, minimumFloor } = card;
  const floor = minimumFloor.gt(0) ? `, and at least ${format.sum(minimumFloor)}` : '';
  const saved = fixed && minimum?.totalInterest.minus(fixed.totalInterest);
  const said = [
    missedMinimum
      ? 'The figures for this payment leave out late fees and any penalty rate, so they cannot be compared with the minimum’s.'
      : saved?.gt(0) && `That saves ${format.money(saved)} against paying the minimum.`,
    `The minimum is taken as the interest plus ${format.rate(minimumPercent)} of the balance${floor}.`,
    rate.gt(0) &&
      'This is a monthly model. Most issuers work out interest daily, so a statement will differ a little.',
  ];
  return notesOf([said.filter(Boolean).join(' ')]);
}

const MINIMUM = 'The card’s minimum payment';

export default declare({
  id: 'credit-card',
  title: 'Credit card',
  fields: {
    balance: moneyField({ label: 'Balance', fallback: '3000', above: 0, tone: 'principal' }),
    rate: rateField({
      label: 'Rate a year (US APR)',
      fallback: '24',
      min: 0,
      slider: [0, 40, 0.5],
      yearly: true,
    }),
    payment: optional(moneyField({ label: 'Fixed payment each month', slider: [50, 500, 5] })),
    minimumPercent: rateField({
      label: 'Minimum share',
      fallback: '1',
      min: 0,
      max: 100,
      more: MINIMUM,
      half: true,
      help: 'Of the balance, plus interest.',
    }),
    minimumFloor: moneyField({
      label: 'Minimum floor',
      help: 'The least that it can be.',
      fallback: '25',
      more: MINIMUM,
      half: true,
    }),
  },
  example: { balance: '3000', rate: '24', payment: '120' },
  blame: { annualRate: 'rate', minimumRate: 'minimumPercent' },

  work(card, { format }) {
    const plans = plansFor(card, format);
    const { main, fixed, minimum, missedMinimum } = plans;
    const { balance, rate, payment } = card;
    const paying =
      main.months === 1
        ? `One payment of ${format.money(main.finalPayment)}`
        : `Paying ${payment ? format.sum(payment) : 'only the minimum'} each month`;
    return {
      results: results(plans),
      sentence:
        payment && missedMinimum
          ? `${format.sum(payment)} is below the first minimum of ${format.money(missedMinimum)}, so it would put the account in arrears. This is not a plan that the card allows.`
          : `${paying} clears ${format.sum(balance)} in ${timeOf(main, format)} at ${format.rate(rate)} a year, compounded monthly, with no new spending.`,
      notes: remarks(card, plans, format),
      spreadsheet: payment && {
        formula: sheet`=ROUNDUP(NPER(${rate}/12, ${payment.neg()}, ${balance}), 0)`,
        note: rate.isZero()
          ? undefined
          : 'This is an estimate. The card rounds each month’s interest and the formula does not, so the count can be a month out, or more on a very slow plan.',
      },
      steps: () => steps(card, plans, format),
      chart: () => chart(plans, format),
      tables: () => [
        ...(fixed ? [ledgerTable(fixed, 'Fixed payment', 'Month')] : []),
        ...(minimum ? [ledgerTable(minimum, 'Minimum payment', 'Month')] : []),
      ],
    };
  },
});
