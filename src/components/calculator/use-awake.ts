import { useEffect, useState } from 'preact/hooks';
import { createFormat } from '../../lib/numbers/format.ts';
import { BUILT_LOCALE } from '../../lib/numbers/locale.ts';
import type { Calculator } from './use-calculator.ts';

/** Shows every way in which two locales can differ. */
const SAMPLE = 1234567.89;
/** Milliseconds for the page's own files to arrive first. */
const IDLE = 500;

const savesData = (): boolean =>
  Boolean((navigator as { connection?: { saveData?: boolean } }).connection?.saveData);

/**
 * Whether the chart and the mathematics, two large scripts, should take over from the built markup. A calculator's
 * own page has them ready for the first touch. Elsewhere, and under Save-Data, they wait for a sign of life.
 */
export function useAwake({ widget, format, asBuilt }: Calculator): [awake: boolean, wake: () => void] {
  const [woken, setWoken] = useState(false);
  const wake = (): void => setWoken(true);

  useEffect(() => {
    if (widget.look !== 'page' || savesData()) return;
    const timer = setTimeout(wake, IDLE);
    return () => clearTimeout(timer);
  }, []);

  useEffect(() => {
    const foreign = format.money(SAMPLE) !== createFormat(BUILT_LOCALE, format.currency).money(SAMPLE);
    if (foreign) addEventListener('scroll', wake, { once: true });
  }, [format]);

  return [woken || !asBuilt, wake];
}
