import { minimatch } from 'minimatch';
import { isObject, type Json, toList } from '../../../base/json.js';
import { type GeneratorSpec, type ProjectView, scriptFiles } from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { tableAt, textAt, textsAt, valueAt } from '../../settings-file.js';
import { vitepressMarks } from './marks.js';

function entriesOf(items: Json | undefined, base: string, project: ProjectView): NavEntry[] {
  return toList(items).flatMap((item): NavEntry[] => {
    if (!isObject(item)) return [];
    const [own, link] = [textAt(item, 'base') ?? base, textAt(item, 'link')];
    const address = link && (/^\w+:/.test(link) ? link : project.sourceOf(own + link.replace(/#.*/, '')));
    const children = entriesOf(item.items, own, project);
    const title = textAt(item, 'text')?.replace(/<[^<>]*>/g, '');
    return title === undefined && !address ? children : [{ title, address, children }];
  });
}

export const vitepress: GeneratorSpec = {
  files: ['.vitepress'],
  // A `config` beside the pages holds those of their language.
  settingsOf(_, project) {
    const own = project.read(...['.vitepress/config', '.vitepress/config/index'].flatMap(scriptFiles))?.value;
    const themes = [own, valueAt(own, 'locales.root'), project.read(...scriptFiles('config'))?.value];
    const themeConfig = Object.assign({}, ...themes.map((one) => tableAt(one, 'themeConfig')));
    return { ...(isObject(own) && own), themeConfig };
  },
  folder: ({ settings }) => textAt(settings, 'srcDir') ?? '.',
  about({ settings }) {
    const logo = textAt(settings, 'themeConfig.logo', 'themeConfig.logo.src', 'themeConfig.logo.light');
    const social = toList(valueAt(settings, 'themeConfig.socialLinks')).find((one) =>
      /^git/.test(textAt(one, 'icon') ?? ''),
    );
    return {
      name: textAt(settings, 'title'),
      language: textAt(settings, 'lang', 'locales.root.lang'),
      logo: logo?.replace(/^\//, 'public/'),
      repository: textAt(social, 'link'),
    };
  },
  isPart: ({ name }) => /^public\/|\[\w+\]/.test(name),
  whyUnpublished: ({ name }, { settings }) =>
    textsAt(settings, 'srcExclude').some((pattern) => minimatch(name, pattern)) && '"srcExclude" has it',
  navigation(project) {
    const sidebar = valueAt(project.settings, 'themeConfig.sidebar');
    const sidebars = isObject(sidebar) ? Object.values(sidebar) : [sidebar];
    return sidebars.flatMap((one) => entriesOf(one, '', project));
  },
  routeOf({ name }, { settings }) {
    const rewrites = Object.entries(tableAt(settings, 'rewrites')).map(([from, to]) =>
      [from, to].map((one) => String(one).replace(/:\w+\*$/, '')),
    );
    const [from = '', to = ''] = rewrites.find(([start = '']) => name.startsWith(start)) ?? [];
    return (to + name.slice(from.length)).replace(/\.md$/, '.html');
  },
  base: (settings) => textAt(settings, 'base'),
  staticFolders: (settings) => [`${textAt(settings, 'srcDir') ?? '.'}/public`],
  variables: ({ settings }) => ({ attrs: tableAt(settings, 'markdown.attrs') }),
  components: {
    Badge: ({ attributes }, inner) => ({ text: `**(${attributes.text ?? inner})**` }),
    ClientOnly: () => ({}),
  },
  marks: vitepressMarks,
};
