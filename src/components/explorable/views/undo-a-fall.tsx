import model from '../../../lib/explorables/undo-a-fall.ts';
import { scale } from '../geometry.ts';
import { Block, Label, Line } from '../marks.tsx';
import { view } from '../view.ts';

const x = scale([0, 125], [8, 318]);

export default view(model, ({ whole, fall, rise, left, end }, { format }) => {
  const most = Math.floor((125 / Number(left) - 1) * 20) * 5;
  return {
    height: 214,
    picture: (
      <>
        <Label at={[x(whole), 58]} tone="total" strong part="old">
          It was {format.sum(whole)}
        </Label>
        <Block x={[x(0), x(left)]} y={[70, 106]} tone="principal" part="down" />
        <Block x={[x(left), x(whole)]} y={[70, 106]} tone="loss" look="ghost" part="down" />
        <Label at={[(x(left) + x(whole)) / 2, 88]} tone="loss" small bare>
          −{fall}%
        </Label>
        <Block x={[x(0), x(left)]} y={[122, 158]} tone="principal" />
        <Block x={[x(left), Math.min(x(end), 360)]} y={[122, 158]} tone="rate" look="soft" part="up" />
        {[88, 140].map((row) => (
          <Label at={[(x(0) + x(left)) / 2, row]} reversed strong>
            {format.sum(left)}
          </Label>
        ))}
        <Line
          through={[
            [x(whole), 68],
            [x(whole), 164],
          ]}
          tone="total"
          look="dashed"
          part="old"
        />
      </>
    ),
    handles: [
      {
        field: 'rise',
        range: [0, most, 5],
        words: format.rate(rise),
        text: `+${format.rate(rise)}`,
        axis: 'x',
        place: (percent) => [x(Math.min(125, Number(left) * (1 + percent / 100))), 182],
        tone: 'rate',
        part: 'up',
      },
    ],
    switches: ['20', '50', '60'].map((percent, index) => ({
      text: `Falls ${percent}%`,
      at: [64 + index * 116, 22],
      width: 108,
      sets: { fall: percent, rise: percent },
      pressed: percent === fall,
      tone: 'loss',
    })),
  };
});
