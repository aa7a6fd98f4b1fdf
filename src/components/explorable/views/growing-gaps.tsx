import { CHANGE_TONES } from '../../../lib/explorables/common/account.ts';
import model from '../../../lib/explorables/growing-gaps.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 0.05], [4, 320]);
const row = (place: number): number => 96 + place * 54;
const along = scale([10, 40], [44, 316]);
/** Above the bars, so that it cannot be taken for their scale. */
const AXIS = 24;

export default view(model, ({ rows, years, first }, { format }) => ({
  height: row(2) + 46,
  picture: (
    <>
      <Label at={[4, row(2) + 34]} anchor="start" small>
        Solid: at {format.span(first, 'year')}. Faint: growth since then.
      </Label>
      {rows.map(({ change, name, share, firstShare }, place) => {
        const marked = { tone: CHANGE_TONES[change], part: change };
        const y = [row(place) - 12, row(place) + 12] as const;
        return (
          <>
            <Label at={[x(0) + 5, row(place) - 23]} anchor="start" {...marked}>
              {name}
            </Label>
            <Block x={[x(0), x(share)]} y={[...y]} look="soft" {...marked} />
            <Block x={[x(0), x(firstShare)]} y={[...y]} {...marked} />
            <Label at={[x(share) + 5, row(place)]} anchor="start" strong {...marked}>
              +{format.rate(share, 1)}
            </Label>
          </>
        );
      })}
      <Line through={`M${x(0)} ${row(0) - 34}V${row(2) + 16}`} tone="total" />
      <Ruler x={along} y={AXIS} marks={[]} ticks={[10, 20, 30, 40]} />
    </>
  ),
  handles: [
    {
      field: 'years',
      words: format.span(years, 'year'),
      text: format.span(years, 'year'),
      axis: 'x',
      place: (year) => [along(year), AXIS - 4],
      tone: 'periods',
    },
  ],
}));
