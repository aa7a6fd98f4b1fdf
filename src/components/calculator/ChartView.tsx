import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Chart } from '../../lib/worked/chart.ts';
import { download } from '../common/download.ts';
import { useLazy } from '../common/use-lazy.ts';
import { Drawing } from './Drawing.tsx';
import type { Calculator } from './use-calculator.ts';

interface Props {
  calculator: Calculator;
  chart?: Chart;
  /** Stands above the chart in a saved picture. */
  title: string;
  /** Markup from the build, where that is this chart. */
  built?: string;
  awake: boolean;
}

export function ChartView({ calculator, chart, title, built, awake }: Props): JSX.Element {
  const { declaration } = calculator;
  const format = calculator.subject?.format ?? calculator.format;
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState('');
  const [saving, setSaving] = useState(false);
  const [unsaved, setUnsaved] = useState(false);
  const lazy = useLazy(() => import('./paint-chart.ts'), awake);
  const { module } = lazy;
  const caption = useRef('');
  caption.current = chart?.summary ?? caption.current;

  const room = useMemo(() => box.current && module?.roomIn(box.current), [module, size]);

  useLayoutEffect(() => {
    if (room && chart && box.current) module?.paintChart(box.current, chart, { ...room, format });
  }, [room, chart]);

  useEffect(() => {
    if (!module || !box.current) return;
    const observer = new ResizeObserver(([entry]) =>
      setSize(`${entry?.contentRect.width} ${entry?.contentRect.height}`),
    );
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [module]);

  useEffect(() => {
    if (!saving || !module || !chart) return;
    setSaving(false);
    setUnsaved(false);
    module
      .chartPicture(chart, { format, title })
      .then((picture) => download(picture, `${declaration.id}.png`))
      .catch((error: unknown) => (console.error(error), setUnsaved(true)));
  }, [saving, module]);

  return (
    <figure class="chart-view">
      <Drawing
        box={box}
        what="The chart"
        built={built ?? ''}
        lazy={lazy}
        asBuilt={built !== undefined && calculator.asBuilt}
        current={Boolean(chart)}
      />
      <figcaption class={chart ? undefined : 'stale'}>
        <span>{caption.current}</span>
        <button
          type="button"
          class="quiet needs-script"
          disabled={lazy.failed}
          onClick={() => setSaving(true)}
        >
          Download chart
        </button>
        {unsaved && (
          <span class="message error" role="alert">
            This browser could not save the chart. Try printing the page.
          </span>
        )}
      </figcaption>
    </figure>
  );
}
