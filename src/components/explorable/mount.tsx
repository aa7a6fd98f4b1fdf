import { mountEach } from '../widget/mount-each.ts';
import { findLoadedSeries, loadSeries } from '../widget/series.ts';
import { Explorer } from './Explorer.tsx';
import type { View } from './view.ts';

const views = import.meta.glob<{ default: View }>('./views/*.tsx');

export function mountExplorables(): void {
  mountEach('[data-explorable]', async (widget) => {
    const load = views[`./views/${widget.of}.tsx`];
    if (!load) throw new Error(`There is no explorable called ${widget.of}.`);
    const { default: view } = await load();
    await loadSeries(view.model.series ?? []);
    return <Explorer view={view} widget={widget} findSeries={findLoadedSeries} />;
  });
}
