import { choiceField } from '../declaration/choice-fields.ts';
import { rateField } from '../declaration/rate-field.ts';
import { Decimal, ONE } from '../finance/decimal.ts';
import { explorable } from './common/explorable.ts';
import { live, tex } from './common/formula.ts';
import { yearEnds } from './common/year-ends.ts';

const YEARS = 10;

export default explorable({
  id: 'growth-and-decay',
  title: 'Growth and decay, on two scales',
  prompt: 'Switch between the two scales, and drag the end of the rising line to change the rate.',
  fields: {
    rate: rateField({ label: 'Rise or fall each year', fallback: '20', min: 0, max: 90, slider: [5, 23, 1] }),
    scale: choiceField({ label: 'Scale' }, { linear: 'Ordinary scale', log: 'Log scale' }),
  },
  formulas: {
    main: [
      tex`${live('up', 'rate')}^{${live('count', 'periods')}} \approx ${live('growth', 'interest')}`,
      tex`${live('down', 'rate')}^{${live('count', 'periods')}} \approx ${live('decay', 'loss')}`,
    ],
  },

  show({ rate, scale }, { format }) {
    const factors = (change: Decimal): Decimal[] => yearEnds(1, change, YEARS).map(({ factor }) => factor);
    const [rising, falling] = [factors(rate), factors(rate.neg())];
    const [growth = ONE, decay = ONE] = [rising[YEARS], falling[YEARS]];
    const sentences = {
      linear: 'On an ordinary scale, equal gaps add the same amount. Both lines bend.',
      log: 'On a log scale, equal gaps multiply by the same amount. Both lines are straight.',
    };
    return {
      scene: { rate, rising, falling, log: scale === 'log' },
      results: [
        { name: 'decay', label: 'Factor after 10 falls', kind: 'factor', value: decay },
        { name: 'growth', label: 'Factor after 10 rises', kind: 'factor', value: growth },
      ],
      sentence: rate.isZero()
        ? 'At 0% nothing changes, so both lines are flat on either scale.'
        : sentences[scale],
      slots: {
        up: format.number(rising[1] ?? ONE),
        down: format.number(falling[1] ?? ONE),
        count: String(YEARS),
        growth: format.factor(growth),
        decay: format.factor(decay),
      },
    };
  },
});
