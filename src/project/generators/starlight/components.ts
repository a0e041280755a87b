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

export const STARLIGHT_COMPONENTS: Components = {
  ...eachOf('CardGrid Steps FileTree', unwrapped),
  Icon: dropped,
  Aside: ({ attributes }) => ({ section: attributes.type ?? 'note', title: attributes.title }),
  ...eachOf('Card LinkCard', ({ attributes }) => cardOf(attributes.title, attributes.href, attributes.description)),
  LinkButton: ({ attributes }, content) => ({ text: linkOf(content.trim().replace(/\s+/g, ' '), attributes.href) }),
  Badge: ({ attributes }) => ({ text: `**(${attributes.text})**` }),
  Code: ({ attributes: { code, lang, title } }, _, page) =>
    code === undefined
      ? undefined
      : { text: fenceOf((code.endsWith('?raw') && page.read(code.slice(0, -4))) || code, lang, title) },
  Picture: ({ attributes: { src, alt } }) => (src ? { text: pictureOfTag(src, alt) } : undefined),
};
