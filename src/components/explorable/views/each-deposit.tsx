import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/each-deposit.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline, Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([1, 4], [46, 314]);
const y = scale([0, 1728], [190, 22]);
const now = scale([1, 4], [150, 330]);
const RAIL = y(0) + 62;
const ORDINALS = ['1st', '2nd', '3rd', '4th'];

export default view(model, ({ bars, deposit, multiplier, years }, { format }) => ({
  height: RAIL + 22,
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
                <Label at={[x(year), y(deposit / 2) - 8]} reversed strong>
                  {ORDINALS[year - 1]}
                </Label>
                <Label at={[x(year), y(deposit / 2) + 8]} reversed>
                  deposit
                </Label>
                <Label at={[x(year), y(0) + 14]} tone="periods" small>
                  {age ? `${format.span(age, 'year')} old` : 'Just in'}
                </Label>
                <Label at={[x(year), y(0) + 31]} tone="total" small>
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
          </>
        );
      })}
      <Baseline y={y(0)} />
      <Rail across={[now(1), now(years)]} y={RAIL} tone="periods">
        End of year
      </Rail>
    </>
  ),
  handles: [
    {
      field: 'year',
      words: `The end of year ${bars.length}`,
      text: String(bars.length),
      axis: 'x',
      place: (year) => [now(year), RAIL],
      tone: 'periods',
    },
  ],
}));
