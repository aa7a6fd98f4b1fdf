/** The unit and its hundredth part, each in the singular and the plural. All follow "a", never "an". */
export type CurrencyWords = readonly [unit: string, units: string, coin: string, coins: string];

/** For a currency with no words here. */
export const PLAIN_WORDS: CurrencyWords = ['unit', 'units', 'hundredth', 'hundredths'];

const CODES_BY_WORDS = {
  'dollar dollars cent cents': 'USD CAD AUD NZD HKD SGD',
  'pound pounds penny pence': 'GBP',
  'euro euros cent cents': 'EUR',
  'rupee rupees paisa paise': 'INR PKR NPR',
  'yen yen sen sen': 'JPY',
  'yuan yuan fen fen': 'CNY',
  'peso pesos centavo centavos': 'MXN PHP',
  'real reais centavo centavos': 'BRL',
  'franc francs centime centimes': 'CHF',
  'rand rand cent cents': 'ZAR',
  'naira naira kobo kobo': 'NGN',
  'shilling shillings cent cents': 'KES',
};

export const CURRENCY_WORDS: Record<string, CurrencyWords> = Object.fromEntries(
  Object.entries(CODES_BY_WORDS).flatMap(([words, codes]) => {
    const [unit = '', units = '', coin = '', coins = ''] = words.split(' ');
    return codes.split(' ').map((code) => [code, [unit, units, coin, coins]]);
  }),
);
