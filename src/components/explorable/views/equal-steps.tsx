import { PLAN } from '../../../lib/explorables/common/plan.ts';
import model from '../../../lib/explorables/equal-steps.ts';
import { Ruler, yearMark } from '../axes.tsx';
import { scale, type Scale } from '../geometry.ts';
import { squeezed } from '../log-ruler.tsx';
import { Dot, Label } from '../marks.tsx';
import { FLOOR, height, PlanLevels, TileSteps } from '../plan-graph.tsx';
import { view } from '../view.ts';

const x = scale([0, 10], [48, 350]);

export default view(model, ({ balances, multiplier, squeeze, even }, { format }) => {
  const sideAt = (amount: number): Scale =>
    squeezed(1 - amount / even, [PLAN.start, PLAN.target], [FLOOR, height(PLAN.target) - 40]);
  const y = sideAt(squeeze);
  const end = balances.at(-1) ?? 0;
  return {
    height: FLOOR + 32,
    picture: (
      <>
        <PlanLevels y={y} format={format} />
        <TileSteps
          x={x}
          heights={balances.map(y)}
          part="multiplier count"
          write={() => `×${format.number(multiplier)}`}
        />
        <Dot at={[x(0), FLOOR]} tone="principal" part="start" />
        <Label at={[x(10), y(end) - 9]} anchor="end" tone="total" strong part="end">
          {format.money(end, 0)}
        </Label>
        <Ruler x={x} y={FLOOR + 6} marks={[0, 2, 4, 6, 8, 10]} tone="periods" write={yearMark} />
      </>
    ),
    handles: [
      {
        field: 'squeeze',
        words:
          squeeze === even
            ? 'Equal steps'
            : `Later steps ${squeeze < even ? 'taller' : 'shorter'}, squeeze ${squeeze}`,
        text: format.sum(PLAN.start * 2),
        axis: 'y',
        place: (amount) => [38, sideAt(amount)(PLAN.start * 2) - 6],
        tone: 'total',
      },
    ],
  };
});
