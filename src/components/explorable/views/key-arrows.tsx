import { counting, digits } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/key-arrows.ts';
import { Decimal } from '../../../lib/finance/decimal.ts';
import type { Tone } from '../../../lib/worked/tone.ts';
import { Tile } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Arrow, Label, Line, Glide } from '../marks.tsx';
import { view, type Switch } from '../view.ts';

const x = scale([0, 3], [56, 282]);
const AXIS = 180;
const y = scale([0, 3200], [AXIS, AXIS - 128]);
const KEYS = [
  ['n', 'N', 'periods'],
  ['rate', 'I/Y', 'rate'],
  ['pv', 'PV', 'principal'],
  ['pmt', 'PMT', 'deposits'],
  ['fv', 'FV', 'total'],
] as const;

export default view(model, ({ key, bank, periods, rate, pv, pmt, fv, begins }, { format }) => {
  const paidAt = (year: number): number => (begins ? year - 1 : year);
  const flow = (name: string, at: number, amount: Decimal, tone: Tone, aside: number) => (
    <Glide by={[x(at) + aside, 0]}>
      <g class={name === key ? 'chosen' : 'unchosen'}>
        {!amount.isZero() && <Arrow from={[0, AXIS]} to={[0, y(amount)]} tone={tone} part={name} />}
        <Label
          at={
            name === 'fv'
              ? [8, y(amount) + (amount.gt(0) ? -2 : 12)]
              : [
                  aside * 1.6,
                  y(amount) + (amount.gt(0) ? -12 : 12) + (name === 'pv' ? (amount.gt(0) ? -10 : 10) : 0),
                ]
          }
          anchor={name === 'fv' ? 'start' : 'middle'}
          tone={tone}
          small
          strong={name === key}
          part={name}
        >
          {(name !== 'pmt' || at !== paidAt(2)) && `${amount.gt(0) ? '+' : ''}${digits(amount, format)}`}
        </Label>
      </g>
    </Glide>
  );
  return {
    height: 382,
    picture: (
      <>
        <Label at={[0, 62]} anchor="start" small>
          {bank ? '↑ Comes to the bank (+)' : '↑ Comes to you (+)'}
        </Label>
        <Label at={[0, 266]} anchor="start" small>
          {bank ? '↓ Leaves the bank (−)' : '↓ Leaves you (−)'}
        </Label>
        <Line
          through={[
            [x(0) - 8, AXIS],
            [x(periods) + 8, AXIS],
          ]}
          tone="periods"
          look="curve"
          part="n"
        />
        {counting(1, periods).map((year) => (
          <>
            <Line
              through={[
                [x(year), 74],
                [x(year), 284],
              ]}
              look="grid"
            />
            <Tile x={[x(year - 0.97), x(year - 0.03)]} y={282} tone="periods" solid={key === 'n'} part="n">
              Year {year}
            </Tile>
            <Tile x={[x(year - 0.97), x(year - 0.03)]} y={304} solid={key === 'rate'} part="rate">
              {format.rate(rate)}
            </Tile>
          </>
        ))}
        {flow('pv', 0, pv, 'principal', -7)}
        {counting(1, periods).map((year) => flow('pmt', paidAt(year), pmt, 'deposits', begins ? 7 : -7))}
        {flow('fv', periods, fv, 'total', 7)}
      </>
    ),
    handles: [
      {
        field: 'pv',
        words: format.sum(pv),
        axis: 'y',
        place: (sum) => [22, y(sum)],
        sets: (sum) => ({ pv: String(sum), key: 'pv' }),
        tone: 'principal',
        part: 'pv',
      },
      {
        field: 'pmt',
        words: format.sum(pmt),
        axis: 'y',
        place: (sum) => [x(paidAt(2)) + (begins ? 7 : -7), y(sum) + Math.sign(-sum) * 14],
        sets: (sum) => ({ pmt: String(sum), key: 'pmt' }),
        tone: 'deposits',
        part: 'pmt',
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
        text: 'Be the bank',
        pressed: bank,
        at: [72, 356],
        width: 136,
        sets: { pv: pv.neg().toFixed(), pmt: pmt.neg().toFixed(), side: bank ? 'yours' : 'bank' },
      },
      {
        text: 'BGN: pay at the start',
        at: [256, 356],
        width: 200,
        sets: { timing: begins ? 'end' : 'begin', key: 'pmt' },
        pressed: begins,
        tone: 'deposits',
      },
    ],
  };
});
