// The releases that tests run on.

import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, Failure } from '../base/diagnostics/diagnostic.js';
import { type Environment, type Host, pathVariableOf } from '../base/host.js';
import { folderOffering } from '../base/processes/path-entry.js';
import { labelsOf } from '../compare/report/wording.js';
import { binaryOf, type PandocLocation } from '../downloads/locate.js';
import { namedReleases, releaseOfSpec } from '../downloads/releases/version-list.js';
import { pandocFor } from '../plan/engine-choice.js';
import { Workers } from '../run/workers.js';
import type { Settings } from '../settings/settings.js';
import type { Pandoc } from './test.js';

export interface ReleaseUnderTest {
  /** Its number, and of a development build also its date. */
  name: string;
  /** The name, told apart where two have it. */
  label: string;
  commit?: string;
  /** Downloads it if need be. Nothing, where it is part of a range and has no archive for this system. */
  start(): Promise<(Pandoc & { close(): Promise<void> }) | undefined>;
}

/** Oldest first: those of `versions`, or else the one that a build would use. */
export async function releasesToTest(
  settings: Settings,
  host: Host,
  diagnostics: Diagnostic[],
): Promise<ReleaseUnderTest[]> {
  const { options, cwd } = settings;
  const inCwd = { ...host, cwd };
  const isSole = options.versions.length === 0;
  const all = isSole
    ? [await releaseOfSpec(options.pandocVersion, options, inCwd)]
    : await namedReleases(options.versions, options, inCwd);
  // `latest` is often the end of a range too.
  const named = all.filter(
    ({ spec, name }, at) =>
      !all
        .slice(0, at)
        .some((other) => other.name === name && [other.spec, spec].every((one) => [name, 'latest'].includes(one))),
  );
  const labels = labelsOf(named.map(({ name }) => name));
  return named.map(({ spec, name, commit }, at) => ({
    ...{ name, label: labels[at] ?? name, commit },
    async start() {
      try {
        return await started(
          await (isSole && !commit ? pandocFor(settings, host) : settings.pandoc(spec)),
          settings,
          host,
        );
      } catch (error) {
        const isOfRange = !isSole && !options.versions.includes(spec) && error instanceof Failure;
        if (!isOfRange || error.diagnostic.code !== 'release-not-found') throw error;
        diagnostics.push({
          severity: 'warning',
          code: 'release-not-found',
          message: `Pandoc ${name} was left out. ${error.message}`,
        });
        return undefined;
      }
    },
  }));
}

async function started(
  location: PandocLocation,
  { options }: Settings,
  outer: Host,
): ReturnType<ReleaseUnderTest['start']> {
  const binary = location.kind === 'native' ? await binaryOf(location) : undefined;
  // A filter that starts pandoc itself must get this release. A script that stands for pandoc would find itself.
  const folder = binary && !isScript(binary) ? folderOffering(binary, outer.env) : undefined;
  const host = { ...outer, env: withFirstOnPath(folder, outer.env) };
  const workers = new Workers(location, host, options.jobs);
  const close = async (): Promise<void> => {
    await workers.close();
    if (folder && binary && folder !== path.dirname(binary)) rmSync(folder, { recursive: true });
  };
  return { workers, host, close };
}

function isScript(binary: string): boolean {
  const [descriptor, start] = [openSync(binary, 'r'), Buffer.alloc(2)];
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString() === '#!';
}

function withFirstOnPath(folder: string | undefined, env: Environment): Environment {
  const name = pathVariableOf(env);
  return { ...env, [name]: [folder, env[name]].filter(Boolean).join(path.delimiter) };
}
