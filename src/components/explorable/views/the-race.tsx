import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/the-race.ts';
import { Levels, Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Race } from '../Race.tsx';
import { view, WIDTH } from '../view.ts';

const x = scale([0, 15], [14, 256]);
const y = scale([0, 15_500], [290, 18]);

export default view(model, ({ year, years, simple, compound, rates, gap }, { format }) => ({
  height: 336,
  picture: (
    <>
      <Levels y={y} levels={[5000, 10_000, 15_000]} across={[0, WIDTH]} write={format.sum} />
      <Race
        runners={[
          { name: `Simple, ${format.rate(rates[0])}`, balances: simple, tone: 'interest', part: 'simple' },
          { name: `Compound, ${format.rate(rates[1])}`, balances: compound, tone: 'rate', part: 'compound' },
        ]}
        x={x}
        y={y}
        format={format}
        gap={year > 3 ? gap : undefined}
      />
      <Ruler
        x={x}
        y={y(0)}
        marks={[0, 5, 10, years]}
        ticks={counting(0, years)}
        tone="periods"
        write={yearMark}
      />
    </>
  ),
  handles: [
    {
      field: 'year',
      words: `Year ${year}`,
      text: `Yr ${year}`,
      axis: 'x',
      place: (at) => [x(at), y(0) + 24],
      tone: 'periods',
      part: 'year',
    },
  ],
}));
