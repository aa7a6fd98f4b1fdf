import type { Plugin } from 'postcss';

/** The alphabets of \mathcal, \mathfrak, \mathscr, \mathsf and \mathtt, which the site's notation does not use. */
const UNUSED = /KaTeX_(Caligraphic|Fraktur|Script|SansSerif|Typewriter)/;

/** Every page's head holds KaTeX's font rules, and its first paint waits for them. Every baseline browser reads WOFF2. */
export const trimmedFonts: Plugin = {
  postcssPlugin: 'trimmed-fonts',
  Once(root) {
    root.walkAtRules('font-face', (face) => {
      if (UNUSED.test(face.toString())) face.remove();
      face.walkDecls('src', (sources) => {
        sources.value = sources.value.split(',').find((source) => source.includes('woff2')) ?? sources.value;
      });
    });
  },
};
