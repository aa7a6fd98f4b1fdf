import type { Inputs } from '../../lib/declaration/field.ts';
import { workOut } from '../../lib/declaration/outcome.ts';
import { createFormat } from '../../lib/numbers/format.ts';
import { pageCurrency } from '../currency/page-currency.ts';
import { mountEach } from '../widget/mount-each.ts';
import type { CalculatorWidget } from './layout.ts';
import { loadDeclaration } from './load-declaration.ts';
import { loadLayout } from './load-layout.ts';
import { findLoadedSeries, loadSeries } from '../widget/series.ts';
import { Shell } from './Shell.tsx';

function typedEarly(root: Element): Inputs {
  const controls = root.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    'input[name], textarea[name], select[name]',
  );
  const changed = [...controls].filter((control) =>
    'options' in control
      ? !control.selectedOptions[0]?.defaultSelected
      : control.value !== control.defaultValue,
  );
  return Object.fromEntries(changed.map(({ name, value }) => [name, value]));
}

export function mountCalculators(): void {
  mountEach<CalculatorWidget>('[data-calculator]', async (widget, root) => {
    const [declaration, layout] = await Promise.all([loadDeclaration(widget.of), loadLayout(widget)]);
    if (declaration.priceSeries) {
      await loadSeries(workOut(declaration, widget.inputs, { format: createFormat() }).missing ?? []);
    }
    return (
      <Shell
        declaration={declaration}
        widget={widget}
        layout={layout}
        findSeries={findLoadedSeries}
        early={typedEarly(root)}
        relabelled={'ownCurrency' in root.dataset ? undefined : pageCurrency()}
      />
    );
  });
}
