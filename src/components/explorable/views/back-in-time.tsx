import model from '../../../lib/explorables/back-in-time.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import { Baseline, Rail, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 6], [78, 328]);
const y = scale([0, 1000], [214, 24]);
const [YEARS, RATES] = [y(0) + 48, y(0) + 92];
const percents = scale([5, 40], [80, 326]);

export default view(model, ({ path: sums, multiplier, rate, offer, years }, { format }) => {
  const due = sums.length - 1;
  return {
    height: RATES + 22,
    picture: (
      <>
        {sums.map((sum, year) => {
          const end = !year || year === due;
          const part = year ? (end ? 'amount' : undefined) : 'worth';
          return (
            <>
              <Block
                x={[x(year) - 20, x(year) + 20]}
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
                {format.number(sum, 0)}
              </Label>
              {year > 0 && (
                <Tile x={[x(year - 0.97), x(year - 0.03)]} y={y(0) + 6} part="multiplier count">
                  ÷{format.number(multiplier)}
                </Tile>
              )}
            </>
          );
        })}
        {due > 1 && <Arrow from={[x(due) - 24, y(50)]} to={[x(0) + 23, y(50)]} tone="deposits" look="thin" />}
        <Rail across={[percents(5), percents(40)]} y={RATES} tone="rate">
          Rate
        </Rail>
        <Block x={[2, 48]} y={[y(0), y(offer)]} tone="principal" />
        <Label at={[25, y(offer) - 10]} tone="principal" strong small>
          Cash
        </Label>
        <Label at={[25, y(offer) + 12]} reversed strong small>
          {format.number(offer)}
        </Label>
        <Baseline y={y(0)} />
        <Bracket from={[3, YEARS - 12]} to={[x(0) + 19, YEARS - 12]} tick={-5} tone="periods" />
        {counting(0, years).map((year) => (
          <Label at={[year ? x(year) : 50, YEARS]} tone="periods" small>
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
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RATES],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
