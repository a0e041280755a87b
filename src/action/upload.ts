import path from 'node:path';
import { type Diagnostic, messageOf, UsageError } from '../base/diagnostics/diagnostic.js';
import { commonFolder, relativeTo } from '../base/paths.js';
import { parseShard } from '../settings/check-options.js';
import type { Options } from '../settings/option-table.js';
import type { Settings } from '../settings/settings.js';

export interface Uploaded {
  id: number;
  name: string;
  url: string;
  bytes: number;
  notices: Diagnostic[];
}

export interface Upload {
  artifact?: Uploaded;
  diagnostics: Diagnostic[];
}

/** What NTFS cannot hold, which the artifact client refuses on every system. */
const UNFIT = /["<>:|*?\r\n]/;

/** Throws for a name that the service would refuse, so that it can be checked before the build. */
export function artifactNameOf({ artifactName, shard }: Options): string {
  const unfit = UNFIT.exec(artifactName) ?? /[\\/]/.exec(artifactName);
  if (unfit)
    throw new UsageError(
      'bad-value',
      `An artifact's name cannot hold ${JSON.stringify(unfit[0])}. Change "artifact-name": ${artifactName}`,
    );
  const part = shard === undefined ? undefined : parseShard(shard);
  return part ? `${artifactName}-${part.index}-of-${part.count}` : artifactName;
}

/** Uploads exactly these files, and never whatever else lies in their folder. It reports instead of throwing. */
export async function upload(files: readonly string[], outputDir: string, { cwd, options }: Settings): Promise<Upload> {
  if (!options.upload || files.length === 0) return { diagnostics: [] };
  const absolute = [...new Set(files)].map((file) => path.resolve(cwd, file));
  const root = commonFolder([path.resolve(cwd, outputDir), ...absolute.map((file) => path.dirname(file))]) ?? cwd;
  const isFit = (file: string): boolean => !UNFIT.test(relativeTo(root, file));
  const message =
    'This file is not in the artifact, which cannot hold a name with a line end or one of " : < > | * ?. Rename its source.';
  const warning = { severity: 'warning', code: 'artifact-file-name', message } as const;
  const diagnostics = absolute
    .filter((file) => !isFit(file))
    .map((file) => ({ ...warning, file: relativeTo(cwd, file) }));
  const name = artifactNameOf(options);
  try {
    const fit = absolute.filter(isFit);
    const artifact = fit.length > 0 ? await send(name, fit, root, options) : undefined;
    return { artifact, diagnostics: [...diagnostics, ...(artifact?.notices ?? [])] };
  } catch (error) {
    return { diagnostics: [...diagnostics, explainUpload(error, name, outputDir)] };
  }
}

/** `skipArchive` sends one file as it is, and the artifact gets that file's name. */
export async function send(
  name: string,
  files: string[],
  root: string,
  { overwrite, retentionDays }: Options,
  skipArchive = false,
): Promise<Uploaded> {
  const { default: client, ArtifactNotFoundError } = await import('@actions/artifact');
  if (overwrite) {
    await client.deleteArtifact(name).catch((error: unknown) => {
      if (!(error instanceof ArtifactNotFoundError)) throw error;
    });
  }
  const attempt = (): ReturnType<typeof client.uploadArtifact> =>
    client.uploadArtifact(name, files, root, { ...(retentionDays && { retentionDays }), skipArchive });
  const notices: Diagnostic[] = [];
  const { id = 0, size = 0 } = await attempt().catch(async (error: unknown) => {
    if (!(isNameTaken(error) && Number(process.env.GITHUB_RUN_ATTEMPT) > 1)) throw error;
    await client.deleteArtifact(name);
    const message = `This job was run again, and replaced the artifact "${name}". In a matrix, give each job its own "artifact-name".`;
    notices.push({ severity: 'notice', code: 'artifact-replaced', message });
    return attempt();
  });
  return { id, name, bytes: size, url: `${runAddress()}/artifacts/${id}`, notices };
}

export function runAddress(): string {
  const { GITHUB_SERVER_URL: server = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return `${server}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`;
}

const isNameTaken = (error: unknown): boolean => /\(409\)/.test(messageOf(error));

export function explainUpload(error: unknown, name: string, outputDir: string): Diagnostic {
  const { ACTIONS_RUNTIME_TOKEN: token, ACTIONS_RESULTS_URL: service } = process.env;
  if (!token || !service || (error as Error).name === 'GHESNotSupportedError') {
    const message = `Nothing was uploaded, since this runner has no artifact service that we can use. The documents are in ${outputDir}. Set "upload: false", and publish that folder in a step of your own.`;
    return { severity: 'warning', code: 'no-artifact-service', message };
  }
  if (isNameTaken(error)) {
    const message = `This workflow run already has an artifact named "${name}". Give this step its own "artifact-name" (in a matrix, add the matrix value), or set "overwrite: true".`;
    return { severity: 'error', code: 'artifact-name-taken', message };
  }
  const message = `The artifact "${name}" could not be uploaded: ${messageOf(error)}. The documents are in ${outputDir}. Run the job again, or set "upload: false".`;
  return { severity: 'error', code: 'upload-failed', message };
}
