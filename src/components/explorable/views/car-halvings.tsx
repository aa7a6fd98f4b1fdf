import model from '../../../lib/explorables/car-halvings.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import { Ruler, Tile, yearMark } from '../axes.tsx';
import { FallingCurve } from '../FallingCurve.tsx';
import { clamp, scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [18, 326]);
const y = scale([0, 20_000], [224, 24]);
const TILES = y(0) + 26;

export default view(
  model,
  ({ values, halves, halfLife, keeps, years, stops, count, value }, { format, guess }) => {
    const now = Number(years);
    const end = (halving: number): number => x(halving * Number(halfLife));
    const level = (halving: number): number => y(halves[halving] ?? 0);
    const done = counting(1, count);
    const guessed = x(clamp(guess ?? 0, 0, 10));
    return {
      height: TILES + 92,
      picture: (
        <>
          <FallingCurve values={values} until={now} x={x} y={y} />
          {guess !== undefined && (
            <>
              <Line through={`M${guessed} 40V${y(0)}`} tone="total" look="dashed" />
              <Label at={[clamp(guessed, 150, 280), 30]} tone="total" small>
                Your guess: {format.span(guess, 'year')} {guess > 10 && '→'}
              </Label>
            </>
          )}
          {done.map((each) => (
            <>
              <Line
                through={`M${end(each - 1)} ${level(each - 1)}V${level(each)}`}
                tone="loss"
                look="curve"
              />
              <Line through={`M${end(each - 1)} ${level(each)}H${end(each)}`} tone="periods" look="curve" />
              <Tile x={[end(each - 1), end(each)]} y={TILES + 24} height={24} tone="second" solid part="half">
                ×{format.number(0.5)}
              </Tile>
            </>
          ))}
          <Dot at={[x(now), y(value)]} tone="total" radius={5} part="value" />
          {counting(1, count).map((each) => (
            <Label at={[end(each) - 5, level(each) + 10]} anchor="end" tone="principal" small bare>
              {!halves[each]?.eq(value) && format.sum(halves[each] ?? 0)}
            </Label>
          ))}
          <Label at={[x(0) + 6, y(20_000) - 10]} anchor="start" tone="principal" small>
            {format.sum(halves[0] ?? 0)}
          </Label>
          <Label
            at={[Math.min(x(now) + 6, 300), y(value) - 14]}
            anchor="start"
            tone="total"
            strong
            part="value"
          >
            {format.money(value, 0)}
          </Label>
          <Ruler x={x} y={y(0)} marks={counting(0, 10)} tone="periods" write={yearMark} />
          {counting(1, Math.ceil(now)).map((year) => (
            <Tile x={[x(year - 1), x(Math.min(year, now))]} y={TILES} height={22} part="keeps">
              {year <= now && `×${format.number(keeps)}`}
            </Tile>
          ))}
        </>
      ),
      handles: [
        {
          field: 'years',
          stops,
          words: format.span(years, 'year'),
          text: format.number(years),
          axis: 'x',
          place: (at) => [x(at), TILES + 70],
          tone: 'periods',
        },
      ],
    };
  },
);
