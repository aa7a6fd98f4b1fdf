import { counting } from '../../../lib/explorables/common/formula.ts';
import model from '../../../lib/explorables/second-year.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { scale } from '../geometry.ts';
import { Block, Bracket, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 12], [2, 338]);
const y = scale([0, 100], [216, 84]);

export default view(model, ({ piece, each, own, all, count, onPrincipal, onInterest }, { format }) => {
  const top = y(piece + Number(each));
  return {
    height: 262,
    picture: (
      <>
        {counting(1, all).map((column) => {
          const sides: Point = [x(column - 1), x(column)];
          const middle = x(column - 0.5);
          return (
            <>
              <Block
                x={sides}
                y={[y(0), y(piece)]}
                tone={column > own ? 'interest' : 'principal'}
                part={column > own ? 'before' : 'start before'}
              />
              <Label at={[middle, y(piece / 2)]} reversed small>
                {piece}
              </Label>
              {column <= count ? (
                <>
                  <Block
                    x={sides}
                    y={[y(piece), top]}
                    tone={column > own ? 'interest-on-interest' : 'interest'}
                    part="each count"
                  />
                  <Label at={[middle, (y(piece) + top) / 2]} reversed small>
                    {format.number(each)}
                  </Label>
                </>
              ) : (
                <Block x={sides} y={[y(piece), top]} look="ghost" />
              )}
            </>
          );
        })}
        <Line through={`M${x(count)} ${top - 12}V${y(0)}`} tone="total" />
        <Label at={[x(0), 10]} anchor="start" tone="interest" strong>
          On the principal: {format.sum(onPrincipal)}
        </Label>
        {count > own && (
          <Label at={[358, 10]} anchor="end" tone="interest-on-interest" strong>
            On the interest: {format.sum(onInterest)}
          </Label>
        )}
        <Bracket from={[x(0), y(0) + 10]} to={[x(own) - 2, y(0) + 10]} tick={-5} tone="principal" />
        <Label at={[x(own / 2), y(0) + 23]} tone="principal" strong part="start">
          Principal
        </Label>
        <Bracket from={[x(own) + 2, y(0) + 10]} to={[x(all), y(0) + 10]} tick={-5} tone="interest" />
        <Label at={[x(own + 1), y(0) + 23]} tone="interest" strong>
          Year 1’s
        </Label>
        <Label at={[x(own + 1), y(0) + 38]} tone="interest" strong>
          interest
        </Label>
      </>
    ),
    handles: [
      {
        field: 'paid',
        words: `${count} of ${all} paid`,
        axis: 'x',
        place: (columns) => [x(columns), top - 20],
        object: [x(count), y(piece / 2)],
        tone: 'total',
      },
    ],
  };
});
