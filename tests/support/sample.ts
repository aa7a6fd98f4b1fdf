// `npm test` tries a sample of each sweep, so that it stays quick. `npm run test:sweeps` tries the rest.

const ONE_IN = process.env.MODE === 'sample' ? 8 : 1;

/** How many seeded cases to try, out of a whole sweep. */
export const casesOf = (whole) => Math.ceil(whole / ONE_IN);

export const someOf = (cases) => cases.filter((_, index) => index % ONE_IN === 0);

/** The details of a browser test that `npm test` leaves out. */
export const SWEEP = { tag: '@sweep' };

export const sampledIf = (isInSample) => (isInSample ? {} : SWEEP);

const ONE_OF_EACH_LAYOUT = [
  '/',
  '/guide/compound-factor/',
  '/calculators/compound-factor/',
  '/embed/compound-factor/',
  '/embed/year-by-year/',
  '/practice/',
  '/teach/',
  '/teach/worksheet/',
];

export const isSamplePage = (path) => ONE_OF_EACH_LAYOUT.includes(path);
