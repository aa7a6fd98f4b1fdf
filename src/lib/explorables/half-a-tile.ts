import { plainField } from '../declaration/number-fields.ts';
import { Decimal, roundTo } from '../finance/decimal.ts';
import { growSum } from '../finance/growth.ts';
import { explorable } from './common/explorable.ts';
import { bySign, counting, equals, live, part, sign, slot, tex, upTo } from './common/formula.ts';
import { stopsWith } from './common/stops.ts';

const [START, WHOLE] = [160, new Decimal('0.5')];
const END = WHOLE.times(START);
/** The root has no last digit, so the handle stops on three places of it. */
const ROOT = roundTo(WHOLE.pow(0.5), 3);
const STOPS = stopsWith(
  ROOT.toNumber(),
  counting(50, 90).map((percent) => percent / 100),
);

const twice = tex`${live('half', 'rate')} \times ${live('half', 'rate')}`;

export default explorable({
  id: 'half-a-tile',
  title: 'Half of a tile',
  prompt: 'Drag the middle bar. The second eight hours keep the same share as the first.',
  fields: {
    half: plainField({ label: 'Share kept in eight hours', fallback: '0.9', min: 0.5, max: 0.9 }),
  },
  formulas: {
    trying: [tex`${twice} ${sign('equals')} ${slot('both')}`],
    found: [
      tex`${twice} \approx ${live('whole', 'rate')}`,
      tex`\sqrt{${live('whole', 'rate')}} = ${live('whole', 'rate')}^{${part('half', 'periods', '1/2')}} \approx ${live('half', 'rate')}`,
    ],
  },

  show({ half }, { format }) {
    const { amount, factor } = growSum({ principal: START, rate: half.minus(1), periods: 2 });
    const left = roundTo(amount, 1);
    const miss = left.minus(END);
    const ends = `Keep ${format.rate(half)} twice, and ${format.number(left)} mg is left`;
    const met = miss.isZero();
    return {
      scene: { values: [START, half.times(START), left], half, whole: WHOLE, end: END, met, stops: STOPS },
      results: [{ name: 'amount', label: 'Milligrams left', kind: 'number', value: amount }],
      sentence: bySign(
        miss,
        `${ends}. That is too little.`,
        `${ends}, just as it should be.`,
        `${ends}. That is too much.`,
      ),
      formula: met ? 'found' : 'trying',
      slots: {
        half: format.number(half),
        equals: equals(4, factor),
        both: upTo(4, factor, format),
        whole: format.number(WHOLE),
      },
      goal: { text: `end on ${format.number(END)} mg`, met },
    };
  },
});
