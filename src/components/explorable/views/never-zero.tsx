import { digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/never-zero.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler, Tile } from '../axes.tsx';
import { path, scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 22], [22, 350]);
const y = scale([0, 8000], [276, 66]);
const LENS = { left: 150, right: 356, top: 48, bottom: 222 };
const lensX = scale([0, 2], [LENS.left + 38, LENS.right - 38]);

export default view(model, ({ values, year, inView, loses, multiplier, rate, loss }, { format }) => {
  const lensY = scale([0, Number(inView[0]) || 1], [LENS.bottom - 32, LENS.top + 38]);
  const [from, to] = [x(year) - 8, x(year + 2) + 8];
  const top = y(values[year] ?? 0) - 4;
  return {
    height: 322,
    picture: (
      <>
        <Line
          through={
            path([
              [from, top],
              [LENS.left + 8, LENS.bottom - 8],
            ]) +
            path([
              [to, top],
              [LENS.right - 8, LENS.bottom - 8],
            ])
          }
          look="grid"
        />
        {values.map((value, at) => {
          const before = values[at - 1] ?? value;
          return (
            <>
              <rect
                x={x(at) - 5.5}
                y={y(value)}
                width="11"
                height={value.isZero() ? 0 : Math.max(0.4, y(0) - y(value))}
                class={`tone-principal hairline ${at >= year && at < year + inView.length ? '' : 'soft'}`}
                data-part={at === year ? 'end' : at ? undefined : 'start'}
              />
              {y(value) - y(before) > 2 && (
                <Block
                  x={[x(at) - 5, x(at) + 5]}
                  y={[y(value), y(before)]}
                  tone="loss"
                  look="ghost"
                  part="loss"
                />
              )}
            </>
          );
        })}
        <Label at={[x(0) - 8, 53]} anchor="start" tone="principal" strong part="start">
          {format.sum(values[0] ?? 0)}
        </Label>
        <Bracket from={[from, top]} to={[to, top]} tone="periods" />
        <Ruler
          x={x}
          y={y(0) + 2}
          marks={[0, 5, 10, 15, 20]}
          ticks={[22]}
          tone="periods"
          write={(at) => String(at || 'Year')}
        />

        <rect
          class="lens"
          x={LENS.left}
          y={LENS.top}
          width={LENS.right - LENS.left}
          height={LENS.bottom - LENS.top}
          rx="12"
        />
        <Label at={[LENS.left + 10, LENS.top + 15]} anchor="start" tone="periods" small bare>
          Years {year} to {year + 2}, resized to fit
        </Label>
        {inView.map((value, index) => {
          const sides: Point = [lensX(index) - 25, lensX(index) + 25];
          const before = inView[index - 1];
          return (
            <>
              <Block
                x={sides}
                y={[lensY(0), lensY(value)]}
                tone="principal"
                part={index ? undefined : 'end'}
              />
              {before?.gt(0) && (
                <>
                  <Block x={sides} y={[lensY(value), lensY(before)]} tone="loss" look="ghost" part="loss" />
                  <Tile
                    x={[lensX(index - 0.9), lensX(index - 0.1)]}
                    y={lensY(0) + 5}
                    tone={loses === 'share' ? 'rate' : 'loss'}
                    part={loses === 'share' ? 'multiplier' : 'loss'}
                  >
                    {loses === 'share' ? `×${format.number(multiplier)}` : `−${digits(loss, format)}`}
                  </Tile>
                </>
              )}
              <Label
                at={[lensX(index), lensY(value) + (value.isZero() ? -10 : 10)]}
                tone="total"
                small
                bare
                reversed={!value.isZero()}
              >
                {digits(value, format)}
              </Label>
            </>
          );
        })}
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${year}`,
        text: String(year),
        axis: 'x',
        place: (at) => [x(at), y(0) + 23],
        tone: 'periods',
        part: 'count',
      },
    ],
    switches: [
      {
        text: `Lose ${format.rate(-rate)} a year`,
        at: [82, 22],
        width: 160,
        sets: { loses: 'share' },
        pressed: loses === 'share',
        tone: 'rate',
      },
      {
        text: `Lose ${format.sum(loss)} a year`,
        at: [265, 22],
        width: 186,
        sets: { loses: 'amount' },
        pressed: loses === 'amount',
        tone: 'loss',
      },
    ],
  };
});
