import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/second-year.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 15], [36, 342]);
const y = scale([0, 1], [246, 114]);
const RATES = [10, 20, 30, 40, 50];

export default view(
  model,
  ({ principal, rate, multiplier, interest, own, all, count, again, corner }, { format }) => {
    const top = y(multiplier);
    const columns = (first: number, last: number, heights: Point): [Point, Point][] =>
      counting(first, last).map((column) => [[x(column - 1), x(column)], heights]);
    const [body, cap]: [Point, Point] = [
      [y(0), y(1)],
      [y(1), top],
    ];
    const sum = (first: number, last: number, level: number, value: Decimal, reversed = false) => (
      <Label
        at={[x((first + last) / 2), level]}
        tone="total"
        reversed={reversed}
        bare
        strong
        small={last - first < 3}
      >
        {last - first < 2 ? format.number(value) : format.sum(value)}
      </Label>
    );
    const times = `×${format.number(multiplier)}`;
    return {
      height: 312,
      picture: (
        <>
          <Blocks boxes={columns(1, own, body)} tone="principal" look="soft" part="start" />
          <Blocks boxes={columns(own + 1, all, body)} tone="interest" look="soft" part="first" />
          <Blocks boxes={columns(1, Math.min(count, own), cap)} tone="interest" part="again" />
          <Blocks boxes={columns(own + 1, count, cap)} tone="interest-on-interest" part="corner" />
          <Blocks boxes={columns(count + 1, all, cap)} look="ghost" />
          <path
            d={counting(1, all - own - 1)
              .map((tenth) => `M${x(0)} ${y(1 + tenth / 10)}H${x(count)}`)
              .join('')}
            stroke="var(--paper)"
            stroke-opacity="0.35"
          />
          {sum(0, own, y(0.5), principal)}
          {sum(own, all, y(0.5), interest)}
          <Label at={[x(own / 2), y(0.5) - 17]} tone="total" bare>
            Principal
          </Label>
          <g transform={`translate(${x(all) + 10} ${y(0.5)}) rotate(-90)`}>
            <Label at={[0, 0]} tone="interest" small>
              Year 1’s interest
            </Label>
          </g>
          {count >= own && sum(0, own, (y(1) + top) / 2, again, true)}
          {count > own && sum(own, count, (y(1) + top) / 2, corner, true)}
          <Bracket from={[x(0), y(0) + 9]} to={[x(all), y(0) + 9]} tick={-5} tone="rate" part="wide" />
          <Label at={[x(all / 2), y(0) + 21]} tone="rate" strong part="wide">
            Year 1: {times}
          </Label>
          <Bracket from={[x(0) - 9, y(0)]} to={[x(0) - 9, top]} tone="rate" part="tall" />
          <g transform={`translate(${x(0) - 22} ${(y(0) + top) / 2}) rotate(-90)`}>
            <Label at={[0, 0]} tone="rate" strong part="tall">
              Year 2: {count === all ? times : '?'}
            </Label>
          </g>
          <Rail across={[x(3), x(14)]} y={292} tone="rate">
            Rate
          </Rail>
        </>
      ),
      handles: [
        {
          field: 'paid',
          value: count,
          range: [0, all, 1],
          words: `${count} of ${all} paid`,
          axis: 'x',
          place: (paid) => [x(paid), top - 19],
          tone: 'total',
        },
        {
          field: 'rate',
          stops: RATES,
          sets: (percent) => ({
            rate: String(percent),
            paid: String(count === all ? own + percent / 10 : count),
          }),
          words: format.rate(rate),
          text: format.rate(rate),
          axis: 'x',
          place: (percent) => [x(3 + ((percent - 10) * 11) / 40), 292],
          tone: 'rate',
        },
      ],
    };
  },
);
