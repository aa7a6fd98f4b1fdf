import { choiceField } from '../declaration/choice-fields.ts';
import { timeField } from '../declaration/number-fields.ts';
import { Decimal, ONE } from '../finance/decimal.ts';
import { CAR, carValues, KEEPS, shareAfter } from './common/car.ts';
import { explorable } from './common/explorable.ts';
import { live, part, slot, tex, upTo } from './common/formula.ts';

const YEARS = 4;
const values = carValues(YEARS);

export default explorable({
  id: 'finer-steps',
  title: 'A power that is not a whole number',
  prompt: 'Cut the years into smaller steps, and pull the time along until half of the value is left.',
  fields: {
    cuts: choiceField({ label: 'Steps in a year', fallback: '2' }, { '1': '1', '2': '2', '10': '10' }),
    time: timeField({
      label: 'Time',
      unit: 'year',
      fallback: '1.5',
      min: 1,
      max: YEARS,
      slider: [1, YEARS, 0.1],
    }),
  },
  formulas: {
    whole: [tex`${live('multiplier', 'rate')}^{${live('time', 'periods')}} = ${live('share')}`],
    parts: [
      tex`${live('multiplier', 'rate')}^{${live('time', 'periods')}} \approx ${part('multiplier', 'rate', tex`${slot('multiplier')}^{${slot('years')}}`)} \times ${part('piece', 'second', tex`${slot('piece')}^{${slot('pieces')}}`)}`,
      tex`\approx ${live('share')}`,
    ],
  },

  show({ cuts: chosen, time: given }, { format }) {
    const cuts = Number(chosen);
    const steps = given.times(cuts).floor().toNumber();
    const [years, pieces] = [Math.floor(steps / cuts), steps % cuts];
    const time = new Decimal(steps).div(cuts);
    const [share, piece] = [shareAfter(time), shareAfter(ONE.div(cuts))];
    const amount = share.times(CAR.price);
    const [each, name] = [format.number(piece, 4), cuts === 2 ? 'half' : 'tenth'];
    return {
      scene: { values, cuts, steps, years, pieces, time, amount, piece, multiplier: KEEPS },
      results: [{ name: 'amount', label: 'Value', kind: 'money', value: amount }],
      sentence: pieces
        ? `A power of ${format.number(time)} is ${format.span(years, 'whole tile')} and ${cuts === 2 ? 'a half' : format.span(pieces, name)}. Each ${name} is ×${each}, as ${cuts} of them make about 0.8.`
        : `A power of ${years} is ${format.span(years, 'whole tile')}.`,
      formula: pieces ? 'parts' : 'whole',
      slots: {
        multiplier: format.number(KEEPS),
        time: format.number(time),
        years: String(years),
        piece: each,
        pieces: String(pieces),
        share: upTo(pieces ? 3 : 4, share, format),
      },
      goal: {
        text: `get within ${format.sum(100)} of half the price`,
        met: share.minus(0.5).abs().lt(0.005),
      },
    };
  },
});
