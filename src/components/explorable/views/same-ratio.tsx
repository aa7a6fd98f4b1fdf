import model from '../../../lib/explorables/same-ratio.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';
import { YearBars } from '../YearBars.tsx';

const [LEFT, RIGHT, TOP] = [56, 302, 72];
const x = scale([1979.5, 2025.5], [LEFT, RIGHT]);
const y = scale([0, 330], [290, TOP]);
/** Readings that are closer than this would touch. */
const APART = 14;

export default view(model, (scene, { format }) => {
  const { bars, start, year, base, then, now, readings, pay, needed, laterPay, laterPayLevel } = scene;
  const moved = year > start ? Math.min(y(now), y(then) - APART) : Math.max(y(now), y(then) + APART);
  const reading = (
    level: number,
    at: number,
    tone: Tone,
    [index, sum]: string[],
    [left, right]: string[],
  ) => (
    <>
      <Line through={`M${LEFT - 3} ${level}H${RIGHT + 3}`} tone={tone} part={`${left} ${right}`} />
      <Label at={[LEFT - 5, at]} anchor="end" tone={tone} strong small part={left}>
        {index}
      </Label>
      <Label at={[RIGHT + 5, at]} anchor="start" tone={tone} strong small part={right}>
        {sum}
      </Label>
    </>
  );
  return {
    height: 338,
    picture: (
      <>
        <Label at={[LEFT, TOP - 12]} anchor="end" tone="total" strong>
          Index
        </Label>
        <Label at={[356, TOP - 12]} anchor="end" tone="total" strong>
          Pay that keeps up
        </Label>
        <YearBars bars={bars} level={then} chosen={[start, year]} x={x} y={y} />
        <Line through={`M${LEFT} ${TOP}V${y(0)}H${RIGHT}V${TOP}`} />
        <Line through={`M${LEFT} ${y(laterPayLevel)}H${RIGHT}`} tone="total" look="dashed" />
        <Label at={[LEFT + 6, y(laterPayLevel) - 8]} anchor="start" tone="total" small>
          Pay of {format.sum(laterPay)}
        </Label>
        {reading(y(then), y(then), 'principal', [readings.then, format.sum(pay)], ['then', 'pay'])}
        {year !== start &&
          reading(y(now), moved, 'rate', [readings.now, format.money(needed, 0)], ['now', 'needed'])}
        {base === 'published' && (
          <>
            <Block x={[x(1981.5), x(1984.5)]} y={[y(0), y(100)]} tone="total" look="soft" />
            <Line through={`M${x(1983)} ${y(100)}v-24`} tone="total" />
            <Label at={[LEFT + 6, y(100) - 32]} anchor="start" tone="total" strong small>
              1982–84: 100
            </Label>
          </>
        )}
        <Ruler x={x} y={y(0)} marks={[1980, 1990, 2000, 2010, 2020]} tone="periods" />
      </>
    ),
    handles: [
      {
        field: 'year',
        words: String(year),
        text: String(year),
        axis: 'x',
        place: (at) => [x(at), y(0) + 20],
        object: [x(year), (y(0) + y(now)) / 2],
        tone: 'periods',
      },
    ],
    switches: (model.fields.base.choices ?? []).map(({ value, label }, index) => ({
      text: `100 in ${label}`,
      at: [106 + index * 148, 22],
      width: 140,
      sets: { base: value },
      pressed: value === base,
    })),
  };
});
