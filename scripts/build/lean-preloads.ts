import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const LOADER = realpathSync('src/components/explorable/mount.tsx');
/** The built files that hold it, whatever the bundler calls them. */
const loaders = new Set<string>();

/**
 * Vite lists what each lazy module imports, so as to fetch it all at once. For a hundred pictures that list would cost
 * every lesson 2 kB, to save its own few one round trip.
 */
export const leanPreloads: Plugin = {
  name: 'lean-preloads',
  generateBundle(_, files) {
    for (const file of Object.values(files))
      if (file.type === 'chunk' && file.moduleIds.some((id) => resolve(id) === LOADER))
        loaders.add(file.fileName);
  },
  configEnvironment: () => ({
    build: {
      modulePreload: {
        polyfill: false,
        resolveDependencies: (_, imports, { hostId }) => (loaders.has(hostId) ? [] : imports),
      },
    },
  }),
};
