import { isUrl } from '../../base/paths.js';
import { pathsOf } from '../../formats/path-keys.js';
import { extensionOf, hasTrait } from '../../formats/table.js';
import type { Job } from '../../plan/job.js';
import { remoteUrlOf } from '../../resources/remote/addresses.js';
import { mayFetch, REMOTE_STATES } from '../../resources/remote/hooks.js';
import type { Step } from '../../run/step.js';
import { isLocal } from '../../sources/address.js';
import { urlOf, withUrl } from '../../tree/attributes.js';
import { walkSources } from '../../tree/chapters.js';

/** Sources, templates, includes and the like that the settings name by URL. */
export const remoteSettings: Step = {
  name: 'remote-settings',
  applies: mayFetch,
  async prepare(draft) {
    const wanted = pathsOf(draft.options).filter(({ file, key }) => isReadFirst(key, draft.job) && remoteUrlOf(file));
    if (wanted.length > 0) await (await import('./settings-files.js')).fetchSettingsFiles(draft, wanted);
  },
  // The pictures of a remote source lie beside it, not in the workspace.
  before: (document, { job }) =>
    job.options.plain || !job.sources.some(isUrl)
      ? undefined
      : walkSources(document, (source) => ({
          Image(image) {
            const isBeside = isUrl(source()) && isLocal(urlOf(image)) && !document.media.has(urlOf(image));
            return isBeside ? withUrl(image, remoteUrlOf(urlOf(image), source())?.href ?? urlOf(image)) : undefined;
          },
        })),
  states: REMOTE_STATES,
};

function isReadFirst(key: string, { format }: Job): boolean {
  if (key === 'reference-doc') return hasTrait(format, 'reference-doc');
  if (key.startsWith('epub-')) return extensionOf(format) === 'epub';
  return key.startsWith('include-') || ['input-files', 'template', 'metadata-files'].includes(key);
}
