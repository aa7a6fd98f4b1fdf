import { choiceField, frequencyField, periodName } from '../declaration/choice-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { dateField } from '../declaration/date-fields.ts';
import { type Inputs, optional } from '../declaration/field.ts';
import { moneyField, plainField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { ZERO } from '../finance/decimal.ts';
import { MAX_PAYMENTS } from '../finance/ledger.ts';
import { balancePoints } from './common/ledger-table.ts';
import { CONTINUOUS } from './common/words.ts';
import { CONVENTION_NAMES } from './day-count/conventions.ts';
import { describe, remarks, results } from './loan/answer.ts';
import { changeRows } from './loan/changes.ts';
import { paymentsChart, scheduleTables } from './loan/over-time.ts';
import { solve } from './loan/solved.ts';
import { spreadsheet } from './loan/spreadsheet.ts';
import { loanSteps } from './loan/steps.ts';

const SOONER = 'Paying it off sooner';
const COSTS = 'Other costs';
const COUNTING = 'How interest is counted';

const isDated = ({ start }: Inputs): boolean => Boolean(start);

export default declare({
  id: 'loan',
  title: 'Loan',
  compares: true,
  fields: {
    principal: moneyField({ label: 'Loan', fallback: '10000', above: 0, tone: 'principal' }),
    rate: rateField({ label: 'Rate a year', fallback: '6', slider: [0, 20, 0.125], yearly: true }),
    rateType: choiceField(
      { label: 'That rate is' },
      { nominal: 'The usual interest rate', effective: 'A UK or EU APR', flat: 'A flat rate' },
    ),
    periods: timeField({
      label: 'Number of payments',
      fallback: '60',
      unit: ({ paymentsPerYear }) => periodName(paymentsPerYear),
      perYear: ({ paymentsPerYear }) => paymentsPerYear,
      whole: true,
      min: 1,
      max: MAX_PAYMENTS,
      slider: [12, 360, 12],
    }),
    extra: optional(moneyField({ label: 'Extra each payment', more: SOONER }), ZERO),
    upfrontFee: optional(moneyField({ label: 'Upfront fee', more: COSTS }), ZERO),
    paymentsPerYear: frequencyField({ label: 'Payments made', fallback: '12', more: COUNTING }),
    compounding: frequencyField(
      {
        label: 'Interest compounded',
        more: COUNTING,
        help: 'Canadian fixed-rate mortgages compound half-yearly.',
        when: ({ rateType }) => rateType === 'nominal',
      },
      { '': 'With each payment', ...CONTINUOUS },
    ),
    plan: choiceField(
      { label: 'You pay', more: SOONER, when: ({ paymentsPerYear }) => Number(paymentsPerYear) === 12 },
      { agreed: 'Each month, as agreed', 'half-fortnightly': 'Half of that each fortnight' },
    ),
    balloon: optional(moneyField({ label: 'Balloon, with the last payment', more: COSTS }), ZERO),
    after: optional(
      plainField({
        label: 'Show what is owed after payment',
        whole: true,
        min: 0,
        max: MAX_PAYMENTS,
        more: SOONER,
      }),
    ),
    changes: { ...changeRows, more: SOONER },
    start: optional(
      dateField({
        label: 'Date of the loan',
        help: 'With a date, interest counts real days.',
        more: COUNTING,
      }),
    ),
    firstPayment: optional(dateField({ label: 'First payment', more: COUNTING, half: true, when: isDated })),
    convention: choiceField(
      { label: 'Day count', more: COUNTING, half: true, when: isDated },
      CONVENTION_NAMES,
    ),
  },
  example: { principal: '250000', rate: '6', periods: '300' },
  blame: { annualRate: 'rate' },

  work(values, { format }) {
    const solved = solve(values, format.currency.decimals);
    const { paid } = solved;
    return {
      results: results(solved, format),
      sentence: describe(solved, format),
      notes: remarks(solved, format),
      spreadsheet: spreadsheet(solved, format),
      steps: () => loanSteps(solved, format),
      chart: () => paymentsChart(solved, format),
      tables: () => scheduleTables(solved),
      path: () => ({
        x: 'Years',
        y: 'Still owed',
        kind: 'money',
        points: balancePoints(paid, paid.paymentsPerYear.toNumber()),
      }),
    };
  },
});
