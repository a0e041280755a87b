// MyST's directives, and under names with a colon its roles.

import {
  type Component,
  type ComponentPage,
  type Components,
  cardOf,
  dropped,
  eachOf,
  fenceOf,
  linkOf,
  pictureOfTag,
  unwrapped,
  withoutIndentation,
} from '../../../sources/components/shapes.js';
import { KIND_OF_NOTE } from '../../../sources/markdown/sections.js';
import { holdsFor, linesInRanges } from '../../../sources/rst/parts.js';

/** Any directive may have a label, for links to lead to. */
const labelled = (components: Components): Components =>
  Object.fromEntries(
    Object.entries(components).map(([name, component]): [string, Component] => [
      name,
      (tag, content, page) => {
        const [shape, label] = [component(tag, content, page), tag.attributes.name ?? tag.attributes.label];
        return shape && label ? { ...shape, before: `[]{#${label}}${shape.before ?? ''}` } : shape;
      },
    ]),
  );

type Find = (page: ComponentPage, name: string) => ReturnType<ComponentPage['page']>;

/** `Title <target>`, or the target alone. */
function linkFor(text: string, page: ComponentPage, find: Find): string | undefined {
  const [, title, name = text] = /^(.*?)\s*<(.*)>$/s.exec(text) ?? [];
  const found = /^https?:/.test(name) ? { url: name, title: name } : find(page, name);
  return linkOf(title?.replace(/\s*(%s|\{number\})/, '') || found?.title || name, found?.url);
}

const reference =
  (find: Find): Component =>
  ({ values: [text = ''] }, _, page) => ({ text: linkFor(text, page, find) });

const findPage: Find = (page, name) => page.page(name);

const wrapped =
  (opening: string, closing: string): Component =>
  ({ values: [text = ''] }) => ({ text: opening + text + closing });

/** In HTML, since its cells may hold any blocks. The first row is the head. */
function listTable(content: string, title: string | undefined): string {
  const itemsOf = (list: string): string[] =>
    list
      .split(/^(?=[*-](?: |$))/m)
      .filter((item) => /^[*-]/.test(item))
      .map((item) => withoutIndentation(` ${item.slice(1)}`).trim());
  const rows = itemsOf(withoutIndentation(content)).map((row, at) => {
    const tag = at === 0 ? 'th' : 'td';
    return `<tr>${itemsOf(row)
      .map((cell) => `<${tag}>\n\n${cell}\n\n</${tag}>`)
      .join('')}</tr>`;
  });
  return `${title ? `**${title}**\n\n` : ''}<table>\n${rows.join('\n')}\n</table>`;
}

/** These cannot be a language, so they count with no generator too. */
const SURE: Components = {
  ...eachOf(Object.keys(KIND_OF_NOTE).join(' '), ({ name, values: [title], attributes }) => ({
    section: name === 'admonition' ? (attributes.class?.split(' ').find((one) => one in KIND_OF_NOTE) ?? 'note') : name,
    title,
  })),
  ...eachOf('dropdown toggle', ({ values: [title] }) => ({ section: 'details', title })),
  ...eachOf('tab-item tab tabbed', ({ values: [title] }) => ({ section: 'tab', title })),
  ...eachOf('card grid-item-card', ({ values: [title], attributes }) => cardOf(title, attributes.link)),
  ...eachOf('figure image', ({ values: [url = ''], attributes }, content) => ({
    before: /^(#|$)/.test(url)
      ? ''
      : pictureOfTag(
          url,
          attributes.alt ??
            content
              .trim()
              .split('\n\n')[0]
              ?.replace(/\{[\w:]+\}(?=`)/g, ''),
          attributes.width,
        ),
  })),
  ...eachOf('code-block code-cell sourcecode', ({ values: [language], attributes }, content) => ({
    text: /remove-(cell|input)/.test(attributes.tags ?? '')
      ? ''
      : fenceOf(content, language?.replace(/^ipython\d?$/, 'python'), attributes.caption ?? attributes.filename),
  })),
  'list-table': ({ values: [title] }, content) => ({ text: listTable(content, title) }),
  ...eachOf('tab-set grid', unwrapped),
};

const ALL: Components = {
  ...SURE,
  code: SURE['code-block'] as Component,
  ...eachOf('div container grid-item glossary epigraph pull-quote blockquote full-width', unwrapped),
  ...eachOf('tableofcontents toc contents index bibliography meta :index', dropped),
  ...eachOf('margin sidebar aside topic table rubric exercise solution', ({ values: [title] }) => cardOf(title)),
  ...eachOf('versionadded versionchanged deprecated', ({ name, values }) => ({
    section: name === 'deprecated' ? 'warning' : 'note',
    title: `${{ versionadded: 'Added', versionchanged: 'Changed' }[name] ?? 'Deprecated'} in version ${values[0]}`,
  })),
  math: ({ values }, content) => ({
    text: `$$\n${[...values, withoutIndentation(content).trim()].join('\n').trim()}\n$$`,
  }),
  toctree({ attributes }, content, page) {
    const items = (content.match(/\S.*/g) ?? []).map((entry) => `- ${linkFor(entry.trim(), page, findPage)}`);
    return 'hidden' in attributes ? { text: '' } : { ...cardOf(attributes.caption), text: items.join('\n') };
  },
  graphviz: (_, content) => (content ? { text: fenceOf(content, 'dot') } : undefined),
  mermaid: (_, content) => ({ text: fenceOf(content, 'mermaid') }),
  raw: ({ values: [format = ''] }, content) => ({ text: fenceOf(content, `{=${format}}`) }),
  ...eachOf('iframe button', ({ values: [url] }, content) => ({ text: linkOf(content.trim().split('\n')[0], url) })),
  only: ({ values: [condition = ''] }, _, { profiles }) =>
    holdsFor(condition, (name) => name === 'html' || profiles.includes(name)) ? {} : { text: '' },
  ...eachOf('include literalinclude', ({ name, values: [file = ''], attributes }, _, page) => {
    const text = page.read(file);
    if (text === undefined) return undefined;
    const lines = linesInRanges(text.split('\n'), attributes.lines).join('\n');
    const isCode = name === 'literalinclude' || 'literal' in attributes;
    const language = attributes.language ?? attributes.lang ?? /\w+$/.exec(file)?.[0];
    return { text: isCode ? fenceOf(lines, language, attributes.caption) : lines };
  }),
  ...eachOf(
    ':ref :numref :eq',
    reference((page, name) => page.label(name)),
  ),
  ':doc': reference(findPage),
  ...eachOf(
    ':download :button',
    reference((_, url) => ({ url, title: url })),
  ),
  ':term': reference(() => undefined),
  ':math': wrapped('$', '$'),
  ...eachOf(':sub :subscript', wrapped('<sub>', '</sub>')),
  ...eachOf(':sup :superscript', wrapped('<sup>', '</sup>')),
  ...eachOf(':del :delete', wrapped('~~', '~~')),
  ...eachOf(':u :underline', wrapped('[', ']{.underline}')),
  ...eachOf(':sc :smallcaps', wrapped('[', ']{.smallcaps}')),
  ...eachOf(':kbd :keyboard', wrapped('[', ']{.kbd}')),
  ...eachOf(':guilabel :menuselection', wrapped('**', '**')),
  ...eachOf(':abbr :span', wrapped('', '')),
  ...eachOf(':code :file :samp :command :option :envvar :func :class :meth :mod :attr :obj', wrapped('`', '`')),
  ...eachOf(':cite :cite:p :cite:t', ({ values: [keys = ''] }) => ({
    text: `[${keys
      .split(/[,;] */)
      .map((key) => `@${key}`)
      .join('; ')}]`,
  })),
};

export const MYST_DIRECTIVES = labelled(SURE);
export const MYST_COMPONENTS = labelled(ALL);
