import type { Host } from '../base/host.js';
import type { Bisection, Change, Comparison } from '../compare/change-report.js';
import type { Compared } from '../compare/changes/compare-sides.js';
import { addCauses, compareBuilt, filesOf, refuseIfAllBroken } from '../compare/compare-built.js';
import { conclude, earlierAcceptances, isOfKinds } from '../compare/conclude.js';
import { flipsOf } from '../compare/contains.js';
import type { BuiltSide } from '../compare/sides/built.js';
import { type ReleaseSide, releasesOf } from '../compare/sides/releases.js';
import { releaseNotesUrl } from '../downloads/releases/source.js';
import type { Settings } from '../settings/settings.js';

/** The first and the last of some releases, compared. */
interface Trial {
  sides: [BuiltSide, BuiltSide];
  compared: Compared;
  differs: boolean;
  text?: 'came' | 'went';
}

/** Finds the neighbouring releases between which an output changed, or a text came or went. */
export async function runBisect(settings: Settings, host: Host): Promise<Comparison> {
  const { contains, failOnChange } = settings.options;
  const earlier = earlierAcceptances(settings);
  const accepted = new Set(earlier.map(({ id }) => id));
  const isSought = (change: Change): boolean =>
    !accepted.has(change.id) && (failOnChange.includes('none') || isOfKinds(change, failOnChange));
  const tried = new Set<ReleaseSide>();

  const attempt = async (range: ReleaseSide[]): Promise<Trial> => {
    const [first, last] = [range[0], range.at(-1)] as [ReleaseSide, ReleaseSide];
    const sides: Trial['sides'] = [await first.build(), await last.build()];
    tried.add(first).add(last);
    if (contains === undefined) {
      const compared = await compareBuilt(sides, host);
      return { sides, compared, differs: compared.changes.some(isSought) };
    }
    const flips = await flipsOf(contains, ...sides);
    const [text] = flips.values();
    return { sides, compared: await compareBuilt(sides, host, [...flips.keys()]), differs: flips.size > 0, text };
  };
  const narrow = async (range: ReleaseSide[], trial: Trial): Promise<Trial | undefined> => {
    if (!trial.differs) return undefined;
    if (range.length === 2) return trial;
    const middle = Math.floor((range.length - 1) / 2);
    const [early, late] = [range.slice(0, middle + 1), range.slice(middle)];
    return (await narrow(early, await attempt(early))) ?? narrow(late, await attempt(late));
  };

  const releases = await releasesOf(settings, host);
  const whole = await attempt(releases);
  refuseIfAllBroken(whole.sides);
  const found = await narrow(releases, whole);
  const { sides, compared, text } = found ?? whole;
  await addCauses(compared, sides);
  const [from, to] = [sides[0].name, sides[1].name];
  const bisect: Bisection = {
    releases: releases.map(({ version }) => version),
    tried: [...tried].map(({ version }) => version),
    ...(contains !== undefined && { contains }),
    ...(found && { found: { from, to, releaseNotes: releaseNotesUrl(to), ...(text && { text }) } }),
  };
  return conclude(settings, compared, earlier, { bisect, files: filesOf(sides, settings.cwd) });
}
