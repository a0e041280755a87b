// The look of a page, alone or in a site.

import { readAsset } from '../../base/assets.js';
import type { Job } from '../../plan/job.js';

/** Pandoc's own variables for a page, and the accent of our PDF, by the properties that page.css reads. */
const STYLE_FIELDS = {
  accentcolor: 'accent',
  linkcolor: 'own-link',
  fontcolor: 'own-ink',
  backgroundcolor: 'own-paper',
  monobackgroundcolor: 'own-shade',
  mainfont: 'own-font',
  sansfont: 'own-heading-font',
  monofont: 'own-code-font',
  fontsize: 'font-size',
  linestretch: 'line-height',
  maxwidth: 'measure',
  'margin-left': 'margin-left',
  'margin-right': 'margin-right',
  'margin-top': 'margin-top',
  'margin-bottom': 'margin-bottom',
} as const;

/** A highlight style of the user's own keeps its colours. */
export function pageStyleOf({ pandoc }: Job): string {
  const hasOwnColours = pandoc['syntax-highlighting'] !== undefined || pandoc['highlight-style'] !== undefined;
  return ['page', ...(hasOwnColours ? [] : ['code'])]
    .map((name) => readAsset(`resources/web-page/${name}.css`))
    .join('\n');
}

/** The rule that sets these fields. A value that could end it is left out. */
export function propertiesRuleOf(textOf: (field: string) => string | undefined): string {
  const properties = Object.entries(STYLE_FIELDS).flatMap(([field, property]) => {
    const value = textOf(field)?.trim();
    if (!value || /[<>{};\\]|\/\*|url\(/i.test(value) || /["']/.test(value.replace(/"[^"]*"|'[^']*'/g, ''))) return [];
    if (field.endsWith('color')) return `--${property}: ${value.replace(/^(?=[\da-f]{6}$)/i, '#')};`;
    return `--${property}: ${field === 'fontsize' ? value.replace(/^[\d.]+$/, '$&pt') : value};`;
  });
  // Colours that were chosen for paper would not go with our dark ones.
  const isLight = ['fontcolor', 'backgroundcolor', 'monobackgroundcolor'].some((field) => textOf(field));
  return properties.length > 0
    ? `:root { ${[...properties, ...(isLight ? ['color-scheme: light;'] : [])].join(' ')} }\n`
    : '';
}
