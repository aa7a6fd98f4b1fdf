import model from '../../../lib/explorables/sliding-copy.ts';
import type { Point } from '../../../lib/worked/chart.ts';
import { Baseline } from '../axes.tsx';
import { scale } from '../geometry.ts';
import { Block, Label, Glide, Power } from '../marks.tsx';
import { view } from '../view.ts';

const PITCH = 55;
const x = scale([0, 1], [27, 27 + PITCH]);
const sides = (place: number): Point => [x(place) - 24, x(place) + 24];
const tall = scale([0, 250], [0, 116]);
const AXIS = 166;

export default view(model, ({ row, copy, multiplier, slide, met }, { format }) => {
  const [deposit, times] = [format.number(row[0] ?? 0), `×${format.number(multiplier)}`];
  return {
    height: 362,
    picture: (
      <>
        <Label at={[4, 76]} anchor="start" tone="deposits" strong part="row">
          Total: S
        </Label>
        {row.map((bar, place) => {
          const cancels = met && place > 0;
          return (
            <>
              <Block
                x={sides(place)}
                y={[AXIS - 2, AXIS - 2 - tall(bar)]}
                tone="deposits"
                look={cancels ? 'faint' : 'solid'}
                part={met && !place ? 'first row' : 'row'}
              />
              <Label
                at={[x(place), AXIS - tall(bar) - 11]}
                tone={cancels ? 'muted' : 'deposits'}
                small
                strong={!cancels}
              >
                {format.number(bar)}
              </Label>
              <Label at={[x(place), AXIS - 30]} small bare reversed={!cancels}>
                {deposit}
              </Label>
              {place > 0 && (
                <Label at={[x(place), AXIS - 15]} small bare reversed={!cancels}>
                  {times}
                  <Power>{place}</Power>
                </Label>
              )}
            </>
          );
        })}
        <Baseline y={AXIS} />
        <Glide by={[slide * PITCH, 0]}>
          {copy.map((bar, place) => {
            const last = place === copy.length - 1;
            const cancels = met && !last;
            const shared = {
              x: sides(place),
              tone: 'rate',
              part: met && last ? 'last copy' : 'copy',
            } as const;
            const capFrom = AXIS + 2 + tall(row[place] ?? 0);
            return (
              <>
                <Block {...shared} y={[AXIS + 2, capFrom]} look={cancels ? 'faint' : 'soft'} />
                <Block {...shared} y={[capFrom, AXIS + 2 + tall(bar)]} look={cancels ? 'faint' : 'solid'} />
                <Label
                  at={[x(place), AXIS + tall(bar) + 12]}
                  tone={cancels ? 'muted' : 'rate'}
                  small
                  strong={!cancels}
                >
                  {format.number(bar)}
                </Label>
                {/* Outside the bar, since it names the pale part and the cap together. */}
                <Label at={[x(place), AXIS + tall(bar) + 27]} tone={cancels ? 'muted' : 'total'} small bare>
                  {deposit}
                  {times}
                  <Power>{place + 1}</Power>
                </Label>
              </>
            );
          })}
        </Glide>
      </>
    ),
    handles: [
      {
        field: 'slide',
        words: met ? 'One place: the bars match' : `${format.number(slide)} places: the bars do not match`,
        text: `The copy: ${format.number(multiplier)} × S`,
        axis: 'x',
        place: (places) => [x(places + 1.2), 336],
        object: [x(slide + 1.2), AXIS + 30],
        tone: 'rate',
      },
    ],
    switches: [3, 4, 5].map((count, index) => ({
      text: `${count} deposits`,
      at: [68 + index * 112, 22],
      width: 104,
      sets: { count: String(count) },
      pressed: count === row.length,
      tone: 'deposits',
    })),
  };
});
