import model from '../../../lib/explorables/three-ways.ts';
import { Levels, Ruler } from '../axes.tsx';
import { between, scale, trace } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view, type Handle } from '../view.ts';

const QUESTIONS = [
  { find: 'principal', text: 'Find the start', trial: '3000', tone: 'principal' },
  { find: 'periods', text: 'Find the time', trial: '6', tone: 'periods' },
  { find: 'rate', text: 'Find the rate', trial: '3', tone: 'rate' },
] as const;

export default view(
  model,
  ({ find, target, principal, periods, end, words, range, tried, met, curve }, { format }) => {
    const last = find === 'periods' ? range[1] : 18;
    const x = scale([0, last], [24, 338]);
    const y = scale([0, Math.max(15_000, Number(target) * 1.25, Number(end))], [266, 58]);
    const height = between(curve);
    const places: Record<typeof find, Handle['place']> = {
      principal: (start) => [x(0), y(start)],
      periods: (years) => [x(years), y(0) - 16],
      rate: (percent) => [x(periods) + 17, y(Number(principal) * (1 + percent / 100) ** Number(periods))],
    };
    const known = (name: typeof find): string => (name === find ? words[name] : `${words[name]}, pinned`);
    return {
      height: 336,
      picture: (
        <>
          <Levels
            y={y}
            levels={[1, 2].map((third) => Math.round((Number(target) * third) / 3))}
            across={[x(last * 0.75), x(last)]}
            write={format.sum}
          />
          <Line
            through={[
              [x(0), y(target)],
              [x(last), y(target)],
            ]}
            tone="total"
            look="dashed"
            part="end"
          />
          <Label at={[x(0), y(target) - 10]} anchor="start" tone="total" strong part="end">
            Target: {format.sum(target)}
          </Label>
          <Line
            through={[
              [x(0), y(principal)],
              [x(0), y(0)],
            ]}
            tone="principal"
            look="curve"
            part="principal"
          />
          <Ruler
            x={x}
            y={y(0)}
            marks={[0, 1, 2, 3].map((third) => (third * last) / 3)}
            tone="periods"
            write={(year) => String(year || 'Year')}
          />
          <Line
            through={[
              [x(0), y(0)],
              [x(periods), y(0)],
            ]}
            tone="periods"
            look="curve"
            part="periods"
          />
          <Line
            through={[
              [x(periods), y(0)],
              [x(periods), y(end)],
            ]}
            tone="periods"
          />
          <Line
            through={trace(height, [0, Number(periods)], x, y)}
            tone="rate"
            look="curve"
            part="multiplier"
          />
          <Dot at={[x(0), y(principal)]} tone="principal" part="principal" />
          <Dot at={[x(periods), y(end)]} tone="total" radius={met ? 6 : 4} hollow={!met} part="end" />
          <Label
            at={[x(0), 310]}
            anchor="start"
            tone="principal"
            strong={find === 'principal'}
            part="principal"
          >
            Start: {known('principal')}
          </Label>
          <Label
            at={[x(last) + 16, 310]}
            anchor="end"
            tone="periods"
            strong={find === 'periods'}
            part="periods"
          >
            Time: {known('periods')}
          </Label>
          <Label at={[x(0), 328]} anchor="start" tone="rate" strong={find === 'rate'} part="multiplier">
            Rate: {known('rate')}
          </Label>
        </>
      ),
      handles: [
        {
          field: 'trial',
          label: { principal: 'Start', periods: 'Time', rate: 'Rate' }[find],
          words: words[find],
          value: tried,
          range,
          axis: find === 'periods' ? 'x' : 'y',
          place: places[find],
          tone: find,
          part: find === 'rate' ? 'multiplier' : find,
        },
      ],
      switches: QUESTIONS.map(({ text, tone, ...sets }, index) => ({
        text,
        tone,
        sets,
        at: [59 + index * 121, 22],
        width: 116,
        pressed: sets.find === find,
      })),
    };
  },
);
