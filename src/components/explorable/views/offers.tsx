import model from '../../../lib/explorables/offers.ts';
import { scale } from '../geometry.ts';
import { Dot, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0.059, 0.064], [10, 346]);
const [UPPER, LOWER, LANE] = [112, 196, 16];
const MARKS = [0.06, 0.061, 0.062, 0.063, 0.064];
/** Where each fixed bank's offer is written, in the order of their dots. */
const KEY = [314, 186, 54];
const HANDLE = 62;
const TONES = ['first', 'second', 'fourth', 'rate'] as const;

export default view(model, ({ rank, quote, offers }, { format }) => {
  const revealed = rank === 'effective';
  // The last bank is the one that moves. Its upper label is the handle.
  // The lower labels go down in order of pay, so that no line crosses one.
  const banks = offers.map((offer, index) => ({
    ...offer,
    tone: TONES[index],
    moves: index === offers.length - 1,
    key: KEY[index] ?? 0,
    below: LOWER + LANE * offers.filter(({ effective }) => effective.lte(offer.effective)).length,
  }));
  return {
    height: 322,
    picture: (
      <>
        <Label at={[0, 9]} anchor="start" tone="total" strong>
          Nominal rate a year, and how often it is added
        </Label>
        <Line through={MARKS.map((mark) => `M${x(mark)} ${UPPER - 10}V${LOWER}`).join('')} look="grid" />
        <Line through={`M0 ${UPPER}H360M0 ${LOWER}H360`} />
        <Line through={`M${x(quote)} ${UPPER}V${HANDLE}`} tone="rate" />
        <Dot at={[x(quote), UPPER]} tone="rate" radius={4} />
        {MARKS.map((mark) => (
          <Label at={[x(mark), UPPER - 19]} small>
            {format.rate(mark)}
          </Label>
        ))}
        {banks.map(({ rate, effective, tone, below }) => (
          <>
            {revealed && (
              <>
                <Line through={`M${x(rate)} ${UPPER}L${x(effective)} ${LOWER}`} tone={tone} look="curve" />
                <Line through={`M${x(effective)} ${LOWER}V${below + 4}`} tone={tone} />
                <Dot at={[x(effective), LOWER]} tone={tone} />
              </>
            )}
          </>
        ))}
        {banks.map(({ bank, rate, effective, often, tone, moves, key, below }) => (
          <>
            {!moves && (
              <>
                <Dot at={[x(rate), UPPER]} tone={tone} radius={9} />
                <Label at={[x(rate), UPPER]} reversed strong>
                  {bank}
                </Label>
                <Label at={[key, 30]} tone={tone} strong small>
                  {bank}: {format.rate(rate)} {often}
                </Label>
              </>
            )}
            {revealed && (
              <Label at={[x(effective) - 4, below]} anchor="end" tone={tone} strong>
                {below === LOWER + LANE * offers.length && 'Pays most, '}
                {bank}: {format.rate(effective, 3)}
              </Label>
            )}
          </>
        ))}
        <Label at={[0, LOWER + 4 * LANE]} anchor="start" tone="total" strong>
          Effective rate{revealed ? '' : ': ?'}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'quote',
        words: `${format.rate(quote)}, compounded daily`,
        text: `D: ${format.rate(quote)} daily`,
        axis: 'x',
        place: (percent) => [x(percent / 100), HANDLE],
        tone: 'rate',
        part: 'rate',
      },
    ],
    switches: [
      { text: 'Rank by quote', at: [72, 298], width: 136, sets: { rank: 'rate' }, pressed: !revealed },
      {
        text: 'Rank by effective rate',
        at: [254, 298],
        width: 204,
        sets: { rank: 'effective' },
        pressed: revealed,
      },
    ],
  };
});
