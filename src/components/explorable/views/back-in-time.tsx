import model from '../../../lib/explorables/back-in-time.ts';
import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import { Baseline, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [30, 330]);
const y = scale([0, 1000], [214, 24]);
const YEARS = y(0) + 48;

export default view(model, ({ path: sums, multiplier, offer, years }, { format }) => {
  const due = sums.length - 1;
  const [today = 0] = sums;
  return {
    height: 284,
    picture: (
      <>
        {sums.map((sum, year) => {
          const end = !year || year === due;
          const part = year ? (end ? 'amount' : undefined) : 'worth';
          return (
            <>
              <Block
                x={[x(year) - 23, x(year) + 23]}
                y={[y(0), y(sum)]}
                tone="deposits"
                look={end ? 'solid' : 'faint'}
                part={part}
              />
              <Label
                at={[x(year), y(sum) + (year ? -10 : 12)]}
                tone="deposits"
                reversed={!year}
                strong={end}
                small
                part={part}
              >
                {digits(sum, format)}
              </Label>
              {year > 0 && (
                <Tile x={[x(year - 0.97), x(year - 0.03)]} y={y(0) + 6} part="multiplier count">
                  ÷{format.number(multiplier)}
                </Tile>
              )}
            </>
          );
        })}
        <Arrow from={[x(due) - 30, y(120)]} to={[x(0) + 26, y(120)]} tone="deposits" look="thin" />
        <Line through={`M0 ${y(offer)}H360`} tone="principal" look="dashed" />
        <Label
          at={due < 5 ? [358, y(offer) - 10] : [0, Math.min(y(offer), y(today)) - 22]}
          anchor={due < 5 ? 'end' : 'start'}
          tone="principal"
          strong
        >
          Cash: {format.sum(offer)}
        </Label>
        <Baseline y={y(0)} />
        {counting(0, years).map((year) => (
          <Label at={[x(year), YEARS]} tone="periods" small>
            {year || 'Today'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'year',
        words: `Year ${due}`,
        text: `Yr ${due}`,
        axis: 'x',
        place: (year) => [x(year), YEARS],
        object: [x(due), y(700)],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
