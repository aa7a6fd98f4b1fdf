import { upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/fill-the-gap.ts';
import { Ruler, Tile } from '../axes.tsx';
import { Block, Label, Line } from '../marks.tsx';
import { MoneyRuler, onMoneyRuler as x } from '../MoneyRuler.tsx';
import { view } from '../view.ts';

const [TILES, RULER] = [86, 128];

export default view(model, ({ principal, amount, factor, multiplier, edges }, { format }) => ({
  height: 192,
  picture: (
    <>
      <Label at={[4, 10]} anchor="start" tone="principal" strong part="start">
        Start: {format.sum(principal)}
      </Label>
      <Label at={[356, 10]} anchor="end" tone="total" strong part="target">
        Target: {format.sum(amount)}
      </Label>
      <Tile x={[x(principal), x(amount)]} y={TILES - 26} height={22} tone="second" part="factor">
        ×{upTo(2, factor, format)}
      </Tile>
      {edges.slice(1).map((edge, index) => {
        const from = x(edges[index] ?? 0);
        return edge.lte(amount) ? (
          <Tile x={[from, x(edge)]} y={TILES} height={28} solid part="multiplier count">
            ×{format.number(multiplier)}
          </Tile>
        ) : (
          <>
            <Tile x={[from, x(amount)]} y={TILES} height={28} solid part="multiplier count" />
            <Block x={[x(amount), Math.min(360, x(edge))]} y={[TILES, TILES + 28]} tone="rate" look="ghost" />
          </>
        );
      })}
      <Line
        through={[
          [x(principal), 40],
          [x(principal), RULER],
        ]}
        tone="principal"
        look="curve"
        part="start"
      />
      <Line
        through={[
          [x(amount), 40],
          [x(amount), RULER],
        ]}
        tone="total"
        look="curve"
        part="target"
      />
      <MoneyRuler y={RULER} format={format} />
      <Ruler
        x={(distance) => x(Number(principal) * Math.exp(Number(distance)))}
        y={166}
        marks={[0, 0.2, 0.4, 0.6]}
        ticks={[0.1, 0.3, 0.5, 0.7]}
        tone="second"
        write={format.number}
      />
      <Line
        through={[
          [x(principal), 166],
          [x(amount), 166],
          [x(amount), 156],
        ]}
        tone="second"
        look="curve"
        part="factor"
      />
    </>
  ),
  handles: [
    {
      field: 'factor',
      label: 'Target',
      words: format.sum(amount),
      axis: 'x',
      place: (times) => [x(Number(principal) * times), 38],
      tone: 'total',
      part: 'target',
    },
    {
      field: 'principal',
      words: format.sum(principal),
      axis: 'x',
      place: (sum) => [x(sum), 38],
      tone: 'principal',
      part: 'start',
    },
  ],
}));
