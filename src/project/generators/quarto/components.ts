import { asText, type Components, dropped, linkOf } from '../../../sources/components/shapes.js';
import { textAt } from '../../settings-file.js';

export const QUARTO_COMPONENTS: Components = {
  include: ({ values: [name = ''] }, _, page) => asText(page.read(name)),
  var: ({ values: [name] }, _, page) => asText(textAt(page.variables(), `var.${name}`)),
  meta: ({ values: [name = ''] }, _, page) =>
    asText(textAt(page.fields, name) ?? textAt(page.variables(), `meta.${name}`)),
  video: ({ attributes, values }) => asText(linkOf(attributes.title, attributes.src ?? values[0])),
  kbd: ({ attributes, values }) => ({ text: `[${values[0] ?? Object.values(attributes).join(', ')}]{.kbd}` }),
  pagebreak: () => ({ text: '\\newpage' }),
  fa: dropped,
  iconify: dropped,
};
