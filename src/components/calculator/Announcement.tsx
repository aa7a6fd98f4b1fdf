import type { JSX } from 'preact';
import type { Calculator } from './use-calculator.ts';

/** What a screen reader hears once typing pauses. A problem speaks for itself, as an alert. */
export function Announcement({ calculator }: { calculator: Calculator }): JSX.Element {
  const { outcome, asking, edited, paused } = calculator;
  const fault = Object.values(outcome.fields).find(({ error, halfTyped }) => error && !halfTyped)?.error;
  return (
    <p class="unseen" aria-live="polite">
      {edited && paused ? (fault ?? (!asking && outcome.worked?.sentence)) : ''}
    </p>
  );
}
