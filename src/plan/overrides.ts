// Which entries of `overrides` each source gets, and so which targets it has and with what settings.

import { remembered } from '../base/collections.js';
import { type Diagnostic, placeOf } from '../base/diagnostics/diagnostic.js';
import { badSetting } from '../settings/origin.js';
import { resolveOption, type SettingsEntry } from '../settings/read-options.js';
import { formatsOf, type Settings } from '../settings/settings.js';
import { matchFiles } from './glob.js';
import { itemOf, outlineOfTarget, type TargetOutline } from './outline.js';

export class Overrides {
  private readonly matched = new Map<string, Set<string>>();
  private readonly outlines = new Map<TargetOutline, Map<string, TargetOutline>>();

  constructor(
    private readonly settings: Settings,
    private readonly version: string,
    private readonly skipped: readonly string[],
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** Whether a target is one of an absolute source's. */
  gives(source: string, outline: TargetOutline): boolean {
    const { layer, scope, targets } = this.settings;
    const last = layer.overrides?.entries?.findLast((entry) => entry.to && this.filesOf(entry).has(source));
    return last ? formatsOf(last, scope).includes(itemOf(outline)) : targets.includes(outline.target);
  }

  /** The target with the entries that have all of these absolute sources. */
  outlineFor(sources: readonly string[], outline: TargetOutline): TargetOutline {
    const all = outline.target.layer.overrides?.entries ?? [];
    const entries = all.filter((entry) => sources.every((source) => this.filesOf(entry).has(source)));
    if (entries.length === 0) return outline;
    const known = remembered(this.outlines, outline, () => new Map());
    return remembered(known, String(entries.map((entry) => all.indexOf(entry))), () => ({
      ...outlineOfTarget(outline.target.with(entries), this.version),
      name: outline.name,
    }));
  }

  /** One document has one template and one set of filters, so what only some of its chapters have cannot apply. */
  reportUnapplied(sources: readonly string[], { target }: TargetOutline, output: string): void {
    for (const entry of target.layer.overrides?.entries ?? []) {
      const { files, to: _, combine: __, assignments = [], ...options } = entry;
      const count = sources.filter((source) => this.filesOf(entry).has(source)).length;
      if (count === 0 || count === sources.length || assignments.length + Object.keys(options).length === 0) continue;
      const message = `This entry has only some of the sources of ${output}, so its settings do not apply there. Give it a "combine" of its own, if they should.`;
      this.diagnostics.push({ severity: 'notice', code: 'override-not-applied', message, ...placeOf(files.origin) });
    }
  }

  private filesOf(entry: SettingsEntry): Set<string> {
    const { cwd, scope, layer } = this.settings;
    const { origin } = entry.files;
    return remembered(this.matched, JSON.stringify([entry.files, entry.to]), () => {
      if (entry.to && !layer.overrides?.entries?.some(({ to }) => JSON.stringify(to) === JSON.stringify(entry.to)))
        throw badSetting(
          'bad-value',
          'One target cannot choose others. Move this entry to the shared defaults file.',
          origin,
        );
      const patterns = (resolveOption('files', entry, scope) as string[]).map((text) => ({ text, origin }));
      const { files, unmatched } = matchFiles(patterns, cwd, this.skipped, (all) => all);
      for (const { text } of this.settings.options.ifNoFilesFound === 'ignore' ? [] : unmatched) {
        const message = `No file matches "${text}" in this entry of "overrides". Its patterns start from the working directory.`;
        this.diagnostics.push({ severity: 'warning', code: 'no-files', message, ...placeOf(origin) });
      }
      return new Set(files);
    });
  }
}
