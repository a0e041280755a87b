import { type Components, eachOf, fenceOf } from '../../../sources/components/shapes.js';

/** The tags that Jekyll adds to Liquid. */
export const JEKYLL_COMPONENTS: Components = {
  highlight: ({ values }, content) => ({ text: fenceOf(content.replace(/\{%-? *(end)?raw *-?%\}/g, ''), values[0]) }),
  ...eachOf('link post_url', ({ values: [name = ''] }, _, page) => ({
    text: page.page(name)?.url ?? `/${name.replace(/^\//, '')}`,
  })),
};
