import type { GeneratorName } from '../../formats/generator-names.js';
import type { GeneratorSpec } from '../generator.js';
import { textAt } from '../settings-file.js';
import { docsify } from './docsify/project.js';
import { docusaurus } from './docusaurus/project.js';
import { gitbook } from './gitbook/project.js';
import { hugo } from './hugo/project.js';
import { jekyll } from './jekyll/project.js';
import { mdbook } from './mdbook/project.js';
import { mkdocs } from './mkdocs/project.js';
import { myst } from './myst/project.js';
import { obsidian } from './obsidian/project.js';
import { quarto } from './quarto/project.js';
import { starlight } from './starlight/project.js';
import { vitepress } from './vitepress/project.js';
import { wiki } from './wiki/project.js';

/** Of two in one folder the first counts, so those come last that are often found beside another. */
export const GENERATORS: Readonly<Record<Exclude<GeneratorName, 'none'>, GeneratorSpec>> = {
  ...{ mkdocs, mdbook, vitepress, docusaurus, starlight, hugo, quarto, myst },
  sphinx: { files: ['conf.py'], confirms: ({ text }) => /^(project|extensions|master_doc|root_doc) *[=:]/m.test(text) },
  antora: {
    files: ['antora.yml'],
    folder: () => 'modules',
    about: ({ settings }) => ({ name: textAt(settings, 'title') }),
  },
  ...{ gitbook, docsify, obsidian, jekyll, wiki },
};

/** Their pages are mostly not Markdown, so a build does not find them by itself. */
export const ONLY_NAMED: readonly GeneratorName[] = ['sphinx', 'antora'];

/** The project may read these although they are hidden, also where git does not track them. */
export const HIDDEN_SETTINGS = Object.values(GENERATORS).flatMap(({ files }) =>
  files.filter((name) => name.startsWith('.')),
);
