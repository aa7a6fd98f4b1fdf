import model from '../../../lib/explorables/evening-out.ts';
import { Baseline } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 2], [36, 180]);
const y = scale([0, 1.85], [280, 22]);
const END = [268, 348] as const;

export default view(model, ({ rates, multipliers, mean, ...sums }, { format }) => {
  const money = scale([0, sums.principal], [y(0), y(1)]);
  const [amount, promised] = [money(sums.amount), money(sums.promised)];
  const level = y(1 + Number(mean));
  const signed = (year: number): string => `${rates[year]?.gt(0) ? '+' : ''}${format.rate(rates[year] ?? 0)}`;
  return {
    height: 318,
    picture: (
      <>
        {multipliers.map((each, year) => {
          const [sides, top] = [[x(year) - 32, x(year) + 32] as const, y(each)];
          const part = ['first', 'second', 'third'][year];
          return (
            <>
              <Block x={sides} y={[y(0), Math.max(top, level)]} tone="principal" look="soft" part={part} />
              <Block x={sides} y={[level, top]} tone="principal" look={top < level ? 'solid' : 'ghost'} />
              <Label at={[x(year), y(0) + 13]} tone="principal" strong part={part}>
                ×{format.number(each)}
              </Label>
              <Label at={[x(year), y(0) + 29]} tone="periods" small>
                Year {year + 1}
              </Label>
            </>
          );
        })}
        <Line through={`M0 ${level}H256`} tone="total" look="dashed" />
        <Label at={[x(1), y(multipliers[1] ?? 0) - 10]} tone="principal" strong>
          {signed(1)}
        </Label>
        <Label at={[258, level - 9]} anchor="end" tone="total" small>
          Mean
        </Label>
        <Block x={END} y={[promised, amount]} tone="loss" look="ghost" />
        <Block x={END} y={[y(0), amount]} tone="total" look="soft" part="factor" />
        <Label at={[308, promised - 25]} tone="total" small>
          Mean promises
        </Label>
        <Label at={[308, promised - 10]} tone="total" small>
          {format.money(sums.promised, 0)}
        </Label>
        <Label at={[308, y(0) + 13]} tone="total" strong part="factor">
          {format.money(sums.amount, 0)}
        </Label>
        <Label at={[308, y(0) + 29]} tone="total" small>
          You get
        </Label>
        <Baseline y={y(0)} />
      </>
    ),
    handles: Object.entries({ first: 0, third: 2 }).map(([field, year]) => ({
      field,
      words: signed(year),
      text: signed(year),
      axis: 'y',
      place: (percent) => [x(year), y(1 + percent / 100)],
      tone: 'principal',
      part: field,
    })),
  };
});
