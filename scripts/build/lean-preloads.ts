import type { Plugin } from 'vite';

/**
 * Vite lists what each lazy module imports, so as to fetch it all at once. For a hundred pictures that list would cost
 * every lesson 2 kB, to save its own few one round trip.
 */
export const leanPreloads: Plugin = {
  name: 'lean-preloads',
  configEnvironment: () => ({
    build: {
      modulePreload: {
        polyfill: false,
        resolveDependencies: (_, imports, { hostId }) => (hostId.includes('Explorable') ? [] : imports),
      },
    },
  }),
};
