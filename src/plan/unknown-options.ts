import { didYouMean } from '../base/diagnostics/nearest.js';
import { withoutRunnerSecrets } from '../base/host.js';
import { entryOf, words } from '../base/json.js';
import { ASK_TIMEOUT_MS, type Engine, SCRATCH } from '../engine/engine.js';
import { KEY_NAMES, NEWEST_KNOWN } from '../formats/pandoc-keys.js';
import { isAtLeast } from '../formats/version-order.js';
import type { Assignment } from '../settings/assignment.js';
import { optionsFor } from '../settings/option-table.js';
import { badSetting } from '../settings/origin.js';
import { FLAG_NAMES } from '../settings/pandoc-args.js';
import type { Target } from '../settings/target.js';

/** Flags whose key has another name: the usual slips in a defaults file. */
const KEY_OF_FLAG: Readonly<Record<string, string>> = {
  output: 'output-file',
  filter: 'filters',
  'lua-filter': 'filters',
  'lua-filters': 'filters',
  variable: 'variables',
  'id-prefix': 'identifier-prefix',
  log: 'log-file',
  mathjax: 'html-math-method',
  katex: 'html-math-method',
  mathml: 'html-math-method',
};

/** Lets a key or flag that our tables lack pass only where the release itself knows it, and gives a flag its value. */
export async function refuseUnknownOptions(targets: readonly Target[], engine: Engine): Promise<void> {
  const complaints = new Map<string, string>();
  for (const target of targets) {
    for (const assignment of target.assignments) {
      const { unknown, origin, value } = assignment;
      if (unknown === undefined) continue;
      const asked = JSON.stringify([unknown, value]);
      const complaint = complaints.get(asked) ?? (await complaintAbout(engine, assignment, target));
      complaints.set(asked, complaint);
      if (/unknown option|unrecognized option|is ambiguous|has been removed/i.test(complaint))
        throw badSetting('unknown-option', describe(unknown, engine.version), origin);
      const next = /requires an argument/.test(complaint) && target.assignments.find((one) => one.follows === unknown);
      if (!next) continue;
      assignment.value = [`${unknown}=${next.value}`];
      Object.assign(next, { key: 'command-line', value: [], follows: undefined });
    }
  }
}

const COMMON_FIELDS = words(
  'title subtitle author date lang abstract keywords header-includes geometry fontsize documentclass',
);

function describe(typed: string, version: string): string {
  if (typed.startsWith('--'))
    return `Pandoc ${version} has no flag ${typed}.${didYouMean(typed.slice(2), FLAG_NAMES, '--')}`;
  return `Pandoc ${version} has no key "${typed}".${cureForKey(typed)}`;
}

function cureForKey(typed: string): string {
  if (optionsFor('block').some(([name]) => name === typed))
    return ' It is an option of panpress: put it below "panpress:".';
  const meant = entryOf(KEY_OF_FLAG, typed);
  if (meant) return ` Did you mean "${meant}"?`;
  return (
    (!COMMON_FIELDS.includes(typed) && didYouMean(typed, KEY_NAMES)) ||
    ' If it is a field of the document, put it below "metadata:".'
  );
}

async function complaintAbout(engine: Engine, { key, value }: Assignment, { places, scope }: Target): Promise<string> {
  if (engine.kind === 'embedded' && isAtLeast(NEWEST_KNOWN, engine.version)) return 'Unknown option';
  const { error } = await engine.convert({
    ...{ cwd: places.cwd, env: withoutRunnerSecrets(scope.env), epoch: 0, timeoutMs: ASK_TIMEOUT_MS },
    options: { [key]: value, 'input-files': [`${SCRATCH}/empty.md`], 'output-file': 'empty.html' },
    ...{ scratch: { 'empty.md': '' }, replacements: {}, readPolicy: { workspace: places.cwd, allowed: [] } },
  });
  return error?.text ?? '';
}
