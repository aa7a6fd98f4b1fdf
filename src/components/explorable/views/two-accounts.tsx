import { digits, upTo } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/two-accounts.ts';
import type { Decimal } from '../../../lib/finance/decimal.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const y = scale([0, 3000], [286, 22]);
const SIMPLE: Point = [30, 108];
const COMPOUND: Point = [252, 330];
const middle = ([one, other]: Point): number => (one + other) / 2;

export default view(
  model,
  ({ principal, rate, multiplier, steps, amount, simpleAmount, factors }, { format }) => {
    const [start, block] = [Number(principal), Number(steps[0])];
    const tower = (
      sides: Point,
      name: string,
      total: Decimal,
      each: string,
      earning: Decimal,
      edge: number,
      part: string,
    ) => (
      <>
        <Block x={sides} y={[y(0), y(start)]} tone="principal" part="start" />
        <Label at={[middle(sides), y(start / 2)]} reversed>
          {digits(start, format)}
        </Label>
        <Label at={[middle(sides), y(total) - 11]} tone="total" strong part={part}>
          {format.sum(total)}
        </Label>
        <Label at={[middle(sides), y(0) + 31]} tone="rate" small>
          {each}
        </Label>
        <Label at={[middle(sides), y(0) + 15]} tone="total" strong>
          {name}
        </Label>
        <Bracket from={[edge, y(0)]} to={[edge, y(earning)]} tick={edge < 180 ? 5 : -5} tone="total" />
        <g transform={`translate(${edge + (edge < 180 ? -11 : 11)} ${y(Number(earning) / 2)}) rotate(-90)`}>
          <Label at={[0, 0]} tone="total" small>
            {edge < 180 ? 'This will earn' : 'All of this will earn'}
          </Label>
        </g>
      </>
    );
    let top = start;
    return {
      height: 328,
      picture: (
        <>
          {tower(
            SIMPLE,
            'Simple',
            simpleAmount,
            `+${format.number(rate)} each year`,
            principal,
            21,
            'simple',
          )}
          {tower(
            COMPOUND,
            'Compound',
            amount,
            `×${format.number(multiplier)} each year`,
            amount,
            339,
            'compound',
          )}
          <Label at={[SIMPLE[1] + 6, y(start) + 3]} anchor="start" tone="principal" small part="start">
            1
          </Label>
          <Label at={[COMPOUND[0] - 6, y(start) + 3]} anchor="end" tone="principal" small part="start">
            1
          </Label>
          {steps.map((step, index) => {
            const layer: Point = [y(start + block * index), y(start + block * (index + 1))];
            const [from, to] = [top, (top += Number(step))];
            return (
              <>
                <Block x={SIMPLE} y={layer} tone="interest" part="rate count" />
                <Label at={[middle(SIMPLE), middle(layer)]} reversed small>
                  {digits(block, format)}
                </Label>
                <Label at={[SIMPLE[1] + 6, layer[1] + 3]} anchor="start" tone="rate" small part="rate count">
                  {format.number(factors[index + 1]?.simpleAmount ?? 0)}
                </Label>
                <Block x={COMPOUND} y={[y(from), y(from + block)]} tone="interest" part="multiplier count" />
                {index > 0 && (
                  <Block
                    x={COMPOUND}
                    y={[y(from + block), y(to)]}
                    tone="interest-on-interest"
                    part="multiplier count"
                  />
                )}
                <Label at={[middle(COMPOUND), y(from + block / 2)]} reversed small>
                  {digits(block, format)}
                </Label>
                <Label
                  at={[COMPOUND[0] - 6, y(to) + 3]}
                  anchor="end"
                  tone="rate"
                  small
                  part="multiplier count"
                >
                  {upTo(2, factors[index + 1]?.amount ?? 0, format)}
                </Label>
              </>
            );
          })}
          <Baseline y={y(0)} />
        </>
      ),
      handles: [
        {
          field: 'periods',
          words: format.span(steps.length, 'year'),
          text: `${steps.length} yr`,
          axis: 'y',
          place: (years) => [182, y(start + block * years)],
          object: [middle(SIMPLE), y(simpleAmount)],
          tone: 'periods',
          part: 'count',
        },
      ],
    };
  },
);
