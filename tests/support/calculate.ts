import { readSeries } from '../../src/components/widget/at-build.ts';
import { formatFor } from '../../src/components/widget/widget.ts';
import { withFallbacks } from '../../src/lib/declaration/declaration.ts';
import { workOut } from '../../src/lib/declaration/outcome.ts';
import { plainSetup, readSetup } from '../../src/lib/links/setup.ts';
import { resultText } from '../../src/lib/worked/worked.ts';

/** What a calculator makes of a link's query. `shown` holds each result as the page prints it. */
export function open(declaration, query = '') {
  const example = plainSetup(withFallbacks(declaration, declaration.example));
  const setup = readSetup(declaration, new URLSearchParams(query), example);
  const format = formatFor(declaration, setup);
  const outcome = workOut(declaration, setup.inputs, { format, findSeries: readSeries });
  const results = outcome.worked?.results ?? [];
  const faults = Object.entries(outcome.fields).filter(([, { error }]) => error);
  return {
    ...outcome,
    setup,
    format,
    shown: Object.fromEntries(results.map((result) => [result.name, resultText(result, format)])),
    errors: Object.fromEntries(faults.map(([name, { error }]) => [name, error])),
  };
}
