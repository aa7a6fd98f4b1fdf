import { counting } from '../../../lib/explorables/common/formula.ts';
import { monthOf } from '../../../lib/explorables/common/months.ts';
import model from '../../../lib/explorables/yearly-pace.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Blocks, Dot, Label, Line } from '../marks.tsx';
import { monthBox, monthHandle, Years } from '../months.tsx';
import { view } from '../view.ts';

const x = scale([monthOf(2022, 7), monthOf(2024, 12)], [26, 310]);
const y = scale([0, 0.008], [116, 70]);
const rateY = scale([0, 0.08], [216, 156]);
const [TOP, AXIS, TILES] = [66, 238, 316];
const year = scale([0, 12], [1, 359]);

export default view(model, (scene, { format }) => {
  const { month, months, copies, first, last, bars, rates, headline, factor, pace } = scene;
  const inside = bars.filter(({ at }) => at > month - months && at <= month);
  const starts = counting(0, copies - 1).map((copy) => copy * months);
  return {
    height: 346,
    picture: (
      <>
        <Label at={[0, 56]} anchor="start" tone="total" strong>
          Change in prices in each month
        </Label>
        <Block x={[x(month - months + 0.5), x(month + 0.5)]} y={[TOP, AXIS]} tone="periods" look="tile" />
        <Blocks boxes={bars.map(({ at, change }) => monthBox(at, change, x, y))} look="soft" />
        <Blocks
          boxes={inside.map(({ at, change }) => monthBox(at, change, x, y))}
          tone="rate"
          part="factor"
        />
        <Line through={`M${x(first - 11.5)} ${y(0)}H${x(last + 0.5)}`} />
        <Years x={x} y={AXIS} months={[first - 11, last]} />
        {[0, 0.04, 0.08].map((level) => (
          <>
            <Line through={`M${x(first)} ${rateY(level)}H${x(last + 0.5)}`} look={level ? 'grid' : 'thin'} />
            <Label at={[x(last + 0.5) + 4, rateY(level)]} anchor="start" small>
              {format.rate(level)}
            </Label>
          </>
        ))}
        <Line
          through={rates.map((rate) => [x(rate.at), rateY(rate.headline)])}
          tone="total"
          look="dashed-curve"
        />
        <Line
          through={rates.map((rate) => [x(rate.at), rateY(rate.pace)])}
          tone="rate"
          look="curve"
          part="yearly"
        />
        <Dot at={[x(month), rateY(pace)]} tone="rate" part="yearly" />
        <Label at={[0, 145]} anchor="start" tone="rate" strong part="yearly">
          Annualised rate: {format.rate(pace, 1)}
        </Label>
        <Line through="M178 145h20" tone="total" look="dashed-curve" />
        <Label at={[202, 145]} anchor="start" tone="total" strong>
          12-month rate: {format.rate(headline, 1)}
        </Label>
        <Label at={[0, TILES - 11]} anchor="start" tone="total" strong part="copies">
          A year made of {copies} {copies === 1 ? 'copy' : 'copies'} of{' '}
          {months === 1 ? `×${format.number(factor, 5)}` : 'the window'}
        </Label>
        {starts.map((start) => (
          <Tile x={[year(start) + 1, year(start + months) - 1]} y={TILES} height={26} part="factor copies">
            {months === 1 ? start + 1 : `×${format.number(factor, 5)}`}
          </Tile>
        ))}
      </>
    ),
    handles: [monthHandle(scene, x, AXIS + 36, [x(month - (months - 1) / 2), (TOP + AXIS) / 2])],
    switches: (model.fields.months.choices ?? []).map(({ value, label }, index) => ({
      text: label,
      at: [64 + index * 116, 22],
      width: 108,
      sets: { months: value },
      pressed: Number(value) === months,
      tone: 'periods',
    })),
  };
});
