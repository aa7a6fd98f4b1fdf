import { choiceField, howOften } from '../declaration/choice-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal } from '../finance/decimal.ts';
import { convertRate } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { live, slot, tex } from './common/formula.ts';

export interface Offer {
  bank: string;
  rate: Decimal;
  times: number;
  effective: Decimal;
}

function offer(bank: string, rate: Decimal | string, times: number): Offer {
  return { bank, rate: new Decimal(rate), times, effective: convertRate({ rate, from: times, to: 1 }) };
}

const RIVALS = [offer('A', '0.062', 1), offer('B', '0.0615', 2), offer('C', '0.061', 12)];

const gain = tex`\text{D: } \left(1 + \frac{${live('rate', 'rate')}}{365}\right)^{365} - 1`;

export default explorable({
  id: 'offers',
  title: 'Four offers, ranked',
  prompt: 'Rank the banks by the effective rate. Then drag Bank D’s quote.',
  fields: {
    rank: choiceField(
      { label: 'Rank them by' },
      { rate: 'The quoted rate', effective: 'The effective rate' },
    ),
    quote: rateField({
      label: 'Bank D’s quote',
      fallback: '6',
      min: 5.98,
      max: 6.19,
      slider: [5.98, 6.19, 0.01],
    }),
  },
  formulas: {
    rate: [tex`${gain} = {?}`],
    effective: [tex`${gain} \approx ${slot('effective')}`],
  },

  show({ rank, quote }, { format }) {
    const own = offer('D', quote, 365);
    const offers = [...RIVALS, own];
    const ranked = [...offers].sort((one, other) => other[rank].comparedTo(one[rank]));
    const order = ranked.map(({ bank }) => bank).join(', ');
    const met =
      rank === 'effective' &&
      RIVALS.every(({ effective }) => effective.lt(own.effective)) &&
      RIVALS.some(({ bank, rate }) => bank === 'B' && rate.gt(quote));
    const tied = RIVALS.find(({ rate }) => rate.eq(quote));
    return {
      scene: {
        rank,
        quote,
        offers: offers.map((each) => ({ ...each, often: howOften(each.times, format.number) })),
      },
      results: [
        {
          name: 'best',
          label: rank === 'rate' ? 'Looks best' : 'Pays most',
          text: `Bank ${order.charAt(0)}`,
        },
      ],
      sentence:
        rank === 'effective'
          ? `By what a year really pays, the order is ${order}.`
          : tied
            ? `Bank A’s quote looks best. Banks ${tied.bank} and D look alike.`
            : `By the quoted rate, the order is ${order}.`,
      formula: rank,
      slots: { rate: format.number(quote), effective: format.rate(own.effective, 3) },
      goal: { text: 'top the effective ranking with D, quoting less than B', met },
    };
  },
});
