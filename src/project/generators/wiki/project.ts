import type { GeneratorSpec } from '../../generator.js';

export const wiki: GeneratorSpec = {
  files: ['_Sidebar.md', '_Footer.md'],
  isPart: ({ name }) => /(^|\/)_(Sidebar|Footer)\.md$/.test(name),
  headsPages: true,
  findsByName: true,
  navigation: () => '_Sidebar.md',
};
