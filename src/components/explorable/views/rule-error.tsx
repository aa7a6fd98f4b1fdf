import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/rule-error.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 0.72], [12, 350]);
const [EXACT, RULE, THICK] = [26, 72, 38];

export default view(model, ({ rate, width, distanceToTwo, track, years, estimate }, { format }) => {
  const row = (top: number, size: number, length: number, first: string, all: string) => (
    <>
      {counting(1, Math.ceil(length / size - 1e-9)).map((tile) => {
        const [left, right] = [x(size * (tile - 1)), x(Math.min(length, size * tile))];
        return (
          <>
            <Block
              x={[left, right]}
              y={[top, top + THICK]}
              tone="rate"
              look={tile === 1 ? 'solid' : tile % 2 ? 'soft' : 'faint'}
              part={tile === 1 ? first : all}
            />
            {right - left > 19 && size * tile <= length + 1e-9 && (
              <Label at={[(left + right) / 2, top + THICK / 2]} tone="total" small bare reversed={tile === 1}>
                {tile}
              </Label>
            )}
          </>
        );
      })}
    </>
  );
  return {
    height: 208,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="periods" strong part="years">
          Exact: {format.number(years, 2)} tiles, each {format.number(width, 3)} wide
        </Label>
        <Label at={[x(distanceToTwo), 12]} anchor="end" tone="second" strong part="distance">
          to {format.number(distanceToTwo, 3)}
        </Label>
        {row(EXACT, Number(width), Number(distanceToTwo), 'width', 'years')}
        {row(RULE, Number(rate), track, 'rate', 'estimate')}
        <Label at={[x(0), RULE + THICK + 14]} anchor="start" tone="periods" strong part="estimate">
          Rule: {upTo(2, estimate, format)} tiles, each {upTo(3, rate, format)} wide
        </Label>
        <Label at={[x(track), RULE + THICK + 14]} anchor="end" tone="second" strong part="track">
          to {format.number(track)}
        </Label>
        <Ruler
          x={x}
          y={182}
          marks={[0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]}
          ticks={[track]}
          tone="second"
          write={format.number}
        />
        <Line
          through={[
            [x(rate), 160],
            [x(rate), 182],
          ]}
          tone="rate"
          look="curve"
        />
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `${format.rate(rate)} a year`,
        text: format.rate(rate),
        axis: 'x',
        place: (percent) => [x(percent / 100), 156],
        tone: 'rate',
        part: 'rate',
      },
    ],
  };
});
