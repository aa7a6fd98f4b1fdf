import model from '../../../lib/explorables/short-row.ts';
import { Rail } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { TileRow } from '../log-ruler.tsx';
import { Label } from '../marks.tsx';
import { PlanRuler, ROW, RULER, rulerFrom } from '../PlanRuler.tsx';
import { view } from '../view.ts';

const x = rulerFrom(900, 256);
const [counts, percents] = [scale([2, 13], [100, 322]), scale([5, 110], [100, 322])];
const [YEARS, RATES] = [RULER + 52, RULER + 96];
const EDGE = 358;

export default view(model, ({ start, years, rate, multiplier, amount }, { format }) => {
  const end = Math.min(EDGE, x(amount));
  const seen = (years * (end - x(start))) / (x(amount) - x(start));
  return {
    height: RATES + 22,
    picture: (
      <>
        <TileRow
          x={[x(start), end]}
          y={ROW}
          count={seen}
          first="multiplier"
          part="count"
          write={x(amount) > EDGE ? () => '' : undefined}
        />
        {x(amount) > EDGE && (
          <Label at={[EDGE, 10]} anchor="end" tone="loss" small>
            Off the end
          </Label>
        )}
        <PlanRuler x={x} format={format} />
        <Rail across={[counts(2), counts(13)]} y={YEARS} tone="periods">
          Time
        </Rail>
        <Rail across={[percents(5), percents(110)]} y={RATES} tone="rate">
          Rate
        </Rail>
      </>
    ),
    handles: [
      {
        field: 'start',
        words: format.sum(start),
        text: format.sum(start),
        axis: 'x',
        place: (sum) => [x(sum), 31],
        object: [x(start) + 12, 72],
        tone: 'principal',
        part: 'start',
      },
      {
        field: 'years',
        words: format.span(years, 'year'),
        text: `${years} yr`,
        axis: 'x',
        place: (count) => [counts(count), YEARS],
        tone: 'periods',
        part: 'count',
      },
      {
        field: 'rate',
        words: `${format.rate(rate)}, a tile of ${format.number(multiplier)}`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [percents(percent), RATES],
        tone: 'rate',
        part: 'multiplier',
      },
    ],
  };
});
