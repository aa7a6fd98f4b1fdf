import type { CalculatorWidget } from './layout.ts';
import type { Layout } from './view.ts';

export async function loadLayout({ look, hasRows }: CalculatorWidget): Promise<Layout> {
  const [view, editor] = await Promise.all([
    look === 'sentence' ? import('./layouts/sentence.ts') : import('./layouts/panel.ts'),
    hasRows ? import('./layouts/rows.ts') : undefined,
  ]);
  return { ...view, editor };
}
