import type { Inputs, Slider } from '../../../lib/declaration/field.ts';
import { type Key, KEYS, signed } from '../../../lib/explorables/common/deal.ts';
import { counting, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-key.ts';
import { BESIDE, DealPath, TONES } from '../deal-path.tsx';
import { clamp, scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { type Switch, view } from '../view.ts';

const x = scale([0, 5], [20, 330]);
const ORDER = Object.keys(KEYS) as Key[];
const keyAt = (index: number): number => 38 + index * 71;
const [DIAL, TOP, BOTTOM, YEARS] = [144, 184, 372, 392];

export default view(model, ({ key, running, value, screen, kept, loan }, { format }) => {
  const { deal, payments, end } = running;
  // It holds the lesson's loan still, and widens only for a deal that goes further.
  const heights = [deal.pv, end, ...payments.flatMap(({ before, after }) => [before, after])].map(Number);
  const y = scale([Math.min(-460, ...heights), Math.max(1250, ...heights)], [BOTTOM, TOP]);
  const written = (each: Key): string =>
    each === 'n'
      ? upTo(2, deal.n, format)
      : each === 'rate'
        ? upTo(2, deal.rate.times(100), format)
        : signed(deal[each], format);
  const change = (changes: Inputs): Inputs => ({ ...kept, solve: 'no', ...changes });
  const [least, most] = model.fields[key].slider as Slider;
  const dial = scale([least, most], [40, 320]);
  return {
    height: YEARS + 10,
    picture: (
      <>
        <rect x="0" y="0" width="360" height="168" rx="12" class="faint tone-muted" />
        <rect x="8" y="8" width="160" height="38" rx="6" class="lens" />
        <Label at={[161, 27]} anchor="end" tone={screen === 'Error' ? 'loss' : 'total'} strong bare>
          {screen}
        </Label>
        {ORDER.map((each, index) => (
          <Label at={[keyAt(index), 110]} tone={TONES[each]} strong={each === key} bare part={each}>
            {written(each)}
          </Label>
        ))}
        <Line
          through={`M${dial(least)} ${DIAL}H${dial(most)}${least < 0 ? `M${dial(0)} ${DIAL - 7}v14` : ''}`}
          tone={TONES[key]}
          look="curve"
        />
        <Label at={[30, y(0) - 9]} anchor="start" small>
          You owe
        </Label>
        <Label at={[30, y(0) + 10]} anchor="start" small>
          Owed to you
        </Label>
        <DealPath running={running} x={x} y={y} format={format} unlabelled />
        <Dot at={[x(deal.n) + BESIDE, y(end)]} tone={end.abs().lt(0.5) ? 'total' : 'loss'} radius={5} />
        {counting(0, 5).map((year) => (
          <Label at={[x(year), YEARS]} tone="periods" small>
            {year || 'Today'}
          </Label>
        ))}
      </>
    ),
    handles: [
      {
        field: key,
        label: 'The value on the key',
        value: value.toNumber(),
        sets: (next) => change({ [key]: String(next) }),
        words: `${KEYS[key]} is ${written(key)}`,
        text: KEYS[key],
        axis: 'x',
        place: (each) => [dial(clamp(each, least, most)), DIAL],
        tone: TONES[key],
        part: key,
      },
    ],
    switches: [
      { text: `Solve ${KEYS[key]}`, at: [224, 27], width: 100, sets: change({ solve: 'yes' }) },
      { text: 'Restart', at: [317, 27], width: 74, sets: change(loan) },
      ...ORDER.map((each, index): Switch => ({
        text: KEYS[each],
        tone: TONES[each],
        at: [keyAt(index), 78],
        width: 62,
        sets: change({ key: each }),
        pressed: each === key,
      })),
    ],
  };
});
