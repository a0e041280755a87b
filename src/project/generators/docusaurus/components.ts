import {
  type Components,
  cardOf,
  dropped,
  eachOf,
  fenceOf,
  linkOf,
  pictureOfTag,
  unwrapped,
} from '../../../sources/components/shapes.js';

/** The code of a component is its text, or a string in braces. */
const codeIn = (content: string): string => content.replace(/^\s*\{([`'"])(.*)\1\}\s*$/s, '$2');

export const DOCUSAURUS_COMPONENTS: Components = {
  ...eachOf('Tabs Fragment BrowserOnly Translate', unwrapped),
  ...eachOf('TOCInline Head head DocCardList', dropped),
  TabItem: ({ attributes }) => ({ section: 'tab', title: attributes.label ?? attributes.value }),
  Admonition: ({ attributes }) => ({ section: attributes.type ?? 'note', title: attributes.title }),
  Details: ({ attributes }) => ({ section: 'details', title: attributes.summary }),
  CodeBlock: ({ attributes }, content, page) => {
    const imported = /^\s*\{(\w+)\}\s*$/.exec(content)?.[1];
    const code = imported ? page.read(imported) : codeIn(content);
    return code === undefined ? undefined : { text: fenceOf(code, attributes.language, attributes.title) };
  },
  Link: ({ attributes }, content) => ({
    text: linkOf(content.trim().replace(/\s+/g, ' '), attributes.to ?? attributes.href),
  }),
  DocCard: ({ attributes }) => cardOf(attributes.label, attributes.href, attributes.description),
  ...eachOf('Image ThemedImage', ({ attributes: { src, img, alt, width } }) =>
    (src ?? img) ? { text: pictureOfTag(src ?? img ?? '', alt, width) } : undefined,
  ),
};
