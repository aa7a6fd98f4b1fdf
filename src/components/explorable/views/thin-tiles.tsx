import model from '../../../lib/explorables/thin-tiles.ts';
import { Ruler, Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { logScale, TileRow, timesMark } from '../log-ruler.tsx';
import { Area, Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = logScale([1, 2], [10, 348]);
const IN_LENS = 13;
const lens = scale([0, IN_LENS], [10, 350]);
const [THIN, YEARS, LENS] = [
  [26, 50],
  [52, 84],
  [132, 256],
] as const;

export default view(
  model,
  ({ rate, percent, multiplier, years, covers, thin, about, together }, { format }) => ({
    height: LENS[1] + 6,
    picture: (
      <>
        <Area
          within={[
            [x(1), YEARS[1]],
            [x(1.01 ** IN_LENS), YEARS[1]],
            [352, LENS[0]],
            [8, LENS[0]],
          ]}
          tone="periods"
        />
        <Label at={[10, 12]} anchor="start" tone="second" strong part="all">
          About {format.number(about)} thin tiles, each of 1%
        </Label>
        <TileRow x={[x(1), x(2)]} y={THIN} count={thin} tone="second" first="all" part="all" />
        <TileRow x={[x(1), x(2)]} y={YEARS} count={years} first="percent" part="years" />
        <Ruler x={x} y={YEARS[1] + 3} marks={[1, 1.5, 2]} write={timesMark(format)} />
        <rect class="lens" x="2" y={LENS[0]} width="356" height={LENS[1] - LENS[0]} rx="10" />
        <Label at={[lens(0), LENS[0] + 12]} anchor="start" tone="second" small bare>
          {format.number(percent)} thin tiles make ×{format.number(together, together.lt(1.03) ? 4 : 3)}
        </Label>
        <TileRow
          x={[lens(0), lens(IN_LENS)]}
          y={[LENS[0] + 26, LENS[0] + 50]}
          count={IN_LENS}
          tone="second"
        />
        <Bracket from={[lens(0), LENS[0] + 22]} to={[lens(percent), LENS[0] + 22]} tick={4} tone="second" />
        <Block x={[lens(0), lens(percent)]} y={[LENS[0] + 52, LENS[0] + 82]} tone="second" look="ghost" />
        <Tile x={[lens(0), lens(covers)]} y={LENS[0] + 52} height={30} solid part="percent">
          ×{format.number(multiplier)}
        </Tile>
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: format.rate(rate),
        text: format.rate(rate),
        axis: 'x',
        place: (each) => [lens(Math.log1p(each / 100) / Math.log(1.01)) - 8, LENS[0] + 102],
        object: [lens(covers), LENS[0] + 66],
        tone: 'rate',
        part: 'percent',
      },
    ],
  }),
);
