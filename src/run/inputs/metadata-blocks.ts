import { isScratch } from '../../engine/engine.js';
import { isAtLeast } from '../../formats/version-order.js';
import { readerOf, readsMarkdown } from '../../plan/job-traits.js';
import { frontMatterFieldsIn, frontMatterIn, type YamlFields } from '../../sources/front-matter.js';
import { blocksIn, type YamlBlock } from '../../sources/yaml/blocks.js';
import type { Draft } from '../draft.js';
import { readerInUse, textForPandoc } from './source-text.js';

/** A job's metadata files, and then the blocks of its sources. Later ones win in pandoc. */
export function metadataBlocksOf(draft: Draft): YamlBlock[] {
  const files = metadataFilesOf(draft).map((file) => wholeFile(draft, file, 'metadata-file'));
  const sources = readsMarkdown(draft.job) ? draft.job.sources : [];
  // Only pandoc's own Markdown takes blocks further down.
  const anywhere = readerInUse(draft).startsWith('markdown');
  return [...files, ...sources.flatMap((source) => blocksIn(draft.readText(source) ?? '', source, anywhere))];
}

/** Those of the settings, and those that a fix has added from the disk. */
export function metadataFilesOf({ job, options }: Draft): string[] {
  const files = new Set([...(job.pandoc['metadata-files'] ?? []), ...(options['metadata-files'] ?? [])]);
  return [...files].filter((file) => !isScratch(file));
}

export function wholeFile(draft: Draft, file: string, kind: YamlBlock['kind']): YamlBlock {
  return { file, line: 1, text: draft.readText(file) ?? '', kind };
}

export function frontMatterOf(draft: Draft, source: string): YamlFields {
  const [own, ours] = [draft.readText(source) ?? '', textForPandoc(draft, source)];
  return frontMatterFieldsIn(frontMatterIn(own)?.syntax === 'toml' ? ours : own, source);
}

export function takesFrontMatter({ job, options, engine }: Draft): boolean {
  const reader = readerOf(job);
  // That holds too where a fix reads the source as GitHub's, since it then hands the fields over by itself.
  if (reader === 'markdown' || options.from?.includes('+yaml_metadata_block')) return true;
  return ['gfm', 'commonmark_x', 'markdown_github'].includes(reader) && isAtLeast(engine.version, '2.13');
}

/** The nearest to GitHub's Markdown that takes YAML on every release. */
export const FOR_GITHUB_FRONT_MATTER = 'markdown-smart-raw_tex-citations+emoji';
