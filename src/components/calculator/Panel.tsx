import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Headline, Problem, Summary } from './Answer.tsx';
import { ChartView } from './ChartView.tsx';
import { Fields } from './Fields.tsx';
import type { ViewProps } from './Shell.tsx';

interface Props extends ViewProps {
  /** Overrules the widget's own choice. */
  withChart?: boolean;
  children?: ComponentChildren;
}

/** The answer, the fields and the chart. */
export function Panel({ calculator, built, awake, focused, guess, withChart, children }: Props): JSX.Element {
  const { widget, subject, last, asking } = calculator;
  const charted = (withChart ?? widget.parts.includes('chart')) && Boolean(last?.chart) && !asking;
  const chart = useMemo(() => (charted ? subject?.worked.chart?.() : undefined), [subject, charted]);
  return (
    <div class={charted ? 'stage' : 'stage chartless'}>
      <Headline calculator={calculator} />
      <Fields calculator={calculator} focused={focused} />
      <div class="summary">
        {asking ? <Problem calculator={calculator} /> : <Summary calculator={calculator} />}
        {guess}
      </div>
      {charted && (
        <ChartView
          calculator={calculator}
          chart={chart}
          title={subject?.worked.sentence ?? ''}
          built={built.chart}
          awake={awake}
        />
      )}
      {children}
    </div>
  );
}
