import { START } from '../../../lib/explorables/common/loaves.ts';
import model from '../../../lib/explorables/loaf-ruler.ts';
import { scale } from '../geometry.ts';
import { atPrice, BAR, Caption, Loaves, Row, SHELF, Stem } from '../loaves.tsx';
import { Label } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 40], [4, 296]);
const enlarged = scale([0, 20], [4, 356]);
const [NOW, LATER, INSET] = [20, 126, 232];
const raised = (percent: number): number => x(Number(START.amount) * (1 + percent / 100));

export default view(model, ({ rate, inflation, later, leftOver }, { format }) => {
  const tenth = raised(Number(inflation) * 100);
  return {
    height: INSET + 90,
    picture: (
      <>
        <Caption y={NOW - 11}>{`Now: ${format.sum(START.amount)}`}</Caption>
        <Row x={x} y={NOW} bought={START} />
        <Caption y={NOW + SHELF + 11}>{atPrice(START, format)}</Caption>
        <Caption y={LATER - 11}>{`In a year: ${format.sum(later.amount)}`}</Caption>
        <Row
          x={x}
          y={LATER}
          bought={later}
          principal={START.amount}
          wanted={START.count}
          part="loaves prices"
        />
        <Caption y={LATER + SHELF + 11}>{atPrice(later, format)}</Caption>
        <Stem x={x(later.amount)} y={[LATER - 20, LATER + BAR]} tone="rate" />
        <Stem x={tenth} y={[LATER + BAR + 3, LATER + SHELF + 36]} tone="fifth" />
        <Label at={[tenth + 4, LATER + SHELF + 11]} anchor="start" tone="fifth" small>
          ← ten
        </Label>
        <Label at={[4, INSET]} anchor="start" tone="total" strong>
          {leftOver
            ? `The ${format.sum(leftOver.atOldPrice.amount)} left over, enlarged`
            : later.count.lt(START.count)
              ? 'The money runs out before ten loaves'
              : 'Nothing is left over after ten loaves'}
        </Label>
        {leftOver &&
          [leftOver.atOldPrice, leftOver.atNewPrice].map((bought, row) => {
            const [top, tone] = [INSET + 25 + row * 40, row ? 'deposits' : 'muted'] as const;
            return (
              <>
                <Label at={[4, top - 8]} anchor="start" tone={tone} small>
                  {row ? 'New' : 'Old'} price: {atPrice(bought, format)}
                </Label>
                <Loaves x={enlarged} y={[top, top + 22]} price={bought.price} to={bought.count} tone={tone} />
              </>
            );
          })}
      </>
    ),
    handles: [
      {
        field: 'rate',
        words: `A return of ${format.rate(rate)}`,
        text: `return ${format.rate(rate)}`,
        axis: 'x',
        place: (percent) => [raised(percent), LATER - 25],
        tone: 'rate',
        part: 'money',
      },
      {
        field: 'inflation',
        words: `Inflation of ${format.rate(inflation)}`,
        text: `inflation ${format.rate(inflation)}`,
        axis: 'x',
        place: (percent) => [raised(percent), LATER + SHELF + 38],
        tone: 'fifth',
        part: 'prices',
      },
    ],
  };
});
