import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { isUrl, portablePath, statIfAny } from '../base/paths.js';
import { mayRead } from '../base/read-policy.js';
import { pathsOf } from '../formats/path-keys.js';
import { hasTrait } from '../formats/table.js';
import { readsMarkdown, readsText } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import { citationFilesOf } from '../run/inputs/citation-files.js';
import { candidatesFor } from '../run/inputs/file-search.js';
import { locate } from '../run/locate.js';
import type { Services } from '../run/services.js';
import type { Step } from '../run/step.js';
import { percentDecoded } from '../sources/address.js';
import { lineAt } from '../sources/find-line.js';
import { isPointer, POINTER, POINTER_BYTES } from '../sources/lfs-pointer.js';
import { withoutCode } from '../sources/markdown/code.js';
import { forRecentTexts } from '../sources/recent-texts.js';

const MEDIA = String.raw`\.(?:a?png|jpe?g|gif|svgz?|webp|avif|bmp|tiff?|eps|emf|wmf|pdf|mp[34]|webm|mov|ogg|wav|zip)`;
/** What comes before a picture or a download in Markdown, HTML, DocBook, rst, AsciiDoc, Typst, Org and metadata. */
const LEAD = String.raw`\]\(|\]:|\b(?:src|poster|fileref)=|\b(?:image|figure)(?:::?|\()|\[\[(?:file:)?`;
const NAME = String.raw`(?:[^\n"'<>(){}[\]]|\([^\n()]*\)|\[[^\n[\]]*\]){1,300}?`;
const GRAPHICS = String.raw`\\includegraphics(?:\[[^\]\n]{0,500}\])?\{([^{}\n]+)`;
const REFERENCE = new RegExp(String.raw`(?:${LEAD})[ \t]{0,8}["'<]?(${NAME}${MEDIA})(?![\w./])|${GRAPHICS}`, 'gi');
const referencesIn = forRecentTexts((text) => [...text.matchAll(REFERENCE)]);
const MEDIA_FILE = new RegExp(`${MEDIA}$`, 'i');
const GRAPHICS_EXTENSIONS = ['', '.pdf', '.png', '.jpg', '.jpeg'];

const NOT_READ = ['output-file', 'log-file', 'extract-media', 'data-dir', 'resource-path', 'pdf-engine'];

/** Names the files that a checkout without Git LFS leaves as pointers, whether or not the format opens them. */
export const lfsPointers: Step = {
  name: 'lfs-pointers',
  prepare(draft) {
    const named = [...pathsOf(draft.options), ...citationFilesOf(draft)].filter(({ key }) => isUsed(draft, key));
    for (const { file } of named.filter((candidate) => holdsPointer(draft, candidate.file))) {
      const message = `This file is ${POINTER}`;
      if (!draft.job.options.plain) throw new Failure('lfs-pointer', message, { file });
      draft.report('warning', 'lfs-pointer', message, { file });
    }
    for (const source of readsText(draft.job) ? draft.job.sources : []) warnOfImages(draft, source);
  },
  // For images that the text does not spell out: from an include, a macro or a filter.
  finish(draft) {
    const loaded = draft.log.filter(({ type }) => type === 'LoadedResource').map(({ from }) => String(from));
    for (const name of new Set([...loaded, ...draft.namesAskedFor].filter((file) => MEDIA_FILE.test(file)))) {
      const file = portablePath(name, draft);
      if (isReported(draft, file) || !holdsPointer(draft, file)) continue;
      draft.report('warning', 'lfs-pointer', `${file} is ${POINTER}`, locate(draft, { find: path.basename(file) }));
    }
  },
  states: { 'lfs-pointer': (file, _job, services) => String(isPointerFile(services, file)) },
};

function isUsed({ job }: Draft, key: string): boolean {
  if (key === 'reference-doc') return hasTrait(job.format, 'reference-doc');
  return key.startsWith('epub-') ? job.format.startsWith('epub') : !NOT_READ.includes(key);
}

function warnOfImages(draft: Draft, source: string): void {
  const whole = draft.readText(source) ?? '';
  if (referencesIn(whole).length === 0) return;
  const text = readsMarkdown(draft.job) ? withoutCode(whole) : whole;
  for (const { index, 1: target, 2: graphics } of referencesIn(text)) {
    if (isUrl(target ?? '')) continue;
    const names = target
      ? [target, percentDecoded(target)]
      : GRAPHICS_EXTENSIONS.map((extension) => graphics + extension);
    const file = candidatesFor(draft, 'address', names, [source])
      .map((candidate) => portablePath(candidate, draft))
      .find((candidate) => holdsPointer(draft, candidate) || statIfAny(draft.absolute(candidate)));
    if (file === undefined || !holdsPointer(draft, file)) continue;
    draft.report('warning', 'lfs-pointer', `${file} is ${POINTER}`, { file: source, line: lineAt(text, index) });
  }
}

function isReported(draft: Draft, file: string): boolean {
  return draft.diagnostics.some(
    (found) => found.code === 'lfs-pointer' && (found.file === file || found.message.startsWith(`${file} is`)),
  );
}

/** Depends on this fact alone, so that a large image is not read and hashed for it. */
function holdsPointer(draft: Draft, file: string): boolean {
  if (isUrl(file)) return false;
  const name = portablePath(file, draft);
  const answer = isPointerFile(draft.services, name);
  draft.dependOn('lfs-pointer', name, String(answer));
  return answer;
}

function isPointerFile(services: Services, name: string): boolean {
  return services.remember(`lfs-pointer ${name}`, () => {
    const file = path.resolve(services.cwd, name);
    const stats = statIfAny(file);
    const isSmall = stats?.isFile() === true && stats.size < POINTER_BYTES;
    return isSmall && mayRead(services.readPolicy, file) && isPointer(readFileSync(file));
  });
}
