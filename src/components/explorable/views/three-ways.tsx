import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/three-ways.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale, trace } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { type Handle, view } from '../view.ts';

/** Each opens on the same plan, which falls short. */
const QUESTIONS = [
  { find: 'principal', text: 'Start', trial: '5000' },
  { find: 'periods', text: 'Time', trial: '10' },
  { find: 'rate', text: 'Rate', trial: '6' },
] as const;
const FLOOR = 290;

export default view(model, (scene, { format }) => {
  const { find, target, principal, end, multiplier, words, range, tried, met } = scene;
  const [start, each, years] = [Number(principal), Number(multiplier), Number(scene.periods)];
  const endAt = (value: number): number =>
    ({
      principal: value * each ** years,
      periods: start * each ** value,
      rate: start * (1 + value / 100) ** years,
    })[find];
  // Both scales take in the handle's whole range, so they hold still while it moves.
  const span = find === 'periods' ? Math.max(18, range[1]) : 18;
  const most = Math.max(Number(target) * 1.2, endAt(range[1]));
  const [x, y] = [scale([0, span], [22, 346]), scale([0, most], [FLOOR, 88])];
  const curve = trace((year) => start * each ** year, [0, years], x, y);
  const places: Record<typeof find, Handle['place']> = {
    principal: (value) => [x(0), y(value)],
    periods: (value) => [x(value), y(endAt(value))],
    rate: (value) => [x(years), y(endAt(value))],
  };
  const every = Math.ceil(span / 18) * 5;
  return {
    height: FLOOR + 26,
    picture: (
      <>
        {QUESTIONS.map(({ find: name }, index) => (
          <Label
            at={[59 + index * 121, 54]}
            tone={name}
            strong={name === find}
            part={name === 'rate' ? 'multiplier' : name}
          >
            {words[name]}
          </Label>
        ))}
        <path d={`${curve}V${FLOOR}H${x(0)}Z`} class="area faint tone-principal" />
        <Line through={`M0 ${y(target)}H360`} tone="total" look={met ? 'curve' : 'dashed'} part="end" />
        <Label at={[0, y(target) - 10]} anchor="start" tone="total" strong part="end">
          Target: {format.sum(target)}
        </Label>
        <Line through={curve} tone="rate" look="curve" part="multiplier" />
        <Line through={`M${x(0)} ${FLOOR}V${y(start)}`} tone="principal" look="curve" part="principal" />
        <Line through={`M${x(0)} ${FLOOR}H${x(years)}`} tone="periods" look="curve" part="periods" />
        <Dot at={[x(years), y(end)]} tone="total" part="end" />
        <Ruler
          x={x}
          y={FLOOR}
          marks={counting(0, span / every).map((mark) => mark * every)}
          ticks={[span]}
          tone="periods"
          write={yearMark}
        />
      </>
    ),
    handles: [
      {
        field: 'trial',
        label: QUESTIONS.find((question) => question.find === find)?.text,
        words: words[find],
        value: tried,
        range,
        axis: find === 'periods' ? 'x' : 'y',
        place: places[find],
        tone: find,
        part: find === 'rate' ? 'multiplier' : find,
      },
    ],
    switches: QUESTIONS.map(({ text, ...sets }, index) => ({
      text: `Find the ${text.toLowerCase()}`,
      tone: sets.find,
      sets,
      at: [59 + index * 121, 22],
      width: 116,
      pressed: sets.find === find,
    })),
  };
});
