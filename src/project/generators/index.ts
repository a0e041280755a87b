import type { GeneratorName } from '../../formats/generator-names.js';
import type { GeneratorSpec } from '../generator.js';
import { antora } from './antora/project.js';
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
import { sphinx } from './sphinx/project.js';
import { starlight } from './starlight/project.js';
import { vitepress } from './vitepress/project.js';
import { wiki } from './wiki/project.js';

/** Of two in one folder the first counts, so those come last that are often found beside another. */
export const GENERATORS: Readonly<Record<Exclude<GeneratorName, 'none'>, GeneratorSpec>> = {
  ...{ mkdocs, mdbook, vitepress, docusaurus, starlight, hugo, quarto, myst },
  ...{ sphinx, antora },
  ...{ gitbook, docsify, obsidian, jekyll, wiki },
};

/** The project may read these although they are hidden, also where git does not track them. */
export const HIDDEN_SETTINGS = Object.values(GENERATORS).flatMap(({ files }) =>
  files.filter((name) => name.startsWith('.')),
);
