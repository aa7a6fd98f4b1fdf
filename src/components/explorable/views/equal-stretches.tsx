import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-stretches.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 30], [18, 340]);
const FLOOR = 236;
const y = scale([0, 17_500], [FLOOR, 18]);
const ROW = FLOOR + 26;

export default view(model, ({ values, from, width, before, after, kind }, { format }) => {
  const simple = kind === 'simple';
  const to = from + width;
  const sides = (year: number): Point => [x(year) - 9, x(year) + 9];
  const [first, whole] = [Number(before), Number(after)];
  const piece = simple ? whole - first : first;
  const tone = simple ? 'interest' : 'rate';
  return {
    height: 330,
    picture: (
      <>
        <Levels y={y} levels={[10_000]} across={[0, x(30)]} write={format.sum} />
        <Line through={values.map((value, year) => [x(year), y(value)])} tone="total" />
        <Block x={sides(from)} y={[y(0), y(before)]} tone="principal" part="before" />
        <Block x={sides(to)} y={[y(0), y(before)]} tone="principal" part="after ratio" />
        {counting(1, Math.ceil((whole - first) / piece)).map((count) => (
          <Block
            x={sides(to)}
            y={[y(first + piece * (count - 1)), y(Math.min(whole, first + piece * count))]}
            tone={simple ? 'interest' : 'principal'}
            look={simple ? 'solid' : 'soft'}
            part={simple ? 'difference after' : 'ratio after difference'}
          />
        ))}
        <Label at={[x(from), y(before) - 15]} tone="principal" strong small part="before">
          {digits(before, format)}
        </Label>
        <Label at={[x(to) - 13, y(after) - 9]} anchor="end" tone="total" strong small part="after">
          {digits(after, format)}
        </Label>
        <Label at={[2, 58]} anchor="start" tone={simple ? 'interest' : 'principal'} small>
          {simple ? `The first bar, and ${width} blocks` : 'Faded pieces are copies of the first bar'}
        </Label>
        <Ruler
          x={x}
          y={FLOOR}
          marks={[0, 5, 10, 15, 20, 25, 30]}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />
        {counting(0, 29).map((year) => (
          <Block
            x={[x(year), x(year + 1)]}
            y={[ROW, ROW + 20]}
            tone={tone}
            look={year >= from && year < to ? 'solid' : 'faint'}
          />
        ))}
      </>
    ),
    handles: [
      {
        field: 'start',
        words: `From year ${from} to year ${to}`,
        text: simple ? `${width} blocks` : `${width} tiles`,
        axis: 'x',
        place: (year) => [x(year + width / 2), ROW + 42],
        tone,
      },
    ],
    switches: [
      {
        text: 'Compound',
        at: [54, 22],
        width: 104,
        sets: { kind: 'compound' },
        pressed: !simple,
        tone: 'rate',
      },
      {
        text: 'Simple',
        at: [154, 22],
        width: 80,
        sets: { kind: 'simple' },
        pressed: simple,
        tone: 'interest',
      },
    ],
  };
});
