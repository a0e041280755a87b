// Liquid, by its own engine: variables, conditions, loops and includes. It runs no plugin, and reads only through the draft.

import { Context, Liquid, type Template } from 'liquidjs';
import { orNothing } from '../../base/or-nothing.js';
import { sourceTextOf } from '../../run/inputs/source-text.js';
import { liquidTagsIn } from '../../sources/components/scan.js';
import type { ComponentPage } from '../../sources/components/shapes.js';
import { filled, type TextEdit } from '../../sources/edited-text.js';
import { frontMatterIn } from '../../sources/front-matter.js';
import { outlineOf } from '../../sources/markdown/outline.js';
import type { Includer } from './includes.js';

const LIMITS = { parseLimit: 1e7, renderLimit: 5000, memoryLimit: 1e8 };

function engineFor(page: ComponentPage, isJekyll: boolean): Liquid {
  const read = (name: string): string | undefined =>
    page.read(name.startsWith('./') ? name : `/_includes/${name}`, name);
  const readFileSync = (name: string): string => read(name) ?? '';
  const existsSync = (name: string): boolean => read(name) !== undefined;
  const engine = new Liquid({
    ...LIMITS,
    jekyllInclude: isJekyll,
    dynamicPartials: !isJekyll,
    jekyllWhere: isJekyll,
    relativeReference: false,
    // Only Jekyll is known to give nothing for a name that it lacks.
    strictVariables: !isJekyll,
    lenientIf: true,
    fs: {
      ...{ readFileSync, existsSync, resolve: (_, name) => name },
      ...{ readFile: async (name) => readFileSync(name), exists: async (name) => existsSync(name) },
    },
  });
  for (const name of ['relative_url', 'absolute_url'])
    engine.registerFilter(name, (url) => String(url ?? '').replace(/^(?!\/|\w+:|#)/, '/'));
  engine.registerFilter('markdownify', (text) => text);
  for (const name of ['include_relative', 'include_cached']) engine.registerTag(name, engine.tags.include as never);
  return engine;
}

/** An edit for each tag or output at the top of a page. What cannot be worked out stays as it is, and gets the warning. */
export function liquidEdits({ draft, speaks }: Includer, source: string, page: ComponentPage): TextEdit[] {
  const { text } = sourceTextOf(draft, source);
  if (!/\{[{%]/.test(text)) return [];
  const isJekyll = speaks('jekyll');
  const engine = engineFor(page, isJekyll);
  const unknown = liquidTagsIn(text, []).filter(({ name }) => !(name in engine.tags) && !/^(els|when)/.test(name));
  const inert = [
    { start: 0, end: frontMatterIn(text)?.end ?? 0 },
    ...unknown.flatMap(({ opening, closing }) => [opening, closing ?? []].flat()),
  ];
  const { code } = outlineOf(text);
  const parse = (hidden: typeof inert): Template[] | undefined => orNothing(() => engine.parse(filled(text, hidden)));
  const whole = isJekyll ? parse(inert) : undefined;
  const templates = whole ?? parse([...inert, ...code]) ?? [];
  const variables = { ...page.variables(), ...(!isJekyll && page.fields), page: page.fields };
  const scope = new Context(variables, engine.options, { sync: true }, { liquid: engine });
  return templates.flatMap((template, at) => {
    const [start, end] = [template.token.begin, templates[at + 1]?.token.begin ?? text.length];
    const written = text.slice(start, end);
    if (
      !/^\{[{%]/.test(written) ||
      [...inert, ...(whole ? [] : code)].some((one) => one.start >= start && one.start < end && one.end > one.start)
    )
      return [];
    const own = orNothing(() => String(engine.renderSync([template], scope)));
    // An expression that gives nothing is more likely another language's, such as a workflow's.
    const isLost =
      own === undefined || (own === '' && written.startsWith('{{') && !/^\{\{-? *(site|page|include)\./.test(written));
    return isLost || /^\{%-? *raw\b/.test(written) ? [] : { start, end, text: own };
  });
}
