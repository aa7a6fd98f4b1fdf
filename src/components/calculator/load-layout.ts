import type { CalculatorWidget } from './layout.ts';
import type { Layout } from './view.ts';

export async function loadLayout({ look, controls }: CalculatorWidget): Promise<Layout> {
  const [view, rows, search] = await Promise.all([
    look === 'sentence' ? import('./layouts/sentence.ts') : import('./layouts/panel.ts'),
    controls.includes('rows') ? import('./layouts/rows.ts') : undefined,
    controls.includes('search') ? import('./Picker.tsx') : undefined,
  ]);
  return { ...view, editor: { ...rows, ...search } };
}
