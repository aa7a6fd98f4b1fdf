import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/equal-stretches.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { GuessLine, Ruler, yearMark } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Blocks, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 30], [20, 340]);
const [FLOOR, MOST] = [300, 18_000];
const y = scale([0, MOST], [FLOOR, 62]);
const ROW = FLOOR + 26;

export default view(model, ({ values, from, width, before, after, kind }, { format, guess }) => {
  const simple = kind === 'simple';
  const to = from + width;
  const sides = (year: number): Point => [x(year) - 15, x(year) + 15];
  const [first, whole] = [Number(before), Number(after)];
  const piece = simple ? (whole - first) / width : first;
  const tone = simple ? 'interest' : 'rate';
  return {
    height: 390,
    picture: (
      <>
        {!simple && <GuessLine value={guess} most={MOST} y={y} to={x(30)} write={format.sum} />}
        <Line
          through={values.map((value, year) => [x(year), y(value)])}
          tone={simple ? 'interest' : 'interest-on-interest'}
          look="curve"
        />
        <Block x={sides(from)} y={[y(0), y(before)]} tone="principal" part="before" />
        <Block x={sides(to)} y={[y(0), y(before)]} tone="principal" part="after ratio" />
        <Blocks
          boxes={counting(1, simple ? width : 4).map((count) => [
            sides(to),
            [y(first + piece * (count - 1)), y(Math.min(whole, first + piece * count))],
          ])}
          tone={simple ? 'interest' : 'principal'}
          look={simple ? 'solid' : 'soft'}
          part={simple ? 'difference after' : 'ratio after difference'}
        />
        {!simple &&
          counting(1, 4).map((copy) => (
            <Label at={[x(to), y(first * (copy - 0.5))]} tone="total" reversed={copy === 1} bare small>
              {copy}
            </Label>
          ))}
        <Label at={[x(from), y(before) - 15]} tone="principal" strong small part="before">
          {digits(before, format)}
        </Label>
        <Label at={[x(to) - 19, y(after) - 4]} anchor="end" tone="total" strong small part="after">
          {digits(after, format)}
        </Label>
        <Ruler x={x} y={FLOOR} marks={[0, 5, 10, 15, 20, 25, 30]} tone="periods" write={yearMark} />
        <Blocks
          boxes={counting(from, to - 1).map((year) => [
            [x(year), x(year + 1)],
            [ROW, ROW + 18],
          ])}
          tone={tone}
        />
      </>
    ),
    handles: [
      {
        field: 'start',
        words: `From year ${from} to year ${to}`,
        text: simple ? `${width} equal steps` : `${width} equal tiles`,
        axis: 'x',
        place: (year) => [x(year + width / 2), ROW + 40],
        tone,
      },
    ],
    switches: [
      {
        text: 'Compound',
        at: [100, 22],
        width: 150,
        sets: { kind: 'compound' },
        pressed: !simple,
        tone: 'interest-on-interest',
      },
      {
        text: 'Simple',
        at: [260, 22],
        width: 150,
        sets: { kind: 'simple' },
        pressed: simple,
        tone: 'interest',
      },
    ],
  };
});
