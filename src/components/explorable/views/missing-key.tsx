import type { JSX } from 'preact';
import type { Inputs } from '../../../lib/declaration/field.ts';
import { KEY_ORDER, KEYS, type Running, signed } from '../../../lib/explorables/common/deal.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/missing-key.ts';
import type { Format } from '../../../lib/numbers/format.ts';
import { BESIDE, DealPath, TONES } from '../deal-path.tsx';
import { Entry } from '../Entry.tsx';
import { scale } from '../geometry.ts';
import { Dot, Label } from '../marks.tsx';
import { view } from '../view.ts';

const MEANINGS = { n: 'years', rate: '% a year', pv: 'today', pmt: 'each year', fv: 'at the end' };
const row = (index: number): number => 28 + index * 45;
const [TOP, BOTTOM, YEARS] = [262, 394, 418];

/** Any deal can be typed, so it is drawn to fill the picture. */
function fitted(running: Running, format: Format): JSX.Element {
  const { deal, payments, last, end } = running;
  const years = payments.length;
  const heights = [0, deal.pv, end, ...payments.flatMap(({ before, after }) => [before, after])].map(Number);
  const x = scale([0, years], [22, 266]);
  const y = scale([Math.min(-1, ...heights), Math.max(1, ...heights)], [BOTTOM, TOP]);
  return (
    <>
      <DealPath running={running} x={x} y={y} format={format} unlabelled />
      {y(0) > TOP + 20 && (
        <Label at={[32, y(0) - 10]} anchor="start" small bare>
          Above: you owe
        </Label>
      )}
      {y(0) < BOTTOM - 20 && (
        <Label at={[32, y(0) + 11]} anchor="start" small bare>
          Below: you are owed
        </Label>
      )}
      {last.abs().gte(1) && last.abs().lt(1e5) && deal.fv.abs().lt(1e5) && (
        <Label at={[292, y(last)]} anchor="start" tone="total" small>
          {deal.fv.isZero() ? signed(last, format) : `FV ${signed(deal.fv, format)}`}
        </Label>
      )}
      <Dot at={[x(deal.n) + BESIDE, y(end)]} tone={end.abs().lt(0.5) ? 'total' : 'loss'} radius={5} />
      {counting(0, years)
        .filter((year) => year % Math.ceil(years / 8) === 0)
        .map((year) => (
          <Label at={[x(year), YEARS]} tone="periods" small>
            {year || 'Now'}
          </Label>
        ))}
    </>
  );
}

export default view(model, ({ solved, failed, running, shown, kept, missing }, { format, set }) => {
  const change = (changes: Inputs): Inputs => ({ ...kept, solve: 'none', ...changes });
  return {
    height: YEARS + 10,
    picture: (
      <>
        <rect x="0" y="0" width="360" height="236" rx="12" class="faint tone-muted" />
        {KEY_ORDER.map((key, index) => (
          <>
            <Label at={[12, row(index)]} anchor="start" tone={TONES[key]} strong bare part={key}>
              {KEYS[key]}
            </Label>
            <Label at={[48, row(index)]} anchor="start" tone="total" small bare>
              {MEANINGS[key]}
            </Label>
          </>
        ))}
        {running && fitted(running, format)}
      </>
    ),
    controls: (over, lock) =>
      KEY_ORDER.map((key, index) => (
        <Entry
          key={key}
          name={key}
          field={model.fields[key]}
          label={KEYS[key]}
          tone={TONES[key]}
          place={over([186, row(index)])}
          locked={lock.includes(key)}
          blank={key === 'n' || key === 'rate' ? '' : '0'}
          placeholder={key === failed ? 'Error' : undefined}
          format={format}
          inputs={shown}
          onValue={(link) => set(change({ [key]: link }))}
        />
      )),
    switches: KEY_ORDER.map((key, index) => ({
      text: 'Solve',
      label: `Solve ${KEYS[key]}`,
      tone: TONES[key],
      at: [308, row(index)],
      width: 84,
      // A key that is solved for gives up its number, so it waits until the other four are there.
      sets: change(missing.every((each) => each === key) ? { solve: key } : {}),
      pressed: key === solved,
    })),
  };
});
