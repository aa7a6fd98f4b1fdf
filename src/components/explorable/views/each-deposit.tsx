import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/each-deposit.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 4], [46, 314]);
const y = scale([0, 1728], [190, 22]);
const YEARS = y(0) + 46;

export default view(model, ({ bars, deposit, multiplier, years }, { format }) => ({
  height: 258,
  picture: (
    <>
      {counting(1, years).map((year) => {
        const [bar, age] = [bars[year - 1], bars.length - year];
        const sides: Point = [x(year) - 38, x(year) + 38];
        return (
          <>
            <Block
              x={sides}
              y={[y(0), y(deposit)]}
              tone="deposits"
              look={bar ? 'solid' : 'ghost'}
              part={bar && 'bars'}
            />
            {bar && (
              <>
                {counting(1, age).map((grown) => (
                  <Block
                    x={sides}
                    y={[y(bars[bars.length - grown] ?? 0), y(bars[bars.length - grown - 1] ?? 0)]}
                    tone="deposits"
                    look="soft"
                    part="bars"
                  />
                ))}
                <Label at={[x(year), y(bar) - 10]} tone="deposits" strong>
                  {format.number(bar)}
                </Label>
                <Label at={[x(year), y(deposit / 2)]} reversed>
                  Paid in
                </Label>
                <Label at={[x(year), y(0) + 15]} tone="total" small>
                  {format.number(deposit)}
                  {age > 0 && (
                    <>
                      {' '}
                      × {format.number(multiplier)}
                      <Power>{age}</Power>
                    </>
                  )}
                </Label>
              </>
            )}
            <Label at={[x(year), YEARS]} tone="periods" small>
              Year {year}
            </Label>
          </>
        );
      })}
      <Baseline y={y(0)} />
    </>
  ),
  handles: [
    {
      field: 'year',
      words: `The end of year ${bars.length}`,
      text: `Year ${bars.length}`,
      axis: 'x',
      place: (year) => [x(year), YEARS],
      tone: 'periods',
    },
  ],
}));
