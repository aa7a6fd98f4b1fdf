import { choiceField, frequencyField } from '../declaration/choice-fields.ts';
import { dateField } from '../declaration/date-fields.ts';
import { declare } from '../declaration/declaration.ts';
import { type Field, type Inputs, optional } from '../declaration/field.ts';
import { moneyField, timeField } from '../declaration/number-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { MAX_YEARS } from '../finance/arguments.ts';
import { ZERO } from '../finance/decimal.ts';
import { FinanceError } from '../finance/errors.ts';
import { type Observed, explainFigure } from '../finance/reconcile.ts';
import { paymentCount } from '../finance/reconcile/loan-methods.ts';
import { listedRows } from '../worked/table.ts';
import { type Answer, FIGURE_LABELS, spreadChart } from './reconcile/spread.ts';
import { usualFigures } from './reconcile/usual.ts';
import { verdict } from './reconcile/verdict.ts';

const isLoan = ({ figure }: Inputs): boolean => figure === 'payment';

/** Keeps the places typed: 2253.60 says more than 2253.6. */
function observedField(): Field<Observed> {
  const field = moneyField({
    label: 'The figure that you were given',
    fallback: '2253.60',
    help: 'Type every digit. Zeros at the end count.',
  });
  return {
    ...field,
    read(link) {
      const reading = field.read(link);
      if ('error' in reading) return reading;
      const places = /\.(\d*)$/.exec(link)?.[1]?.length ?? reading.value.decimalPlaces();
      return places > 12 ? { error: 'Give at most 12 decimal places.' } : { value: { ...reading, places } };
    },
  };
}

export default declare({
  id: 'reconcile',
  title: 'Why is my number different?',
  fields: {
    principal: optional(
      moneyField({
        label: (inputs) => (isLoan(inputs) ? 'Loan' : 'Starting amount, or loan'),
        tone: 'principal',
      }),
      ZERO,
    ),
    rate: rateField({ label: 'Rate a year', fallback: '12', yearly: true, half: true }),
    years: timeField({ label: 'Time', fallback: '1', unit: 'year', max: MAX_YEARS, half: true }),
    deposit: optional(
      moneyField({
        label: 'Each deposit',
        tone: 'deposits',
        half: true,
        more: true,
        when: (inputs) => !isLoan(inputs),
      }),
      ZERO,
    ),
    depositsPerYear: frequencyField({
      label: (inputs) => (isLoan(inputs) ? 'Payments made' : 'Deposit made'),
      fallback: '12',
      half: true,
      more: true,
    }),
    observed: observedField(),
    figure: choiceField(
      { label: 'That figure is', more: true },
      {
        any: 'Not sure: try them all',
        balance: 'The final balance',
        interest: 'The interest',
        payment: 'A loan payment',
      },
    ),
    tax: optional(
      rateField({
        label: 'Tax on interest',
        min: 0,
        max: 99,
        more: true,
        half: true,
        when: (inputs) => !isLoan(inputs),
      }),
    ),
    start: optional(dateField({ label: 'Start date', more: true, half: true })),
  },
  example: { principal: '2000', rate: '12', years: '1', observed: '2253.60' },

  work({ observed, figure, ...stated }, { format }) {
    const problem = { ...stated, decimals: format.currency.decimals };
    const refuse = (field: string, message: string): never => {
      throw new FinanceError('no-solution', field, message);
    };
    if (stated.principal.isZero() && stated.deposit.isZero())
      refuse(
        'principal',
        figure === 'payment'
          ? 'There is no loan. Type its amount.'
          : 'There is no money to grow. Type a starting amount or a deposit.',
      );
    if (figure === 'payment' && !paymentCount(problem))
      refuse(
        'years',
        'A loan needs a whole number of payments, up to 10,000. Change the time, or how often they are made.',
      );
    const found = explainFigure(problem, observed, figure === 'any' ? undefined : figure);
    const [best] = found.workings;
    const label =
      best?.figure === 'payment' && best.method.total
        ? `Total ${best.method.total}`
        : FIGURE_LABELS[found.figure];
    let answers: Answer[] | undefined;
    const usual = (): Answer[] => (answers ??= usualFigures(problem, found));
    return {
      ...verdict(found, { problem, observed, format }),
      chart: () => ({
        ...spreadChart(usual(), format, label),
        rule: { at: observed.value.toNumber(), label: 'Your figure' },
      }),
      tables: () => [
        {
          caption: 'What the usual conventions give',
          columns: [
            { label: 'Convention' },
            { label, kind: 'money' },
            { label: 'Against your figure', kind: 'money' },
          ],
          ...listedRows(usual().map(({ label, amount }) => [label, amount, amount.minus(observed.value)])),
        },
      ],
    };
  },
});
