import type { Inputs } from '../../../lib/declaration/field.ts';
import { type Key, KEYS, signed } from '../../../lib/explorables/common/deal.ts';
import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-key.ts';
import { roundTo } from '../../../lib/finance/decimal.ts';
import { BESIDE, DealPath, TONES } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label } from '../marks.tsx';
import { type Handle, type Switch, view } from '../view.ts';

const x = scale([0, 5], [20, 330]);
const ORDER = Object.keys(KEYS) as Key[];
const keyAt = (index: number): number => 38 + index * 71;
const [TOP, BOTTOM, YEARS] = [150, 362, 386];

export default view(model, ({ find, running, screen, kept, typed }, { format }) => {
  const { deal, payments, end } = running;
  // Room for wherever the handles lead. It widens only when a key or a sign takes the deal further.
  const heights = [deal.pv, end, ...payments.flatMap(({ before, after }) => [before, after])].map(Number);
  const [least, most] = deal.pmt.gt(0) ? [0, 5100] : [-620, 1200];
  const y = scale([Math.min(least, ...heights), Math.max(most, ...heights)], [BOTTOM, TOP]);
  const peak = Number(payments[0]?.before);
  const written = (key: Key): string =>
    key === 'n'
      ? upTo(2, deal.n, format)
      : key === 'rate'
        ? upTo(2, deal.rate.times(100), format)
        : signed(deal[key], format);
  const change = (changes: Inputs): Inputs => ({ ...kept, find: 'none', ...changes });
  const handles: Handle[] = [
    {
      field: 'pmt',
      value: deal.pmt.toNumber(),
      sets: (sum) => change({ pmt: String(sum) }),
      words: format.sum(deal.pmt),
      axis: 'y',
      place: (sum) => [x(1), y(peak + sum) + 16],
      tone: 'deposits',
      part: 'pmt',
    },
    {
      field: 'n',
      value: deal.n.toNumber(),
      sets: (years) => change({ n: String(years) }),
      words: format.span(roundTo(deal.n, 2), 'year'),
      text: `N: ${written('n')}`,
      axis: 'x',
      place: (year) => [x(year), YEARS],
      tone: 'periods',
      part: 'n',
    },
  ];
  return {
    height: YEARS + 22,
    picture: (
      <>
        <rect x="0" y="0" width="360" height="128" rx="12" class="faint tone-muted" />
        <rect x="8" y="8" width="180" height="38" rx="6" class="lens" />
        <Label
          at={[180, 27]}
          anchor="end"
          tone={screen === 'Error' ? 'loss' : screen ? 'total' : 'muted'}
          strong={Boolean(screen)}
          bare
        >
          {screen || 'Press a key to find it'}
        </Label>
        {ORDER.map((key, index) => (
          <Label at={[keyAt(index), 112]} tone={TONES[key]} strong={key === find} bare part={key}>
            {written(key)}
          </Label>
        ))}
        <DealPath running={running} x={x} y={y} format={format} unlabelled />
        <Dot at={[x(deal.n) + BESIDE, y(end)]} tone={end.abs().lt(0.5) ? 'total' : 'loss'} radius={5} />
        {counting(0, 5).map((year) => (
          <Label at={[x(year), YEARS]} tone="periods" small>
            {year || 'Today'}
          </Label>
        ))}
      </>
    ),
    handles: deal.pmt.gt(0) ? handles.slice(1) : handles,
    switches: [
      {
        text: '± PMT',
        label: 'Change the sign of PMT',
        at: [232, 27],
        width: 72,
        sets: change({ pmt: roundTo(deal.pmt.neg(), 6).toFixed() }),
        tone: 'deposits',
      },
      { text: 'Restart', at: [314, 27], width: 76, sets: change(typed) },
      ...ORDER.map((key, index): Switch => ({
        text: KEYS[key],
        label: `Find ${KEYS[key]}`,
        tone: TONES[key],
        at: [keyAt(index), 78],
        width: 62,
        sets: change({ find: key }),
        pressed: key === find,
      })),
    ],
  };
});
