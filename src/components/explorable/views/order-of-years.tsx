import model from '../../../lib/explorables/order-of-years.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 5], [26, 332]);
const y = scale([0, 2100], [236, 62]);

export default view(model, ({ left, multipliers, crash, spending, spent }, { format }) => ({
  height: 302,
  picture: (
    <>
      {left.map((balance, year) => {
        const sides: Point = [x(year) - 23, x(year) + 23];
        const last = year === left.length - 1;
        const top = y(Number(balance) + spent);
        return (
          <>
            {spending === 'yes' && year > 0 && (
              <>
                <Block
                  x={sides}
                  y={[y(balance), top]}
                  tone="second"
                  look="ghost"
                  part={year === crash ? 'spent' : undefined}
                />
                <Label at={[x(year), top - 9]} tone="second" small>
                  −{spent}
                </Label>
              </>
            )}
            <Block
              x={sides}
              y={[y(0), y(balance)]}
              tone="principal"
              look={last || !year ? 'solid' : 'soft'}
              part={last ? 'end' : undefined}
            />
            <Label
              at={[x(year), y(balance) + 10]}
              tone="total"
              reversed={last || !year}
              bare
              small
              strong={last}
            >
              {format.number(balance, 0)}
            </Label>
            {year > 0 && (
              <Label at={[x(year - 0.5), y(0) + 54]} tone="periods" small>
                Year {year}
              </Label>
            )}
          </>
        );
      })}
      <Baseline y={y(0)} />
      {multipliers.map((multiplier, index) => (
        <Tile
          x={[x(index + 0.05), x(index + 0.95)]}
          y={y(0) + 11}
          height={24}
          tone={index + 1 === crash ? 'loss' : 'rate'}
          part={index + 1 === crash ? 'chain fall' : 'chain'}
        >
          ×{format.number(multiplier)}
        </Tile>
      ))}
    </>
  ),
  handles: [
    {
      field: 'crash',
      words: `Year ${crash}`,
      text: `×${format.number(multipliers[crash - 1] ?? 0)}`,
      axis: 'x',
      place: (year) => [x(year - 0.5), y(0) + 23],
      tone: 'loss',
    },
  ],
  switches: [
    {
      text: 'Leave it alone',
      at: [70, 22],
      width: 132,
      sets: { spending: 'no' },
      pressed: spending === 'no',
    },
    {
      text: `Take out ${format.sum(spent)} a year`,
      at: [250, 22],
      width: 208,
      sets: { spending: 'yes' },
      pressed: spending === 'yes',
    },
  ],
}));
