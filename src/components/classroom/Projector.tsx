import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Panel } from '../calculator/Panel.tsx';
import type { ViewProps } from '../calculator/view.ts';
import { TableView } from '../calculator/TableView.tsx';
import type { Calculator } from '../calculator/use-calculator.ts';
import { WorkingView } from '../calculator/WorkingView.tsx';

const PROJECTED_ROWS = 6;

// Presentation clickers send Page Down and Page Up.
const MOVES: Record<string, number> = { ArrowRight: 1, PageDown: 1, ' ': 1, ArrowLeft: -1, PageUp: -1 };

/** The steps, revealed one by one, and the way out. */
function Stepping({ calculator }: { calculator: Calculator }): JSX.Element {
  const { subject, asking } = calculator;
  const [wanted, setWanted] = useState(0);
  const count = useMemo(() => (asking ? 0 : (subject?.worked.steps().length ?? 0)), [subject, asking]);
  const shown = Math.min(wanted, count);
  const move = (by: number): void => setWanted(Math.max(0, Math.min(count, shown + by)));
  const leave = (): void => calculator.change({ present: false });

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const target = event.target instanceof Element ? event.target : document.body;
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.key === 'Escape') return leave();
      const controlsOwn =
        event.key === ' ' ? 'input, textarea, select, button, summary' : 'input, textarea, select';
      const by = MOVES[event.key];
      if (!by || (!event.key.startsWith('Page') && target.matches(controlsOwn))) return;
      event.preventDefault();
      move(by);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });

  const steps = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    steps.current?.parentElement?.toggleAttribute('data-stepping', shown > 0);
  }, [shown]);

  useEffect(() => {
    document.querySelector('.projector-steps li:last-child')?.scrollIntoView({ block: 'nearest' });
  }, [shown]);

  return (
    <>
      <div
        ref={steps}
        class="projector-steps"
        hidden={!shown}
        role="group"
        aria-label="The working"
        aria-live="polite"
        tabIndex={0}
      >
        {!asking && (
          <WorkingView
            calculator={calculator}
            built=""
            awake
            steps={Array.from({ length: shown }, (_, index) => index + 1)}
          />
        )}
      </div>
      <div class="projector-bar">
        {count > 0 && (
          <>
            <button type="button" class="button" aria-disabled={!shown} onClick={() => move(-1)}>
              ← Back
            </button>
            <button type="button" class="button" aria-disabled={shown === count} onClick={() => move(1)}>
              Next step →
            </button>
            <span>{shown ? `Step ${shown} of ${count}` : 'Press → for the working'}</span>
          </>
        )}
        <button type="button" class="quiet" onClick={leave}>
          Leave projector mode (Esc)
        </button>
      </div>
    </>
  );
}

/** A calculator for the front of a class: its panel, with the chart or else the table, and its working. */
export function Projector(props: ViewProps): JSX.Element {
  const { calculator } = props;
  const { declaration, subject, last, format, asking } = calculator;
  const withTable = !asking && Boolean(declaration.tableFirst || !last?.chart);
  return (
    <Panel {...props} withChart={!withTable}>
      {withTable && (
        <TableView
          tables={subject?.worked.tables?.()}
          format={format}
          fileName={declaration.id}
          pageSize={PROJECTED_ROWS}
        />
      )}
      <Stepping calculator={calculator} />
    </Panel>
  );
}
