import { KEY_ORDER, KEYS } from '../../../lib/explorables/common/deal.ts';
import model from '../../../lib/explorables/meet-the-keys.ts';
import { Baseline, Tile, Years } from '../axes.tsx';
import { TONES } from '../deal-path.tsx';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const keyAt = scale([0, 4], [44, 316]);
const x = scale([0, 2], [60, 300]);
const y = scale([0, 1210], [280, 176]);

export default view(model, ({ key, held, balances, multiplier }, { format }) => {
  const last = balances.length - 1;
  return {
    height: 332,
    picture: (
      <>
        <rect x="0" y="0" width="360" height="144" rx="12" class="faint tone-muted" />
        <rect x="13" y="12" width="334" height="48" rx="6" class="display" />
        <g font-size="22">
          <Label at={[26, 36]} anchor="start" tone={TONES[key]} strong bare>
            {KEYS[key]} =
          </Label>
          <Label at={[334, 36]} anchor="end" tone="total" strong bare>
            {held[key]}
          </Label>
        </g>
        {KEY_ORDER.map((each, index) => (
          <Label at={[keyAt(index), 126]} tone="total" strong={each === key} bare part={each}>
            {held[each]}
          </Label>
        ))}
        {balances.map((balance, year) => {
          const own = year ? (year === last ? 'fv' : undefined) : 'pv';
          const isKnown = !year || key === 'fv';
          return (
            <>
              <Block
                x={[x(year) - 24, x(year) + 24]}
                y={[y(0), y(balance)]}
                tone={own ? TONES[own] : 'muted'}
                look={isKnown ? (own === key ? 'solid' : 'faint') : 'ghost'}
                part={own}
              />
              {isKnown && (
                <Label at={[x(year), y(balance) - 10]} tone={TONES[own ?? 'fv']} strong={own === key}>
                  {format.sum(balance)}
                </Label>
              )}
              {year > 0 && key === 'pmt' && (
                <Label at={[x(year), y(500)]} tone="deposits" strong bare>
                  +{format.sum(0)}
                </Label>
              )}
              {year > 0 && (
                <Tile x={[x(year - 1) + 34, x(year) - 34]} y={y(590)} solid={key === 'rate'} part="rate">
                  ×{multiplier}
                </Tile>
              )}
            </>
          );
        })}
        <Baseline y={y(0)} />
        <Years x={x} y={y(0) + 12} last={last} />
        {key === 'n' && (
          <>
            <Bracket from={[x(0), 308]} to={[x(last), 308]} tick={-5} tone="periods" part="n" />
            <Label at={[x(1), 321]} tone="periods" strong part="n">
              {format.span(last, 'year')}
            </Label>
          </>
        )}
      </>
    ),
    switches: KEY_ORDER.map((each, index) => ({
      text: KEYS[each],
      tone: TONES[each],
      at: [keyAt(index), 92],
      width: 62,
      sets: { key: each },
      pressed: each === key,
    })),
  };
});
