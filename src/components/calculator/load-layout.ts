import type { CalculatorWidget } from './layout.ts';
import type { Layout } from './Shell.tsx';

export function loadLayout({ look }: CalculatorWidget): Promise<Layout> {
  return look === 'sentence' ? import('./layouts/sentence.ts') : import('./layouts/panel.ts');
}
