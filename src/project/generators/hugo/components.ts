// Hugo's own shortcodes, those of Docsy, and those that most other themes have under the same names.

import {
  asText,
  type Component,
  type Components,
  cardOf,
  dropped,
  eachOf,
  fenceOf,
  linkOf,
  pictureOfTag,
  unwrapped,
} from '../../../sources/components/shapes.js';
import { textAt } from '../../settings-file.js';

const KINDS: Readonly<Record<string, string>> = { primary: 'note', secondary: 'note', light: 'note', dark: 'note' };

const note: Component = ({ name, attributes, values }) => {
  // Classes may follow the kind.
  const [kind = name] = (attributes.color ?? attributes.type ?? attributes.style ?? values[0] ?? name).split(' ');
  const known = /^(alert|notice|hint|callout|admonition|pageinfo)$/.test(kind) ? 'note' : kind.toLowerCase();
  return { section: KINDS[known] ?? known, title: attributes.title ?? values[1] };
};

const reference: Component = ({ attributes, values }, _, page) => {
  const [name = '', fragment] = (attributes.path ?? values[0] ?? '').split('#');
  return { text: (name && (page.page(name)?.url ?? name)) + (fragment ? `#${fragment}` : '') };
};

const embedded =
  (start: string): Component =>
  ({ attributes, values }) => ({ text: linkOf(attributes.title, start + (attributes.id ?? values.join('/'))) });

export const HUGO_COMPONENTS: Components = {
  ...eachOf('alert notice hint callout admonition pageinfo note tip warning caution important', note),
  ...eachOf('tabs tabpane cards cardpane columns steps blocks/section blocks/lead center', unwrapped),
  ...eachOf('comment toc blocks/link-down', dropped),
  ...eachOf('ref relref', reference),
  ...eachOf('details expand', ({ attributes, values }) => ({
    section: 'details',
    title: attributes.summary ?? attributes.title ?? values[0],
  })),
  ...eachOf('blocks/cover blocks/feature', ({ attributes }) =>
    cardOf(attributes.title, attributes.url, attributes.subtitle),
  ),
  tab: ({ attributes: { header, name, title, tabName, lang, codelang, text }, values }, content) => {
    const label = header ?? name ?? title ?? tabName ?? values[0];
    const language = text === 'true' ? undefined : (lang ?? codelang);
    return { section: 'tab', title: label, ...(language && { text: fenceOf(content, language) }) };
  },
  card: ({ attributes: { header, title, subtitle, footer, link, code, lang } }, content) => ({
    ...cardOf(header ?? title, link, [header && title, subtitle].filter(Boolean).join('\n\n')),
    after: footer,
    ...(code === 'true' && { text: fenceOf(content, lang) }),
  }),
  figure: ({ attributes: { src = '', alt, title, caption, attr, width, link } }) => {
    const words = [title, caption, attr].filter(Boolean).join(' ');
    return { text: `${linkOf(pictureOfTag(src, alt ?? words, width), link)}${words && `\n\n*${words}*`}` };
  },
  imgproc: ({ values: [name = ''] }, content) =>
    /^[^*]+\.\w+$/.test(name) ? { before: pictureOfTag(name, content.trim()) } : undefined,
  highlight: ({ values }, content) => ({
    text: content.includes('\n') ? fenceOf(content, values[0]) : `\`${content}\``,
  }),
  mermaid: (_, content) => ({ text: fenceOf(content, 'mermaid') }),
  ...eachOf('param _param', ({ values: [name = ''] }, _, page) =>
    asText([page.fields, page.variables()].map((table) => textAt(table, name, name.toLowerCase())).find(Boolean)),
  ),
  ...eachOf('readfile include', ({ attributes, values }, _, page) => {
    const file = attributes.file ?? values[0] ?? '';
    const text = page.read(file, `/content/${file}`, `/${file}`);
    return asText(text !== undefined && attributes.code === 'true' ? fenceOf(text, attributes.lang) : text);
  }),
  youtube: embedded('https://www.youtube.com/watch?v='),
  vimeo: embedded('https://vimeo.com/'),
  gist: embedded('https://gist.github.com/'),
};
