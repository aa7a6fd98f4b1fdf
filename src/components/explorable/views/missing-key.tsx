import { type Key, KEYS, signed } from '../../../lib/explorables/common/deal.ts';
import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-key.ts';
import { Years } from '../axes.tsx';
import { BESIDE, DealPath, PathNotTaken, TONES } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 4], [24, 336]);
const y = scale([0, 1200], [290, 84]);
const ORDER = Object.keys(KEYS) as Key[];
const keyAt = (index: number): number => 36 + index * 72;

export default view(model, ({ find, running, typed }, { format }) => {
  const { deal, end } = running;
  const redrawn = find === 'rate' || find === 'pv' || find === 'pmt';
  const written = (key: Key): string =>
    key === 'n'
      ? upTo(2, deal.n, format)
      : key === 'rate'
        ? upTo(2, deal.rate.times(100), format)
        : signed(deal[key], format);
  return {
    height: 320,
    picture: (
      <>
        {ORDER.map((key, index) => (
          <Label at={[keyAt(index), 53]} tone={TONES[key]} strong={key === find} part={key}>
            {written(key)}
          </Label>
        ))}
        {redrawn && <PathNotTaken running={typed} x={x} y={y} />}
        <DealPath running={running} x={x} y={y} format={format} />
        <Dot at={[x(deal.n) + BESIDE, y(end)]} tone={end.isZero() ? 'total' : 'loss'} radius={5} />
        {!end.isZero() && (
          <Label at={[x(deal.n) + BESIDE + 10, y(end)]} anchor="start" tone="loss" strong>
            {signed(end, format)}
          </Label>
        )}
        {redrawn && (
          <Label at={[358, 90]} anchor="end" small>
            Dashed: as it was typed
          </Label>
        )}
        <Years x={x} y={y(0) + 16} last={4} />
      </>
    ),
    switches: ORDER.map((key, index) => ({
      text: KEYS[key],
      label: `Find ${KEYS[key]}`,
      tone: TONES[key],
      at: [keyAt(index), 22],
      width: 64,
      sets: { find: key === find ? 'none' : key },
      pressed: key === find,
    })),
  };
});
