// Browsers disagree on symbols and minor units, so both come from here. Minor units are those of ISO 4217.
const CODES_BY_DECIMALS: Record<number, string> = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF',
  2:
    'AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CNY ' +
    'COP CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS ' +
    'INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR ' +
    'MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD ' +
    'SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST XCD XCG YER ZAR ZMW ZWG',
  3: 'BHD IQD JOD KWD LYD OMR TND',
};

// prettier-ignore
const SYMBOLS: Record<string, string> = {
  USD: '$', EUR: '€', GBP: '£', JPY: '¥', INR: '₹', CAD: 'C$', AUD: 'A$', NZD: 'NZ$', HKD: 'HK$', SGD: 'S$',
  MXN: 'MX$', BRL: 'R$', CNY: 'CN¥', KRW: '₩', NGN: '₦', PHP: '₱', TRY: '₺', ILS: '₪', VND: '₫', UAH: '₴',
};

export interface Currency {
  /** An ISO 4217 code, or `none` for things that are not money. */
  code: string;
  symbol: string;
  decimals: number;
}

export const NO_CURRENCY: Currency = { code: 'none', symbol: '', decimals: 2 };

export const CURRENCIES: readonly Currency[] = Object.entries(CODES_BY_DECIMALS).flatMap(
  ([decimals, codes]) =>
    codes.split(' ').map((code) => ({ code, symbol: SYMBOLS[code] ?? code, decimals: Number(decimals) })),
);

export function findCurrency(code: string): Currency | undefined {
  return [NO_CURRENCY, ...CURRENCIES].find((currency) => currency.code.toUpperCase() === code.toUpperCase());
}

/** The currency that pages are built in. */
export const BUILT_CURRENCY = 'USD';

/** Another currency's sign on sums that were written with two decimals, as in a lesson or a question. */
export function signOnly(code: string): Currency {
  return { ...(findCurrency(code) ?? NO_CURRENCY), decimals: 2 };
}
