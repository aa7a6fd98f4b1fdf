import type { JSX } from 'preact';
import { MAX_NOTE_LENGTH } from '../../lib/links/setup.ts';
import { findCurrency } from '../../lib/numbers/currencies.ts';
import { isLocale } from '../../lib/numbers/locale.ts';
import type { SetupState } from './use-setup.ts';

/** What is wrong with a link's currency or locale, if anything. */
export function settingFaults({
  setup: { currency, locale },
  format,
}: SetupState): Record<string, string | undefined> {
  return {
    currency:
      currency && !findCurrency(currency)
        ? `The link’s currency, “${currency}”, is not an ISO code such as EUR. Showing ${format.currency.code}.`
        : undefined,
    locale:
      locale && !isLocale(locale)
        ? `The link’s number format, “${locale}”, is not a locale such as de-DE. Showing ${format.locale}.`
        : undefined,
  };
}

interface Props {
  state: SetupState;
  /** Other faults of the link, by parameter. */
  others?: Readonly<Record<string, string>>;
}

/** The link's note, and anything in the link that could not be used. */
export function Notices({ state, others }: Props): JSX.Element {
  const note = [...state.setup.note];
  const faults = {
    ...others,
    ...settingFaults(state),
    note:
      note.length > MAX_NOTE_LENGTH &&
      `A note holds at most ${MAX_NOTE_LENGTH} characters, so the rest is cut.`,
  };
  return (
    <>
      {note.length > 0 && (
        <figure class="link-note">
          <figcaption>A note from whoever made this link</figcaption>
          <blockquote>{note.slice(0, MAX_NOTE_LENGTH).join('')}</blockquote>
        </figure>
      )}
      {Object.entries(faults).map(
        ([name, fault]) =>
          fault && (
            <p id={state.idOf(`${name}-message`)} class="notice message error">
              {fault}
            </p>
          ),
      )}
    </>
  );
}
