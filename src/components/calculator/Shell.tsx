import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notices } from '../widget/Notices.tsx';
import { useLiveRoot } from '../widget/use-live-root.ts';
import { Announcement } from './Announcement.tsx';
import type { Built } from './layout.ts';
import { Tools } from './Tools.tsx';
import { useAwake } from './use-awake.ts';
import { type CalculatorProps, useCalculator } from './use-calculator.ts';
import { useClassroom } from './use-classroom.tsx';
import type { Layout } from './view.ts';

type Props = CalculatorProps & { built?: Built; layout: Layout };
const KEPT_FROM_PAGE = { chart: '', working: '' };

/** Puts a calculator's parts in order. */
export function Shell({ built = KEPT_FROM_PAGE, layout, ...props }: Props): JSX.Element {
  const calculator = { ...useCalculator(props), editor: layout.editor };
  const { declaration, widget, setup, asking, edited } = calculator;
  const root = useLiveRoot(calculator);
  const [awake, wake] = useAwake(calculator);
  const [focused, setFocused] = useState<string>();
  const { guess, scenarios, Projector: View = layout.View } = useClassroom(calculator);

  useEffect(() => {
    if (edited) document.dispatchEvent(new Event('widget-used'));
  }, [edited]);

  return (
    <div
      ref={root}
      class={`shell ${setup.present ? 'presenting' : ''} ${scenarios ? 'comparing' : ''}`}
      role="group"
      aria-label={`${declaration.title} ${widget.look === 'sentence' ? 'example' : 'calculator'}`}
      onPointerDown={wake}
      // eslint-disable-next-line browsers/baseline -- Where it is missing, a press still wakes it.
      onPointerMove={({ movementX }) => movementX && wake()}
      onFocusIn={({ target }) => (wake(), setFocused((target as HTMLInputElement).name))}
      onFocusOut={() => setFocused(undefined)}
    >
      <Notices state={calculator} />
      <View calculator={calculator} built={built} awake={awake} focused={focused} guess={guess} />
      {scenarios}
      {widget.look === 'page' && <Tools calculator={calculator} />}
      {layout.Details && !asking && !setup.present && (
        <layout.Details calculator={calculator} built={built.working} awake={awake} />
      )}
      {widget.look !== 'page' && <Tools calculator={calculator} />}
      <Announcement calculator={calculator} />
    </div>
  );
}
