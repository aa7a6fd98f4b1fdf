import { fileURLToPath } from 'node:url';
import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { bundles } from './scripts/build/bundles.ts';
import { leanPreloads } from './scripts/build/lean-preloads.ts';
import { shellFallback } from './scripts/build/shell-fallback.ts';
import { writeSearchIndex } from './scripts/build/search-index.ts';
import { writeServiceWorker } from './scripts/build/service-worker.ts';
import { trimmedDecimal } from './scripts/build/trim-decimal.ts';
import { trimmedKatex } from './scripts/build/trim-katex.ts';
import { TARGETS } from './src/baseline.ts';
import { KATEX_OPTIONS } from './src/components/maths/options.ts';
import { failOnBadTex, keepPunctuation, linksUnderBase } from './src/markdown/plugins.ts';

const site = process.env.SITE_URL || undefined;
const base = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');

export default defineConfig({
  site,
  base,
  trailingSlash: 'always',
  // Astro's newer default drops the spaces around inline elements that start or end a line.
  compressHTML: true,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'always' },
  integrations: [
    mdx(),
    // Vite compiles the JSX itself, from tsconfig.json. Passing every file through Babel first is a third of the build.
    preact({ babel: { ignore: [/./] } }),
    site && sitemap({ filter: (page) => !page.includes('/embed/') }),
    {
      name: 'search-and-offline',
      hooks: {
        async 'astro:build:done'({ dir }) {
          await writeSearchIndex(fileURLToPath(dir));
          await writeServiceWorker(fileURLToPath(dir));
        },
      },
    },
  ],
  markdown: {
    syntaxHighlight: false,
    processor: unified({
      // $1,000 is money, and $$x$$ is mathematics.
      remarkPlugins: [[remarkMath, { singleDollarTextMath: false }]],
      rehypePlugins: [[rehypeKatex, KATEX_OPTIONS], failOnBadTex, keepPunctuation, [linksUnderBase, base]],
    }),
  },
  vite: {
    plugins: [trimmedDecimal, leanPreloads],
    // The development server's scan for packages does not read tsconfig.json, and would look for React.
    optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: 'preact' } } } },
    css: { postcss: { plugins: [shellFallback, trimmedKatex] } },
    build: {
      cssTarget: TARGETS,
      assetsInlineLimit: (file) => (/\.(woff2?|ttf)$/.test(file) ? false : undefined),
    },
    environments: {
      client: {
        build: {
          target: TARGETS,
          rolldownOptions: {
            output: { codeSplitting: { groups: bundles } },
          },
        },
      },
    },
  },
});
