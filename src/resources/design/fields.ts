// The variables that shape a page, for the PDF, Word and OpenDocument alike.

import path from 'node:path';
import { toList, words } from '../../base/json.js';
import { isFixOn, usesEmbeddedTypst } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { foreignLanguageOf } from '../../run/inputs/foreign-to-typst.js';
import { topDivisionOf } from '../../run/inputs/template-variables.js';
import { mapOf, metaValueOf, typedText } from '../../tree/meta.js';
import type { MetaValue } from '../../tree/nodes.js';

export const PICTURE_FIELDS = words('title-logo titlepage-logo titlepage-background page-background');
export const RUNNING_FIELDS = ['header', 'footer'].flatMap((edge) =>
  ['left', 'center', 'right'].map((side) => `${edge}-${side}`),
);

export const DESIGN_FIELDS =
  words(`lang papersize geometry margin margin-top margin-bottom margin-left margin-right columns
  fontsize linestretch mainfont sansfont monofont codefont CJKmainfont accentcolor linkcolor urlcolor page-numbering
  title-align titlepage titlepage-color titlepage-text-color titlepage-rule-color titlepage-rule-height logo-width
  toc-own-page book first-chapter disable-header-and-footer`);

const isInDataFolder = (draft: Draft, name: string): boolean =>
  draft.presence(path.join(draft.options['data-dir'] ?? '', name)) === 'file';

export const hasOwnReference = (draft: Draft): boolean =>
  draft.options['reference-doc'] !== undefined || isInDataFolder(draft, `reference.${draft.job.writer}`);

export function hasOwnEpubStyles(draft: Draft): boolean {
  const { job, document } = draft;
  return (
    Boolean(job.pandoc.css?.length || job.pandoc.variables?.css || document.meta.css || document.meta.stylesheet) ||
    isInDataFolder(draft, 'epub.css')
  );
}

/** Whether the pages get our look: no template or reference document of the user's gives them another. */
export function hasOurLook(draft: Draft): boolean {
  const { job, options } = draft;
  if (!usesEmbeddedTypst(job))
    return /^(docx|odt)$/.test(job.writer) && isFixOn(job, 'office-look') && !hasOwnReference(draft);
  const given = job.pandoc.template;
  const isLeftOut = (file: string): boolean =>
    isFixOn(job, 'pdf-latex-only') && Boolean(foreignLanguageOf(draft, file));
  const template = given !== undefined && options.template === given && !isLeftOut(given);
  const defaults = ['templates/default.typst', 'templates/template.typst'];
  return (
    isFixOn(job, 'pdf-look') &&
    !template &&
    !options.variables?.template &&
    !defaults.some((name) => isInDataFolder(draft, name))
  );
}

/** Their values as text: from the variables, else from the document. */
export class DesignFields {
  constructor(private readonly draft: Draft) {}

  text(name: string): string | undefined {
    return this.list(name).at(-1);
  }

  list(name: string): string[] {
    const value = this.valueOf(name);
    const items = value?.t === 'MetaList' ? value.c : toList(value);
    return items.flatMap((item) => (!mapOf(item) && typedText(item)) || []);
  }

  map(name: string): Record<string, string | undefined> {
    const entries = Object.entries(mapOf(this.valueOf(name)) ?? {});
    return Object.fromEntries(entries.map(([key, one]) => [key, typedText(one)]));
  }

  isOn(name: string): boolean {
    return !/^(false|no|off|0)$/i.test(this.text(name) ?? 'false');
  }

  /** Whether each chapter starts a page. */
  get isBook(): boolean {
    return this.text('book') === undefined ? /part|chapter/.test(topDivisionOf(this.draft) ?? '') : this.isOn('book');
  }

  private valueOf(name: string): MetaValue | undefined {
    const variable = this.draft.job.pandoc.variables?.[name];
    return variable === undefined ? this.draft.document.meta[name] : metaValueOf(variable);
  }
}
