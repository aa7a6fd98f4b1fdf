import model from '../../../lib/explorables/adding-blocks.ts';
import { counting } from '../../../lib/explorables/common/formula.ts';
import { Ruler } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 3.6], [6, 354]);
const RULER = 92;

export default view(model, ({ principal, rate, block, periods, grown, simpleFactor }, { format }) => {
  const after = (years: number): number => x(1 + rate * years);
  const bar = (top: number, live: boolean) => (
    <>
      <Block x={[x(0), x(1)]} y={[top, top + 36]} tone="principal" part={live ? 'start end' : undefined} />
      <Label at={[x(0.5), top + 18]} reversed strong>
        {format.sum(principal)}
      </Label>
      {counting(1, periods).map((year) => (
        <Block
          x={[after(year - 1), after(year)]}
          y={[top, top + 36]}
          tone="interest"
          part={live ? 'block rate count end' : undefined}
        />
      ))}
    </>
  );
  return {
    height: 186,
    picture: (
      <>
        <Label at={[x(0), 12]} anchor="start" tone="interest" strong part="end">
          Simple: {format.sum(grown.simpleAmount)}, in blocks of {format.sum(block)}
        </Label>
        {bar(26, true)}
        <Bracket from={[x(0), 72]} to={[x(simpleFactor), 72]} tick={-5} tone="total" part="factor" />
        <Ruler
          x={x}
          y={RULER - 8}
          marks={[0, 1, 2, 3]}
          ticks={counting(0, 18).map((fifth) => fifth / 5)}
          write={(mark) => `×${mark}`}
        />
        {bar(122, false)}
        <Block x={[x(simpleFactor), x(grown.factor)]} y={[122, 158]} tone="interest-on-interest" />
        <Label at={[x(0), 172]} anchor="start" tone="interest-on-interest" strong>
          Compound: {format.sum(grown.amount)}
        </Label>
      </>
    ),
    handles: [
      {
        field: 'periods',
        words: format.span(periods, 'year'),
        text: format.span(periods, 'year'),
        axis: 'x',
        place: (years) => [after(years) + 44, 44],
        tone: 'periods',
        part: 'count',
      },
    ],
  };
});
