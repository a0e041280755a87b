import { spanOf } from '../../../sources/edited-text.js';
import { frontMatterIn } from '../../../sources/front-matter.js';
import { asFolderRoute, type GeneratorSpec } from '../../generator.js';
import { textAt } from '../../settings-file.js';

export const obsidian: GeneratorSpec = {
  files: ['.obsidian'],
  isPart({ name }, project) {
    const templates = textAt(project.read('.obsidian/templates.json')?.value, 'folder');
    return templates !== undefined && name.startsWith(`${templates.replace(/^\/|\/$/g, '')}/`);
  },
  whyUnpublished: ({ fields }) => String(fields.publish) === 'false' && 'it has "publish: false"',
  headsPages: true,
  findsByName: true,
  redirects: ({ pages }) =>
    pages.flatMap(({ name, fields }): [string, string][] =>
      typeof fields.permalink === 'string' ? [[asFolderRoute(fields.permalink), name]] : [],
    ),
  // A property such as the author may be a link, of which the words are shown.
  marks: ({ text }) =>
    Array.from(
      text.slice(0, frontMatterIn(text)?.end ?? 0).matchAll(/(?<=")\[\[(?:[^|[\]\n]*\|)?([^[\]\n]*)\]\](?=")/g),
      (link) => ({ ...spanOf(link), text: link[1] ?? '' }),
    ),
};
