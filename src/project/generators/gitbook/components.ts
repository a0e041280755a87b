import { asText, type Components, eachOf, linkOf, unwrapped } from '../../../sources/components/shapes.js';

export const GITBOOK_COMPONENTS: Components = {
  ...eachOf('tabs stepper step columns column updates update content-ref', unwrapped),
  hint: ({ attributes }) => ({ section: attributes.style ?? 'note' }),
  tab: ({ attributes }) => ({ section: 'tab', title: attributes.title }),
  code: ({ attributes }) => (attributes.title ? { section: 'group', title: attributes.title } : {}),
  ...eachOf('embed file', ({ attributes }, content) => ({
    text: linkOf(content.trim().replace(/\s+/g, ' ') || attributes.caption, attributes.url ?? attributes.src),
  })),
  include: ({ values: [name = ''] }, _, page) => asText(page.read(name)),
};
