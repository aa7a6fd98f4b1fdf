import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/walk-back.ts';
import { Tile } from '../axes.tsx';
import { Arrow, Label, Line } from '../marks.tsx';
import { MoneyRuler, onMoneyRuler as x } from '../MoneyRuler.tsx';
import { view } from '../view.ts';

const [TILES, RULER] = [66, 128];

export default view(model, ({ starts, count, multiplier }, { format }) => {
  const at = (years: number): number => x(starts[years] ?? 0);
  return {
    height: 154,
    picture: (
      <>
        <Label at={[356, 10]} anchor="end" tone="total" strong part="target">
          Target: {format.sum(starts[0] ?? 0)}
        </Label>
        <Label at={[4, 10]} anchor="start" tone="principal" strong part="start">
          Start: {format.sum(starts[count] ?? 0)}
        </Label>
        <Line
          through={[
            [at(0), 20],
            [at(0), RULER],
          ]}
          tone="total"
          look="curve"
          part="target"
        />
        {counting(1, count).map((year) => (
          <>
            <Tile x={[at(year), at(year - 1)]} y={TILES} height={26} solid part="multiplier count">
              ÷{format.number(multiplier)}
            </Tile>
            <Arrow from={[at(year - 1) - 5, TILES + 42]} to={[at(year) + 5, TILES + 42]} tone="rate" />
          </>
        ))}
        <Line
          through={[
            [at(count), 44],
            [at(count), RULER],
          ]}
          tone="principal"
          look="curve"
          part="start"
        />
        <MoneyRuler y={RULER} format={format} />
      </>
    ),
    handles: [
      {
        field: 'year',
        label: 'Start',
        words: `${format.span(count, 'year')} before the target`,
        axis: 'x',
        place: (year) => [at(-year), 42],
        tone: 'principal',
        part: 'start',
      },
    ],
  };
});
