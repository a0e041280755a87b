// A site's title, logo and colours.

import path from 'node:path/posix';
import { type Diagnostic, placeOf } from '../../base/diagnostics/diagnostic.js';
import { type Json, type JsonObject, toList } from '../../base/json.js';
import type { Job } from '../../plan/job.js';
import { isFixOn, readsMarkdown } from '../../plan/job-traits.js';
import type { RunView } from '../../run/services.js';
import { isLocal } from '../../sources/address.js';
import { fieldsIn, frontMatterFieldsIn } from '../../sources/front-matter.js';

export interface Identity {
  title?: string;
  accent?: string;
  repository?: string;
  logo?: { extension: string; bytes: Uint8Array };
}

/** From the settings' metadata, else from the front page's, else from the generator's. */
export function identityOfSite(front: Job, run: RunView, diagnostics: Diagnostic[]): Identity {
  const { metadata, variables, 'metadata-files': files = [] } = front.pandoc;
  const [source = ''] = front.sources;
  // The front page may be a README outside the generator's folder.
  const nav = front.nav === undefined ? undefined : run.project.navigation(front.nav, front.options);
  const listed = nav && !nav.isWorkedOut && path.join(nav.folder, 'index');
  const about = run.project.about(listed || source, front.options);
  const own = frontMatterFieldsIn((readsMarkdown(front) && run.readText(source, front.options.encoding)) || '', source);
  const layers: { values: JsonObject; file?: string; folder?: string }[] = [
    { values: { ...metadata, ...variables } },
    own,
    ...files.toReversed().map((file) => fieldsIn(run.readText(file) ?? '', file)),
    { values: { 'site-title': about.name, logo: about.logo }, file: about.file, folder: about.folder },
  ];
  const textOf = (value: Json | undefined): string =>
    String(toList(value).findLast((one) => typeof one !== 'object') ?? '');
  const find = (...names: string[]): ((typeof layers)[number] & { text: string }) | undefined =>
    names
      .flatMap((name) => layers.map((layer) => ({ ...layer, text: textOf(layer.values[name]) })))
      .find(({ text }) => text);
  const logo = find('site-logo', 'logo');
  const folders = [logo?.folder ?? path.dirname(logo?.file ?? ''), '.', front.root];
  const isPicture = logo && isLocal(logo.text) && /\.(svg|png|jpe?g|gif|webp|avif|ico)$/i.test(logo.text);
  const readFrom = (folder: string, file: string): Buffer | undefined =>
    run.read(path.isAbsolute(file) ? file : path.join(folder, file));
  const bytes = isPicture ? folders.map((folder) => readFrom(folder, logo.text)).find(Boolean) : undefined;
  if (logo && !bytes) {
    const message = `Cannot find the site's logo "${logo.text}". Give the path of a picture in the repository.`;
    diagnostics.push({ severity: 'warning', code: 'missing-image', message, ...placeOf({ file: logo.file }) });
  }
  return {
    title:
      find('site-title', 'title-prefix')?.text ??
      layers
        .filter((layer) => layer !== own)
        .map(({ values }) => textOf(values.title))
        .find(Boolean),
    repository:
      isFixOn(front, 'projects') && /^https?:\/\//.test(about.repository ?? '') ? about.repository : undefined,
    accent: find('accentcolor')?.text,
    logo: logo && bytes && { extension: path.extname(logo.text).toLowerCase(), bytes },
  };
}
