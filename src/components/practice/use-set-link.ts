import { useEffect, useMemo, useState } from 'preact/hooks';
import { LATEST_VERSION } from '../../lib/practice/question-set.ts';
import {
  type ReadSet,
  readSet,
  readSetLink,
  type SetLink,
  writeSetLink,
} from '../../lib/practice/set-link.ts';
import { queryOf, writeAddress } from '../widget/address.ts';
import { onCurrencyChosen, pageCurrency, showCurrency } from '../currency/page-currency.ts';
import { href } from '../site/href.ts';

export interface SetState extends ReadSet {
  link: SetLink;
  change(changes: Partial<SetLink>): void;
  /** Draws other questions, from the newest version of the set. */
  renew(): void;
  /** The address of the same questions on a page. */
  addressOn(page: string, changes?: Partial<SetLink>): string;
}

/** Five digits are easy to read out to a class. */
const freshSeed = (): string => String(10_000 + Math.floor(Math.random() * 90_000));

/** The set that the address asks for. `fixed` holds the parameters that this page does not take. */
export function useSetLink(fixed: Partial<SetLink> = {}): SetState {
  const [link, setLink] = useState(() => ({
    ...readSetLink(new URLSearchParams(location.search), freshSeed(), pageCurrency()),
    ...fixed,
  }));
  const { topics, count, seed, v, currency, versions } = link;
  const read = useMemo(() => readSet(link), [topics, count, seed, v, currency, versions]);
  const change = (changes: Partial<SetLink>): void => setLink({ ...link, ...changes });

  useEffect(() => writeAddress(writeSetLink(link)), [link]);
  useEffect(() => onCurrencyChosen((chosen) => change({ currency: chosen })));
  useEffect(() => showCurrency(currency), [currency]);

  return {
    ...read,
    link,
    change,
    renew: () => change({ seed: freshSeed(), v: String(LATEST_VERSION) }),
    addressOn: (page, changes) =>
      location.origin + href(page) + queryOf(writeSetLink({ ...link, ...changes })),
  };
}
