import model from '../../../lib/explorables/three-parts.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Levels, Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 20], [12, 338]);
const y = scale([0, 50_000], [220, 6]);

export default view(model, ({ principal, balances, periods }, { format }) => ({
  height: 268,
  picture: (
    <>
      <Levels y={y} levels={[20_000, 30_000, 40_000]} across={[0, 360]} write={format.sum} />
      {balances.slice(0, periods + 1).map(({ simpleAmount, amount }, year) => {
        const sides: Point = [x(year) - 7, x(year) + 7];
        const last = year === periods;
        const shared = { x: sides, look: last ? 'solid' : 'soft' } as const;
        return (
          <>
            <Block
              {...shared}
              y={[y(0), y(principal)]}
              tone="principal"
              part={last ? 'start end' : undefined}
            />
            <Block
              {...shared}
              y={[y(principal), y(simpleAmount)]}
              tone="interest"
              part={last ? 'simple end' : undefined}
            />
            <Block
              {...shared}
              y={[y(simpleAmount), y(amount)]}
              tone="interest-on-interest"
              part={last ? 'extra end' : undefined}
            />
          </>
        );
      })}
      <Label at={[70, 20]} anchor="start" tone="interest-on-interest" strong part="extra">
        Interest on interest
      </Label>
      <Label at={[70, 38]} anchor="start" tone="interest" strong part="simple">
        Blocks of interest
      </Label>
      <Label at={[70, 56]} anchor="start" tone="principal" strong part="start">
        Principal
      </Label>
      <Ruler
        x={x}
        y={y(0)}
        marks={[0, 5, 10, 15, 20]}
        tone="periods"
        write={(year) => String(year || 'Year')}
      />
    </>
  ),
  handles: [
    {
      field: 'periods',
      words: format.span(periods, 'year'),
      text: String(periods),
      axis: 'x',
      place: (year) => [x(year), y(0) + 22],
      tone: 'periods',
      part: 'count',
    },
  ],
}));
