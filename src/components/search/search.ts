/** The search engine and its index are fetched only when someone searches. */
const find = async (query: string): Promise<HTMLLIElement[]> => (await import('./find.ts')).find(query);

export function startSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog#search');
  const input = dialog?.querySelector('input');
  const list = dialog?.querySelector('ol');
  const status = dialog?.querySelector('[role=status]');
  if (!dialog || !input || !list || !status) return;
  const prompt = status.textContent;

  document.getElementById('search-button')?.addEventListener('click', () => dialog.showModal());
  dialog.querySelector('button')?.addEventListener('click', () => dialog.close());
  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    dialog.showModal();
  });
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    list.querySelector('a')?.click();
  });

  input.addEventListener('input', async () => {
    const query = input.value.trim();
    const found = query ? await find(query).catch(() => undefined) : [];
    if (query !== input.value.trim()) return;
    list.replaceChildren(...(found ?? []));
    if (!found) status.textContent = 'Search could not load. Check your connection, then reload the page.';
    else if (!query) status.textContent = prompt;
    else if (!found.length) status.textContent = `Nothing was found for “${query}”. Try a shorter word.`;
    else status.textContent = found.length > 1 ? `The best ${found.length} pages` : 'One page';
  });
}
