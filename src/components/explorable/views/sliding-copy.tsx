import model from '../../../lib/explorables/sliding-copy.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line, Glide } from '../marks.tsx';
import { view } from '../view.ts';

const PITCH = 55;
const x = scale([0, 1], [27, 27 + PITCH]);
const tall = scale([0, 250], [0, 100]);
const AXIS = 154;

export default view(model, ({ row, copy, multiplier, slide, met }, { format }) => ({
  height: 318,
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
              x={[x(place) - 23, x(place) + 23]}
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
            {cancels && (
              <Label at={[x(place), AXIS - 14]} small bare>
                cancels
              </Label>
            )}
          </>
        );
      })}
      <Line
        through={[
          [0, AXIS],
          [360, AXIS],
        ]}
      />
      <Glide by={[slide * PITCH, 0]}>
        {copy.map((bar, place) => {
          const last = place === copy.length - 1;
          const cancels = met && !last;
          return (
            <>
              <Block
                x={[x(place) - 23, x(place) + 23]}
                y={[AXIS + 2, AXIS + 2 + tall(bar)]}
                tone="rate"
                look={cancels ? 'faint' : 'solid'}
                part={met && last ? 'last copy' : 'copy'}
              />
              <Label
                at={[x(place), AXIS + tall(bar) + 12]}
                tone={cancels ? 'muted' : 'rate'}
                small
                strong={!cancels}
              >
                {format.number(bar)}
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
      place: (places) => [x(places + 1.2), 292],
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
}));
