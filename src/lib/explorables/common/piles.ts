import { choiceField } from '../../declaration/choice-fields.ts';
import { plainField } from '../../declaration/number-fields.ts';
import { Decimal, ONE, snap } from '../../finance/decimal.ts';
import { type Caps, pushCaps } from './caps.ts';
import { type Explorable, explorable } from './explorable.ts';
import { digits, equals, live, sign, tex, upTo } from './formula.ts';

interface Run {
  id: string;
  /** The rate that it opens on, in percent. */
  percent: '25' | '20';
  /** The bars at a rate, tallest first. */
  barsAt(rate: Decimal): readonly Decimal[];
}

export interface Piles extends Pick<Caps, 'bars' | 'caps' | 'pile'> {
  percent: string;
  /** How many each bar holds, and how many of those have been dealt. */
  slices: number;
  count: number;
}

const multiplied = tex`${live('count')} \times ${live('pile', 'interest')} ${sign('equals')} ${live('moved', 'deposits')}`;

/** A row of bars, dealt out a slice at a time into piles as tall as the pile of their caps. */
export const slicedPiles = ({
  id,
  percent: fallback,
  barsAt,
}: Run): Explorable<Explorable['fields'], Piles> =>
  explorable({
    id,
    title: 'From the interest to the total',
    prompt: 'Drag to the right. Each step takes one slice from every bar, and makes a pile of them.',
    fields: {
      piles: plainField({ label: 'Piles made', fallback: '0', whole: true, max: 7, slider: [0, 7, 1] }),
      rate: choiceField({ label: 'Rate a year', fallback }, { '25': '25%', '20': '20%', '15': '15%' }),
    },
    formulas: {
      waiting: [tex`{?} \times ${live('pile', 'interest')} = \text{all the bars}`],
      piling: [multiplied],
      done: [
        multiplied,
        tex`${live('pile', 'interest')} \div ${live('rate', 'rate')} ${sign('equals')} ${live('moved', 'deposits')}`,
      ],
    },

    show({ piles, rate: percent }, { format }) {
      const rate = new Decimal(percent).div(100);
      const all = ONE.div(rate);
      const bars = barsAt(rate);
      const { caps, pile } = pushCaps(bars, rate, new Decimal(bars.length));
      const count = Decimal.min(piles, all);
      const [moved, done] = [pile.times(count), count.eq(all)];
      // The reader multiplies the rounded pile, so cents would not match.
      const written = equals(2, pile) === '=' ? digits(snap(moved), format) : format.number(moved, 0);
      return {
        scene: { bars, caps, pile, percent, slices: all.toNumber(), count: count.toNumber() },
        results: [{ name: 'amount', label: 'In the piles', kind: 'money', value: moved }],
        sentence: done
          ? `The bars are used up. The number of piles is how often ${format.rate(rate)} fits into 100%, which is 1 ÷ ${format.number(rate)}.`
          : count.isZero()
            ? `Each whole slice is ${format.rate(rate)} of its bar, so it matches one of the caps.`
            : `Each new pile is as tall as the pile of caps. So far you have used ${format.rate(rate.times(count))} of every bar.`,
        formula: done ? 'done' : count.gt(0) ? 'piling' : 'waiting',
        slots: {
          count: upTo(3, count, format),
          pile: digits(pile, format),
          equals: equals(2, pile, count),
          moved: written,
          rate: format.number(rate),
        },
        goal: { text: 'use up the bars', met: done },
      };
    },
  });
