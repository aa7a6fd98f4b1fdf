import type { Plugin } from 'postcss';

/** The alphabets of \mathcal, \mathfrak, \mathscr, \mathsf and \mathtt, which the site's notation does not use. */
const UNUSED_FONT = /KaTeX_(Caligraphic|Fraktur|Script|SansSerif|Typewriter)/;
/** \large and above, and a class that KaTeX styles but never writes. Together they are half of its stylesheet. */
const UNUSED_SIZE = /\.fontsize-ensurer|\.katex-sizing.*size([7-9]|1[01])\b/;

/** Every page's head holds KaTeX's rules, and its first paint waits for them. Every baseline browser reads WOFF2. */
export const trimmedKatex: Plugin = {
  postcssPlugin: 'trimmed-katex',
  Once(root) {
    root.walkAtRules('font-face', (face) => {
      if (UNUSED_FONT.test(face.toString())) face.remove();
      face.walkDecls('src', (sources) => {
        sources.value = sources.value.split(',').find((source) => source.includes('woff2')) ?? sources.value;
      });
    });
    root.walkRules(/^\.katex /, (rule) => {
      const used = rule.selectors.filter((selector) => !UNUSED_SIZE.test(selector));
      if (used.length && !UNUSED_FONT.test(rule.toString())) rule.selectors = used;
      else rule.remove();
    });
  },
};
