import path from 'node:path/posix';
import type { GeneratorSpec } from '../../generator.js';
import { repositoryUrlOf } from '../../generator.js';
import { textAt } from '../../settings-file.js';
import { docsifyMarks } from './marks.js';

export const docsify: GeneratorSpec = {
  files: ['index.html'],
  confirms: ({ text }) => text.includes('$docsify'),
  about: ({ settings }) => ({
    name: textAt(settings, 'name')?.replace(/<[^<>]*>/g, ''),
    repository: repositoryUrlOf(textAt(settings, 'repo')),
  }),
  isPart: ({ name }, { settings }) =>
    ['loadSidebar', 'loadNavbar', 'coverpage'].some((field) => textAt(settings, field) === path.basename(name)) ||
    /^_(sidebar|navbar|coverpage|404|glossary)\.md$/.test(path.basename(name)),
  navigation: ({ settings }) => textAt(settings, 'loadSidebar')?.replace(/^true$/, '_sidebar.md') ?? '_sidebar.md',
  marks: docsifyMarks,
};
