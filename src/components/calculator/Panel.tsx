import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Guarded } from '../widget/Guarded.tsx';
import { Headline, Problem, Summary } from './Answer.tsx';
import { ChartView } from './ChartView.tsx';
import { Fields } from './Fields.tsx';
import type { ViewProps } from './view.ts';

interface Props extends ViewProps {
  /** Overrules the widget's own choice. */
  withChart?: boolean;
  children?: ComponentChildren;
}

function OwnChart({ calculator, built, awake }: Pick<Props, 'calculator' | 'built' | 'awake'>): JSX.Element {
  const worked = calculator.subject?.worked;
  const chart = useMemo(() => worked?.chart?.(), [worked]);
  return (
    <ChartView
      calculator={calculator}
      chart={chart}
      title={worked?.sentence ?? ''}
      built={built.chart}
      awake={awake}
    />
  );
}

function SecondChart({ calculator, awake }: Pick<Props, 'calculator' | 'awake'>): JSX.Element {
  const worked = calculator.subject?.worked;
  const chart = useMemo(() => worked?.secondChart?.(), [worked]);
  return <ChartView calculator={calculator} chart={chart} title={worked?.sentence ?? ''} awake={awake} />;
}

/** The answer, the fields and the chart. */
export function Panel({ calculator, built, awake, focused, guess, withChart, children }: Props): JSX.Element {
  const { widget, subject, last, asking } = calculator;
  const charted = (withChart ?? widget.parts.includes('chart')) && Boolean(last?.chart) && !asking;
  return (
    <div class={charted ? 'stage' : 'stage chartless'}>
      <Headline calculator={calculator} />
      <Fields calculator={calculator} focused={focused} />
      <div class="summary">
        {asking ? <Problem calculator={calculator} /> : <Summary calculator={calculator} />}
        {guess}
        {widget.look === 'page' && <span id="after-summary" hidden />}
      </div>
      {charted && (
        <Guarded what="The chart" of={subject}>
          <OwnChart calculator={calculator} built={built} awake={awake} />
        </Guarded>
      )}
      {charted && last?.secondChart && (
        <div class="second-chart">
          <Guarded what="The chart" of={subject}>
            <SecondChart calculator={calculator} awake={awake} />
          </Guarded>
        </div>
      )}
      {children}
    </div>
  );
}
