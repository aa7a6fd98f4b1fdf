import { digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/one-factor.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Power } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [70, 326]);
const y = scale([0, 1820], [222, 20]);
const sides = (year: number): Point => [x(year) - 25, x(year) + 25];
const LONG = y(0) + 33;

export default view(model, ({ values, principal, multiplier, factor, count, letters }, { format }) => ({
  height: 292,
  picture: (
    <>
      {values.map((value, year) => {
        const name = year === count ? 'end' : year ? undefined : 'start';
        const text = letters ? { start: 'P', end: 'A', none: '' }[name ?? 'none'] : digits(value, format);
        if (letters && year > count) return null;
        return (
          <>
            <Block
              x={sides(year)}
              y={[y(0), y(principal)]}
              tone="principal"
              look={name ? 'solid' : 'faint'}
              part={name}
            />
            {year > 0 && (
              <Block
                x={sides(year)}
                y={[y(principal), y(value)]}
                tone="rate"
                look={name ? 'soft' : 'faint'}
                part={name}
              />
            )}
            <Label
              at={[x(year), y(value) - 9]}
              tone={name ? (year ? 'total' : 'principal') : 'muted'}
              strong={Boolean(name)}
              small
              part={name}
            >
              {text}
            </Label>
            {year > 0 && (
              <Tile
                x={[x(year - 0.97), x(year - 0.03)]}
                y={y(0) + 6}
                height={22}
                tone={year > count ? 'muted' : 'rate'}
                part={year > count ? undefined : 'multiplier count chain'}
              >
                ×{letters ? '(1+i)' : format.number(multiplier)}
              </Tile>
            )}
          </>
        );
      })}
      <Line
        through={[
          [0, y(0)],
          [360, y(0)],
        ]}
      />
      <Line
        through={[
          [20, y(principal)],
          [x(0), y(principal)],
        ]}
        tone="principal"
      />
      <Tile x={[x(0.03), x(count - 0.03)]} y={LONG} height={28} solid part="factor">
        ×
        {letters ? (
          <>
            (1+i)<Power>n</Power>
          </>
        ) : (
          format.number(factor)
        )}
      </Tile>
    </>
  ),
  handles: [
    {
      field: 'joined',
      words: format.span(count, 'tile'),
      axis: 'x',
      place: (tiles) => [x(tiles) + 12, LONG + 14],
      tone: 'periods',
      part: 'count',
    },
    {
      field: 'principal',
      words: format.sum(principal),
      axis: 'y',
      place: (amount) => [20, y(amount)],
      tone: 'principal',
      part: 'start',
    },
  ],
  switches: [
    {
      text: letters ? 'Show numbers' : 'Show letters',
      at: [62, 22],
      width: 122,
      sets: { labels: letters ? 'numbers' : 'letters' },
    },
  ],
}));
