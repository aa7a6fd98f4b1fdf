import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/lift-or-stretch.ts';
import type { Numeric } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { type Switch, view } from '../view.ts';

const HALF = 15;
const x = scale([0, 30], [14, 306]);
const MOST = 19_000;
const y = scale([0, MOST], [304, 20]);
const AT_REST = { lift: '0', stretch: '1' };

const bar = (year: number, from: Numeric, to: Numeric): [Point, Point] => [
  [x(year) - 4.4, x(year) + 4.4],
  [y(from), y(Math.min(Number(to), MOST + 600))],
];

export default view(
  model,
  ({ account, move, lift, stretch, balances, given, copy, fits, stretches }, { format }) => {
    const lifts = move === 'lift';
    const [middle, end] = [Number(balances[HALF]), Number(balances[HALF * 2])];
    const tone = lifts ? 'interest' : 'rate';
    const choice = (field: string, text: string, at: Point, pressed: boolean): Switch => ({
      text,
      at,
      width: 92,
      sets: { ...AT_REST, [field]: text.toLowerCase() },
      pressed,
    });
    return {
      height: 406,
      picture: (
        <>
          <Blocks
            boxes={given.slice(0, HALF).map((height, year) => bar(year, 0, height))}
            tone="principal"
            look="soft"
          />
          {lifts && (
            <Blocks
              boxes={copy.map((_, year) => bar(HALF + year, 0, lift))}
              tone={tone}
              look="soft"
              part="by"
            />
          )}
          <Blocks
            boxes={copy.map((height, year) => bar(HALF + year, lifts ? lift : 0, height))}
            tone="principal"
            part="left right"
          />
          {!lifts && (
            <Blocks
              boxes={copy.map((height, year) => bar(HALF + year, given[year] ?? 0, height))}
              tone={tone}
              part="by"
            />
          )}
          <Line
            through={balances.map((value, year) => [x(year), y(value)])}
            tone="total"
            look={fits ? 'curve' : 'dashed-curve'}
          />
          <Label at={[x(HALF) - 10, y(middle) - 8]} anchor="end" tone="total" strong>
            {format.sum(middle)}
          </Label>
          <Label at={[x(30) + 4, y(MOST) - 12]} anchor="end" tone="total" strong>
            {format.sum(end)}
          </Label>
          <Ruler x={x} y={y(0)} marks={[0, 5, 10, 15, 20, 25, 30]} tone="periods" write={yearMark} />
          {[0, HALF].map((from) => (
            <>
              <Blocks
                boxes={counting(from, from + HALF - 1).map((year) => [
                  [x(year), x(year + 1)],
                  [329, 341],
                ])}
                tone={account === 'simple' ? 'interest' : 'rate'}
                look={from ? 'solid' : 'soft'}
              />
              <Label at={[x(from + HALF / 2), 351]} tone={account === 'simple' ? 'interest' : 'rate'} small>
                {HALF} {account === 'simple' ? 'equal steps' : 'equal tiles'}
              </Label>
            </>
          ))}
        </>
      ),
      handles: [
        {
          field: move,
          label: 'Top of the copy',
          range: [0, Math.floor((MOST - middle) / 500) * 500, 250],
          stops: lifts ? undefined : stretches.filter((by) => by * middle <= MOST),
          words: lifts ? `Lifted by ${format.sum(lift)}` : `Stretched to ${format.number(stretch)} times`,
          text: lifts ? '+' : '×',
          axis: 'y',
          place: (by) => [336, y(lifts ? middle + by : middle * by)],
          object: [x(28), y(copy[HALF - 2] ?? 0)],
          tone,
          part: 'by',
        },
      ],
      switches: [
        { ...choice('move', 'Lift', [48, 24], lifts), tone: 'interest' },
        { ...choice('move', 'Stretch', [146, 24], !lifts), tone: 'rate' },
        {
          ...choice('account', 'Compound', [92, 384], account === 'compound'),
          text: 'Compound, 10%',
          width: 160,
        },
        { ...choice('account', 'Simple', [268, 384], account === 'simple'), text: 'Simple, 50%', width: 160 },
      ],
    };
  },
);
