import { minimatch } from 'minimatch';
import { type Json, toList } from '../../../base/json.js';
import type { GeneratorSpec, ProjectView } from '../../generator.js';
import { repositoryUrlOf } from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { namesAt, tableAt, textAt, textsAt, valueAt } from '../../settings-file.js';
import { MYST_COMPONENTS } from './components.js';
import { mystMarks } from './marks.js';

/** Of `toc` in myst.yml, and of Jupyter Book's `_toc.yml`. */
function entriesOf(items: Json | undefined, project: ProjectView): NavEntry[] {
  return toList(items).flatMap((item): NavEntry[] => {
    const [file, pattern] = [textAt(item, 'file', 'root'), textAt(item, 'pattern', 'glob')];
    const matching = project.pages.filter(
      ({ name, stem }) => pattern && [name, stem].some((one) => minimatch(one, pattern)),
    );
    const children = [
      ...['children', 'parts', 'chapters', 'sections'].flatMap((key) => entriesOf(valueAt(item, key), project)),
      ...matching.map(({ source }) => ({ address: source, children: [] })),
    ];
    const [title, address] = [textAt(item, 'title', 'caption'), file ? project.sourceOf(file) : textAt(item, 'url')];
    if (valueAt(item, 'hidden') === true) return [];
    if (valueAt(item, 'root')) return [{ address, children: [] }, ...children];
    return title || address ? [{ title, address, isPart: valueAt(item, 'caption') !== undefined, children }] : children;
  });
}

export const myst: GeneratorSpec = {
  files: ['myst.yml', '_toc.yml'],
  about(project) {
    const { settings } = project;
    const book = project.read('_config.yml')?.value;
    return {
      name: textAt(settings, 'project.title', 'site.title') ?? textAt(book, 'title'),
      authors: [...namesAt(settings, 'project.authors'), ...namesAt(book, 'author')],
      logo: textAt(settings, 'site.options.logo') ?? textAt(book, 'logo'),
      repository: repositoryUrlOf(textAt(settings, 'project.github')) ?? textAt(book, 'repository.url'),
    };
  },
  hasNotebooks: true,
  isPart: ({ name }) => /(^|\/)_build\//.test(name),
  whyUnpublished: ({ name }, { settings }) =>
    textsAt(settings, 'project.exclude').some((pattern) => minimatch(name, pattern)) && '"exclude" has it',
  navigation: (project) =>
    entriesOf(valueAt(project.settings, 'project.toc') ?? project.read('_toc.yml')?.value, project),
  routeOf: ({ stem }, { mark }) =>
    mark === 'myst.yml'
      ? `${stem
          .replace(/.*\//, '')
          .toLowerCase()
          .replace(/[^a-z\d]+/g, '-')}/`.replace(/^index\/$/, '')
      : `${stem}.html`,
  variables: (project) => tableAt(project.read('_config.yml')?.value, 'parse.myst_substitutions'),
  components: MYST_COMPONENTS,
  marks: mystMarks,
};
