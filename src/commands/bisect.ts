import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { accepts } from '../compare/accepted.js';
import { addBlame, differsWhenPlain, setupOf } from '../compare/blame.js';
import { type Bisection, CHANGE_KINDS, type Change, type Comparison } from '../compare/change-report.js';
import type { Compared } from '../compare/changes/compare-sides.js';
import { addCauses, compareBuilt, filesOf, refuseIfAllBroken } from '../compare/compare-built.js';
import { comparingOf } from '../compare/comparing.js';
import { conclude, earlierAcceptances, isOfKinds } from '../compare/conclude.js';
import { flipsOf, searchOf, type TextSearch } from '../compare/contains.js';
import { acceptsByCodes } from '../compare/earlier-ids.js';
import type { BuiltSide } from '../compare/sides/built.js';
import { type ReleaseSide, releasesOf, tooFewReleases } from '../compare/sides/releases.js';
import { releaseNotesUrl } from '../downloads/releases/source.js';
import type { Settings } from '../settings/settings.js';
import { bisectTests, testsToFollow } from '../testing/bisect.js';

/** The first and the last of some releases, compared. */
interface Trial {
  sides: [BuiltSide, BuiltSide];
  compared: Compared;
  /** The place of the gravest change that is sought among the kinds, or Infinity where there is none. */
  gravity: number;
  text?: 'came' | 'went';
}

/** Finds the neighbouring releases between which the gravest change came about, or a text came or went. */
export async function runBisect(settings: Settings, host: Host): Promise<Comparison> {
  const { contains, failOnChange } = settings.options;
  const how = comparingOf(settings, host);
  const ofTests: Diagnostic[] = [];
  const tests = await testsToFollow(settings, how, ofTests);
  if (tests) return bisectTests(tests, settings, how, ofTests);
  const earlier = earlierAcceptances(settings);
  const isSought = (change: Change, compared: Compared): boolean =>
    !earlier.some((entry) => accepts(entry, change) || acceptsByCodes(entry, change, compared)) &&
    (failOnChange.includes('none') || isOfKinds(change, failOnChange));
  const tried = new Set<ReleaseSide>();
  const skipped: Diagnostic[] = [];
  let search: TextSearch | undefined;

  /** Takes out of the range the releases at this place that have no archive. */
  const builtAt = async (range: ReleaseSide[], place: () => number): Promise<BuiltSide | undefined> => {
    const release = range[place()];
    const side = await release?.build();
    if (release && side) tried.add(release);
    if (!release || side) return side;
    range.splice(place(), 1);
    return builtAt(range, place);
  };
  const attempt = async (range: ReleaseSide[]): Promise<Trial> => {
    const [first, last] = [await builtAt(range, () => 0), await builtAt(range, () => range.length - 1)];
    if (!first || !last || range.length < 2) throw tooFewReleases(skipped);
    const sides: Trial['sides'] = [first, last];
    if (contains === undefined) {
      const compared = await compareBuilt(sides, how);
      const gravity = compared.changes
        .filter((change) => isSought(change, compared))
        .reduce((least, { kind }) => Math.min(least, CHANGE_KINDS.indexOf(kind)), Infinity);
      return { sides, compared, gravity };
    }
    search ??= await searchOf(contains, sides);
    const flips = await flipsOf(search, ...sides);
    const [text] = flips.values();
    const compared = await compareBuilt(sides, how, [...flips.keys()]);
    return { sides, compared, gravity: flips.size > 0 ? 0 : Infinity, text };
  };
  const narrow = async (range: ReleaseSide[], trial: Trial): Promise<Trial | undefined> => {
    if (trial.gravity === Infinity) return undefined;
    const middle = (): number => Math.floor((range.length - 1) / 2);
    await builtAt(range, middle);
    if (range.length === 2) return trial;
    const [early, late] = [range.slice(0, middle() + 1), range.slice(middle())];
    const first = await attempt(early);
    if (first.gravity <= trial.gravity) return narrow(early, first);
    const second = await attempt(late);
    return first.gravity <= second.gravity ? narrow(early, first) : narrow(late, second);
  };

  const releases = await releasesOf(settings, host, skipped);
  const range = [...releases];
  const whole = await attempt(range);
  refuseIfAllBroken(whole.sides);
  const found = await narrow(range, whole);
  const { sides, compared, text } = found ?? whole;
  compared.diagnostics.unshift(...skipped);
  await addCauses(compared, sides);
  await addBlame(compared, sides, how);
  const isHidden = !found && compared.changes.length === 0 && (await differsWhenPlain(sides, how));
  const [from, to] = [sides[0].name, sides[1].name];
  const bisect: Bisection = {
    releases: releases.map(({ version }) => version),
    tried: [...tried].map(({ version }) => version),
    ...(contains !== undefined && { contains }),
    ...(isHidden && { differsWhenPlain: true }),
    ...(found && { found: { from, to, releaseNotes: releaseNotesUrl(to), ...(text && { text }) } }),
  };
  return conclude(settings, how, compared, earlier, {
    bisect,
    setup: setupOf(sides),
    files: filesOf(sides, settings.cwd),
  });
}
