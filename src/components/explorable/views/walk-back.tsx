import model from '../../../lib/explorables/walk-back.ts';
import { Tile } from '../axes.tsx';
import { Label } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(1800);

export default view(model, ({ sums, earlier, target, multiplier }, { format }) => ({
  height: RULER + 64,
  picture: (
    <>
      {sums.map((sum, index) => (
        <>
          <Tile
            x={[x(sum), x(sums[index + 1] ?? target)]}
            y={ROW[0]}
            height={ROW[1] - ROW[0]}
            solid
            part="multiplier count"
          >
            ÷{format.number(multiplier)}
          </Tile>
          <Label
            at={[x(sum), ROW[0] - 11]}
            tone={index ? 'muted' : 'principal'}
            strong={!index}
            small
            part={index ? undefined : 'start'}
          >
            {format.number(sum, 0)}
          </Label>
        </>
      ))}
      <PlanRuler x={x} format={format} />
    </>
  ),
  handles: [
    {
      field: 'years',
      words: `${format.span(sums.length, 'year')} before the target`,
      text: `${sums.length} yr`,
      axis: 'x',
      backwards: true,
      place: (years) => [x(earlier[years - 1] ?? target), RULER + 42],
      object: [x(sums[0] ?? target), 72],
      tone: 'periods',
      part: 'count',
    },
  ],
}));
