import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-stretches.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 30], [16, 340]);
const y = scale([0, 17_500], [252, 18]);

export default view(model, ({ values, from, width, before, after, kind }, { format }) => {
  const to = from + width;
  const sides = (year: number): Point => [x(year) - 9, x(year) + 9];
  // Copies of the first bar, laid up the second.
  const copies = counting(1, Math.floor(Number(after) / Number(before)));
  return {
    height: 316,
    picture: (
      <>
        <Line
          through={values.map((value, year) => [x(year), y(value)])}
          tone={kind === 'simple' ? 'interest' : 'interest-on-interest'}
          look="curve"
        />
        <Block x={sides(from)} y={[y(0), y(before)]} tone="principal" part="before" />
        <Block x={sides(to)} y={[y(0), y(before)]} tone="principal" part="after" />
        <Block x={sides(to)} y={[y(before), y(after)]} tone="interest" look="soft" part="difference after" />
        {copies.map((copy) => (
          <Line
            through={sides(to).map((edge) => [edge, y(Number(before) * copy)])}
            tone="total"
            part="ratio"
          />
        ))}
        <Label at={[x(from) + 2, y(before) - 13]} tone="principal" strong small part="before">
          {digits(before, format)}
        </Label>
        <Label at={[x(to) - 13, y(after) - 8]} anchor="end" tone="total" strong small part="after">
          {digits(after, format)}
        </Label>
        <Ruler
          x={x}
          y={y(0)}
          marks={[0, 5, 10, 15, 20, 25, 30]}
          tone="periods"
          write={(year) => String(year || 'Year')}
        />
        <Bracket from={[x(from), 294]} to={[x(to), 294]} tick={-14} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'start',
        words: `From year ${from} to year ${to}`,
        text: format.span(width, 'year'),
        axis: 'x',
        place: (year) => [x(year + width / 2), 294],
        tone: 'periods',
      },
    ],
    switches: [
      {
        text: 'Compound',
        at: [54, 22],
        width: 104,
        sets: { kind: 'compound' },
        pressed: kind === 'compound',
        tone: 'interest-on-interest',
      },
      {
        text: 'Simple',
        at: [154, 22],
        width: 80,
        sets: { kind: 'simple' },
        pressed: kind === 'simple',
        tone: 'interest',
      },
    ],
  };
});
