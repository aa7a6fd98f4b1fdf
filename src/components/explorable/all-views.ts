import type { View } from './view.ts';

/** For the build and the tests. A page fetches only the views that it shows. */
export const views = Object.values(
  import.meta.glob<View>('./views/*.tsx', { import: 'default', eager: true }),
);

export function findView(id: string): View {
  const found = views.find(({ model }) => model.id === id);
  if (found) return found;
  throw new Error(
    `"${id}" is not an explorable. Use one of: ${views.map(({ model }) => model.id).join(', ')}.`,
  );
}
