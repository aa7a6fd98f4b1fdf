import { join } from 'node:path';
import { generateSW } from 'workbox-build';

/**
 * Pages and price data come from the network first, so a new release shows at once. The stored copy stands in when
 * the network fails or stalls. Workbox copies this function's text into the worker, so it can use nothing from outside.
 */
async function freshOrStored({ request, url }: { request: Request; url: URL }): Promise<Response> {
  const PATIENCE = 2500;
  const find = (path: string): Promise<Response | undefined> => caches.match(path, { ignoreSearch: true });
  const isPage = !url.pathname.endsWith('.json');
  const stored = await find(
    isPage ? url.pathname.replace(/\/?(index\.html)?$/, '/index.html') : url.pathname,
  );
  const fresh = fetch(request).catch(
    async () => stored ?? (isPage ? await find('404.html') : undefined) ?? Response.error(),
  );
  if (!stored) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, stored));
  return Promise.race([fresh.then((response) => (response.status >= 500 ? stored : response)), late]);
}

/** A new worker waits until the old one's pages are closed, so an open page keeps the files of its own release. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: folder,
    swDest: join(folder, 'sw.js'),
    globPatterns: ['**/*'],
    // Pagefind's own interfaces, and what only other sites ask for.
    globIgnores: ['**/*.xml', 'pagefind/*{-ui,-highlight}.*', 'social.png'],
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    directoryIndex: null,
    // Workbox answers from its store before any other route is tried, so prices are stored where it does not look.
    manifestTransforms: [
      (entries) => ({
        manifest: entries.map((entry) =>
          entry.url.startsWith('data/prices/') ? { ...entry, url: `${entry.url}?stored` } : entry,
        ),
      }),
    ],
    runtimeCaching: [
      { urlPattern: ({ request }) => request.mode === 'navigate', handler: freshOrStored },
      { urlPattern: /\/data\/prices\//, handler: freshOrStored },
      {
        // A page of the next release finds its scripts among those that the waiting worker has stored.
        urlPattern: /\/_astro\//,
        handler: async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
      },
    ],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
  });
  if (warnings.length) throw new Error(`The service worker is incomplete: ${warnings.join(' ')}`);
}
