import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/key-arrows.ts';
import { Decimal } from '../../../lib/finance/decimal.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Label, Line } from '../marks.tsx';
import { view, type Switch } from '../view.ts';

const x = scale([0, 4], [56, 286]);
const tall = scale([0, 3800], [0, 150]);
const KEYS = [
  ['n', 'N', 'periods'],
  ['rate', 'I/Y', 'rate'],
  ['pv', 'PV', 'principal'],
  ['pmt', 'PMT', 'deposits'],
  ['fv', 'FV', 'total'],
] as const;
const YEARS = 300;

export default view(model, ({ key, side, periods, rate, pv, pmt, fv }, { format }) => {
  // The long arrow needs the room, on whichever side it is.
  const axis = fv.gt(0) ? 216 : 116;
  const flow = (name: string, at: number, amount: Decimal, tone: Tone, nudge = 0) => {
    const tip = axis - tall(amount);
    return (
      <g class={name === key ? 'chosen' : 'unchosen'}>
        <Arrow from={[x(at) + nudge, axis]} to={[x(at) + nudge, tip]} tone={tone} part={name} />
        <Label
          at={
            name === 'fv'
              ? [x(at) + 10, tip + (amount.gt(0) ? 6 : -6)]
              : [x(at), tip + (amount.gt(0) ? -10 : 10)]
          }
          anchor={name === 'fv' ? 'start' : 'middle'}
          tone={tone}
          small
          strong={name === key}
          part={name}
        >
          {amount.gt(0) && '+'}
          {format.number(amount, 0)}
        </Label>
      </g>
    );
  };
  const free = fv.gt(0) ? -1 : 1;
  return {
    height: 366,
    picture: (
      <>
        <Label at={[free < 0 ? 0 : 360, 60]} anchor={free < 0 ? 'start' : 'end'} small>
          ↑ to the {side}
        </Label>
        <Label at={[free < 0 ? 360 : 0, 274]} anchor={free < 0 ? 'end' : 'start'} small>
          ↓ from the {side}
        </Label>
        {counting(1, periods).map((year) => (
          <Tile
            x={[x(year - 0.85), x(year - 0.15)]}
            y={axis + (free < 0 ? -23 : 4)}
            solid={key === 'rate'}
            part="rate"
          >
            {format.rate(rate)}
          </Tile>
        ))}
        <g class={key === 'n' ? 'chosen' : 'unchosen'}>
          <Line
            through={[
              [x(0), axis],
              [x(periods), axis],
            ]}
            tone="periods"
            look="curve"
            part="n"
          />
        </g>
        {flow('pv', 0, pv, 'principal')}
        {counting(1, periods).map((year) => flow('pmt', year, pmt, 'deposits'))}
        {flow('fv', periods, fv, 'total')}
        {counting(0, 4).map((year) => (
          <Label at={[x(year), YEARS]} tone="periods" small>
            {year || 'Now'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(periods, 'year'),
        text: `N = ${periods}`,
        axis: 'x',
        place: (year) => [x(year), YEARS],
        tone: 'periods',
        part: 'n',
      },
    ],
    switches: [
      ...KEYS.map(([name, text, tone], index): Switch => ({
        text,
        tone,
        at: [36 + index * 72, 22],
        width: 64,
        sets: { key: name },
        pressed: name === key,
      })),
      {
        text: 'The saver’s side',
        at: [98, 344],
        width: 152,
        sets: { side: 'saver' },
        pressed: side === 'saver',
      },
      {
        text: 'The bank’s side',
        at: [262, 344],
        width: 152,
        sets: { side: 'bank' },
        pressed: side === 'bank',
      },
    ],
  };
});
