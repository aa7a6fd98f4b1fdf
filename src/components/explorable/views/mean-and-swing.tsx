import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/mean-and-swing.ts';
import { Ruler } from '../axes.tsx';
import { clamp, scale } from '../geometry.ts';
import { Block, Dot, Label, Line } from '../marks.tsx';
import { type Handle, view } from '../view.ts';

const x = scale([-0.6, 1], [56, 302]);
const LINE = 92;
/** Year 1's handle hangs above the line and year 2's below, so that they can pass. */
const LEVELS = { first: 20, second: LINE + 48 };

export default view(model, ({ first, second, mean, swing }, { format }) => {
  const years = [
    { field: 'first', rate: first },
    { field: 'second', rate: second },
  ] as const;
  // The mean's label steps aside from year 1's stem.
  const [stem, middle] = [x(first), x(mean)];
  const named = stem > middle || stem > 270 ? Math.min(middle, stem - 44) : Math.max(middle, stem + 44);
  return {
    height: LINE + 72,
    picture: (
      <>
        {years.map(({ field, rate }) => (
          <>
            <Line through={`M${x(rate)} ${LEVELS[field]}V${LINE}`} tone="principal" />
            <Block x={[x(rate), x(mean)]} y={[LINE - 24, LINE - 2]} tone="rate" part="swing" />
          </>
        ))}
        <Line through={`M${x(mean)} ${LINE - 32}V${LINE}`} tone="total" look="curve" part="mean" />
        <Ruler
          x={x}
          y={LINE}
          marks={[-0.5, 0, 0.5, 1]}
          ticks={counting(-6, 10).map((tenth) => tenth / 10)}
          write={format.rate}
        />
        {years.map(({ rate }) => (
          <>
            <Dot at={[x(rate), LINE]} tone="principal" />
            <Label at={[(x(rate) + x(mean)) / 2, LINE - 13]} reversed small>
              {swing.gte(0.2) && `${swing.gte(0.45) ? 'Swing ' : ''}${format.rate(swing)}`}
            </Label>
          </>
        ))}
        <Label at={[clamp(named, 40, 320), LINE - 41]} tone="total" strong part="mean">
          Mean {format.rate(mean)}
        </Label>
      </>
    ),
    handles: years.map(({ field, rate }, index): Handle => ({
      field,
      words: format.rate(rate),
      text: `Yr ${index + 1}: ${format.rate(rate)}`,
      axis: 'x',
      place: (percent) => [x(percent / 100), LEVELS[field]],
      tone: 'principal',
    })),
  };
});
