import type { JsonObject } from '../base/json.js';
import { readsMarkdown } from '../plan/job-traits.js';
import { textAt } from '../project/settings-file.js';
import type { Draft } from '../run/draft.js';
import { frontMatterOf } from '../run/inputs/metadata-blocks.js';
import { editSource, textForPandoc } from '../run/inputs/source-text.js';
import type { Step } from '../run/step.js';
import { blankOut, filled, spanOf } from '../sources/edited-text.js';
import { fieldsIn, frontMatterIn } from '../sources/front-matter.js';
import { asMarkdown } from '../sources/markdown/code.js';
import { outlineOf } from '../sources/markdown/outline.js';
import { MetaString } from '../tree/build.js';
import { typedText, withMeta } from '../tree/meta.js';

const VARIABLE = /(?<![{$\\])\{\{(?:< *(?:meta|var) +(?<marked>[\w.-]+) *>| *(?<bare>[a-zA-Z][\w.-]*) *)\}\}/g;
/** A page about templates may well show these. */
const PANDOCS_OWN = /^(title|subtitle|author|date|abstract|description|keywords|lang)$/;

/** `{{< meta version >}}` gives a field of the metadata, and so does `{{ version }}` where the settings have that field. */
export const textVariables: Step = {
  name: 'text-variables',
  applies: (job) => readsMarkdown(job) && !job.isPasted,
  prepare(draft) {
    for (const source of draft.job.sources) {
      const text = textForPandoc(draft, source);
      if (!text.includes('{{')) continue;
      const outline = outlineOf(text);
      const inert = [{ start: 0, end: frontMatterIn(text)?.end ?? 0 }, ...outline.code, ...outline.formulas];
      const live = blankOut(filled(text, inert), /\{%-? *raw *-?%\}.*?endraw/gs);
      const edits = [...live.matchAll(VARIABLE)].flatMap((match) => {
        const value = valueFor(draft, source, match.groups);
        // It may be part of an address.
        return value === undefined
          ? []
          : { ...spanOf(match), text: /^[\w.:/+-]*$/.test(value) ? value : asMarkdown(value) };
      });
      editSource(draft, source, edits);
    }
  },
  // A title, a header or a footer.
  before(document, draft) {
    const fields = Object.entries(document.meta).flatMap(([name, value]) => {
      const text = value?.t === 'MetaString' || value?.t === 'MetaInlines' ? typedText(value) : '';
      const shown = text.replace(
        VARIABLE,
        (whole, ...rest) => valueFor(draft, draft.job.sources[0] ?? '', rest.at(-1)) ?? whole,
      );
      return shown === text ? [] : [[name, MetaString(shown)]];
    });
    return fields.length > 0 ? withMeta(document, Object.fromEntries(fields)) : undefined;
  },
};

function valueFor(
  draft: Draft,
  source: string,
  { marked, bare = '' }: Record<string, string | undefined> = {},
): string | undefined {
  const { metadata, variables, 'metadata-files': files = [] } = draft.job.pandoc;
  const ofFiles = files.toReversed().map((file) => fieldsIn(draft.readText(file) ?? '', file).values);
  const textIn = (layers: (JsonObject | undefined)[]): string | undefined =>
    layers.map((layer) => textAt(layer, marked ?? bare)).find(Boolean);
  if (!marked && (PANDOCS_OWN.test(bare) || !textIn([metadata, variables, ...ofFiles]))) return undefined;
  return textIn([variables, metadata, frontMatterOf(draft, source).values, ...ofFiles]);
}
