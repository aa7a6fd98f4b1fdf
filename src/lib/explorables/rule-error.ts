import { rateField } from '../declaration/rate-field.ts';
import type { Decimal } from '../finance/decimal.ts';
import { doublingTime } from '../finance/doubling.ts';
import { remembered } from '../finance/remembered.ts';
import { logReturn } from '../finance/rates.ts';
import { explorable } from './common/explorable.ts';
import { equals, live, sign, slot, tex, upTo } from './common/formula.ts';

/** The rule's 72, as a distance on the tape measure. */
const RULE = 0.72;
const distanceToTwo = logReturn({ rate: 1 });
/** Logarithms are too slow to work out on each redraw. */
const doublingAt = remembered((rate: Decimal) => ({ ...doublingTime({ rate }), width: logReturn({ rate }) }));

export default explorable({
  id: 'rule-error',
  title: 'The rule of 72, beside the exact answer',
  prompt: 'Stretch the first tile to change the rate, and compare how many tiles fit in each row.',
  fields: { rate: rateField({ label: 'Rate a year', fallback: '8', min: 0.5, max: 50, slider: [1, 50, 1] }) },
  example: { rate: '18' },
  formulas: {
    main: [
      tex`\text{exact: } ${live('distance', 'second')} \div ${live('width', 'rate')} \approx ${live('years', 'periods')}`,
      tex`\text{rule: } ${live('track', 'second')} \div ${live('rate', 'rate')} = 72 \div ${slot('percent')} ${sign('equals')} ${live('estimate', 'periods')}`,
    ],
  },

  show({ rate }, { format }) {
    const { years, ruleOf72, width } = doublingAt(rate);
    const [exact, estimate] = [format.number(years, 2), upTo(2, ruleOf72.years, format)];
    const met = ruleOf72.relativeError.abs().lt(0.002);
    return {
      scene: { rate, width, distanceToTwo, track: RULE, years, estimate: ruleOf72.years },
      results: [
        { name: 'years', label: 'Exact doubling time', kind: 'time', value: years, unit: 'year' },
        { name: 'ruleOf72', label: 'Rule of 72', kind: 'time', value: ruleOf72.years, unit: 'year' },
      ],
      sentence: met
        ? `The rule’s wider tiles and its longer row cancel out. It says ${estimate} years, and the truth is ${exact}.`
        : ruleOf72.error.gt(0)
          ? `The tiles are almost alike, so the longer row holds too many. The rule says ${estimate} years, and the truth is ${exact}.`
          : `The rule’s tiles are too wide, so too few fit. It says ${estimate} years, and the truth is ${exact}.`,
      slots: {
        distance: format.number(distanceToTwo, 5),
        width: format.number(width.toSignificantDigits(5)),
        years: exact,
        track: format.number(RULE),
        rate: format.number(rate),
        percent: format.number(rate.times(100)),
        equals: equals(2, ruleOf72.years),
        estimate,
      },
      goal: { text: 'make the two counts equal', met },
    };
  },
});
