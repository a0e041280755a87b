// What components and marks can learn of their page and its project. All of it goes through the draft.

import path from 'node:path';
import { isInside, relativeTo, stemOf } from '../../base/paths.js';
import { frontMatterOf } from '../../run/inputs/metadata-blocks.js';
import { escapedForMarkdown, interpretationsOf, urlBetween } from '../../sources/address.js';
import type { ComponentPage } from '../../sources/components/shapes.js';
import { frontMatterIn } from '../../sources/front-matter.js';
import type { Includer } from './includes.js';

/** `imports` has the file that each name of an MDX page stands for. */
export function componentPageOf(
  { draft, generator }: Includer,
  source: string,
  imports: ReadonlyMap<string, string> = new Map(),
): ComponentPage {
  const top = draft.absolute(generator.top ?? draft.job.root);
  const urlOf = (other: string): string =>
    other === source ? '' : escapedForMarkdown(urlBetween(draft.absolute(source), draft.absolute(other)));
  return {
    get fields() {
      return frontMatterOf(draft, source).values;
    },
    variables: () => draft.ask('variables', source) ?? {},
    profiles: draft.job.options.profile,
    read(...names) {
      const places = names.flatMap((given) => {
        const name = (imports.get(given) ?? given).replace(/^.*!/, '');
        const [, below] = /^(?:@site|[~@])?\/(.*)$/s.exec(name) ?? [];
        const tops = ['', 'src', 'website'].map((folder) => path.join(top, folder));
        const folders = below === undefined ? [path.dirname(draft.absolute(source))] : tops;
        return interpretationsOf(below ?? name).flatMap((one) =>
          folders.map((folder) => path.resolve(folder, one.path)),
        );
      });
      const file = places.find((one) => draft.exists(one));
      const text = file && draft.readText(relativeTo(draft.cwd, file));
      return text === undefined
        ? undefined
        : /\.(q?mdx?|html)$/.test(file ?? '')
          ? text.slice(frontMatterIn(text)?.end)
          : text;
    },
    page(name) {
      const near = ['', '.md', '.ipynb'].map((end) => path.resolve(draft.cwd, path.dirname(source), name + end));
      const direct = near.find(
        (file) => !name.startsWith('/') && isInside(draft.workspace, file) && draft.exists(file),
      );
      const byRoute = (): string | undefined => draft.ask('places', source, name)?.find((file) => draft.jobOf(file));
      const other = direct
        ? relativeTo(draft.cwd, direct)
        : (byRoute() ?? draft.ask('named', source, name.replace(/^\/|\/$/g, ''))?.[0]);
      return other === undefined
        ? undefined
        : { url: urlOf(other) || path.basename(other), title: draft.ask('title', source, other) ?? stemOf(other) };
    },
    label(name) {
      const found = draft.ask('label', source, name);
      return found && { url: `${urlOf(found.source)}#${found.id}`, title: found.title ?? name };
    },
  };
}
