import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/lift-or-stretch.ts';
import type { Numeric } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { GuessLine, Ruler, Tile, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Blocks, Label, Line } from '../marks.tsx';
import { Pieces } from '../Pieces.tsx';
import { type Handle, type Switch, view } from '../view.ts';

const HALF = 15;
const MOST = 19_000;
const y = scale([0, MOST], [286, 42]);
const STRIP = y(0) + 28;
/** Year 15 ends the first half and starts the second, so each half has a side of its own. */
const [before, after] = [scale([0, HALF], [13, 133]), scale([0, HALF], [177, 297])];
const AT_REST = { lift: '0', stretch: '1' };

const bar = (at: number, from: Numeric, to: Numeric): [Point, Point] => [
  [at - 11, at + 11],
  [y(from), y(Math.min(Number(to), MOST + 600))],
];

export default view(
  model,
  (
    { account, move, lift, stretch, balances, copy, fits, stretches, years, rates, yearly, twin },
    { format, guess },
  ) => {
    const lifts = move === 'lift';
    const balance = (year: number): number => Number(balances[year]);
    const [middle, end] = [balance(HALF), balance(HALF * 2)];
    const tone = lifts ? 'interest' : 'rate';
    const strip = scale([0, HALF], [before(twin), after(twin)]);
    const slide: Handle = {
      field: 'twin',
      stops: years,
      words: `From year ${twin} to year ${twin + HALF}`,
      axis: 'x',
      place: (year) => [(before(year) + after(year)) / 2, STRIP + 38],
      object: [strip(HALF / 2), STRIP + 10],
      text: `${HALF} ${lifts ? 'steps of +' : 'tiles of ×'}${format.number(yearly)}`,
      tone,
    };
    const choice = (field: string, text: string, at: Point, pressed: boolean): Switch => ({
      text,
      at,
      width: 100,
      sets: { ...AT_REST, [field]: text.toLowerCase() },
      pressed,
    });
    return {
      height: 416,
      picture: (
        <>
          <Blocks boxes={years.map((year) => bar(before(year), 0, balance(year)))} tone="principal" />
          {lifts && (
            <Blocks
              boxes={years.map((year) => bar(after(year), 0, lift))}
              tone={tone}
              look="soft"
              part="by"
            />
          )}
          {years.map((year) => (
            <Pieces
              x={[after(year) - 11, after(year) + 11]}
              y={y}
              from={lifts ? lift : 0}
              to={Math.min(Number(copy[year]), MOST + 600)}
              each={balance(year)}
              tone="principal"
              part={year === HALF ? 'right' : year ? undefined : 'left'}
            />
          ))}
          <Line
            through={years
              .map((year) => `M${after(year) - 11} ${y(0)}V${y(balance(HALF + year))}h22V${y(0)}`)
              .join('')}
            tone="total"
            look={fits ? 'thin' : 'dashed'}
          />
          <Label at={[before(HALF) + 11, y(middle) - 9]} anchor="end" tone="total" strong>
            {format.money(middle, 0)}
          </Label>
          <Label
            at={account === 'simple' ? [after(HALF) + 5, y(end) - 9] : [after(HALF) - 14, y(end) + 6]}
            anchor="end"
            tone="total"
            strong
          >
            {format.money(end, 0)}
          </Label>
          {account === 'compound' && guess !== undefined && (
            <GuessLine value={guess} most={17_500} y={y} to={after(HALF) + 11} write={format.sum} />
          )}
          <Ruler x={before} y={y(0)} marks={years} tone="periods" write={yearMark} />
          <Ruler x={after} y={y(0)} marks={years} tone="periods" write={(year) => String(HALF + year)} />
          {fits ? (
            <>
              <Blocks
                boxes={counting(1, HALF).map((year): [Point, Point] => [
                  [strip(year - 1), strip(year)],
                  [STRIP, STRIP + 20],
                ])}
                tone={tone}
                part="by"
              />
              <Blocks
                boxes={[0, HALF].map((later) => bar(strip(later), 0, balance(twin + later)))}
                tone={tone}
                part="by"
              />
            </>
          ) : (
            [before, after].map((side, half) => (
              <Tile x={[side(0) - 11, side(HALF) + 11]} y={STRIP} tone="muted">
                {['The first half', 'Its copy'][half]}
              </Tile>
            ))
          )}
        </>
      ),
      handles: [
        {
          field: move,
          label: 'Top of the copy',
          stops: lifts ? undefined : stretches.filter((by) => by * middle <= MOST),
          words: lifts ? `Lifted by ${format.sum(lift)}` : `Stretched to ${format.number(stretch)} times`,
          axis: 'y',
          place: (by) => [333, y(lifts ? middle + by : middle * by)],
          object: [after(HALF), y(copy[HALF] ?? 0)],
          tone,
          part: 'by',
        },
        ...(fits ? [slide] : []),
      ],
      switches: [
        { ...choice('move', 'Lift', [126, 396], lifts), tone: 'interest' },
        { ...choice('move', 'Stretch', [234, 396], !lifts), tone: 'rate' },
        {
          ...choice('account', 'Compound', [62, 20], account === 'compound'),
          text: `Compound, ${format.rate(rates.compound)}`,
          width: 122,
        },
        {
          ...choice('account', 'Simple', [179, 20], account === 'simple'),
          text: `Simple, ${format.rate(rates.simple)}`,
        },
      ],
    };
  },
);
