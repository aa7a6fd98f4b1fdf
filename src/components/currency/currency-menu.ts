import { paramsWith, writeAddress } from '../widget/address.ts';
import { currencyChoices } from './choices.ts';
import { chooseCurrency, pageCurrency } from './page-currency.ts';

export function startCurrencyMenu(): void {
  const menu = document.getElementById('currency-menu');
  if (!(menu instanceof HTMLSelectElement)) return;
  const follow = (): string => (menu.value = pageCurrency());
  const fill = (): void => {
    menu.replaceChildren(...currencyChoices().map(({ label, value }) => new Option(label, value)));
    follow();
  };
  // Naming every currency is slow on a phone, so it waits until the page has been painted.
  requestAnimationFrame(() => setTimeout(fill));
  new MutationObserver(follow).observe(document.documentElement, { attributeFilter: ['data-currency'] });

  menu.addEventListener('change', () => {
    const params = paramsWith(() => false, new URLSearchParams());
    // Such an address would open in its own currency again, whatever is remembered.
    if ([...params.keys()].some((key) => key === 'currency' || key.includes('.'))) {
      params.set('currency', menu.value);
      writeAddress(params);
    }
    delete document.documentElement.dataset.badCurrency;
    chooseCurrency(menu.value);
  });
}
