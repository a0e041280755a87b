// npm run like-github -- FOLDER [--pandoc-version SPEC]
// Builds each Markdown file below a folder, and compares it with what cmark-gfm, GitHub's own renderer, makes of it.
// It fails if fewer than 97% agree, or if one differs without a warning.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import { build, type DocumentReport } from '../src/index.js';
import { decodeText } from '../src/sources/decoding/decode.js';
import { frontMatterIn } from '../src/sources/front-matter.js';
import { firstDifferenceOf, seenInHtml, textOfDocx, wordsMissingFrom } from './like-github/seen.js';

const LEAST_SHARE = 0.97;
const EXTENSIONS = ['table', 'strikethrough', 'autolink', 'tasklist', 'footnotes'].flatMap((name) => ['-e', name]);
/** A dead link elsewhere on the page excuses no difference. */
const ABOUT_READING =
  /^(read-differently|template-code|missing-include|ignored-front-matter|unclosed-div|unused-note)$/;

function asOnGitHub(file: string): string {
  const { text } = decodeText(readFileSync(file));
  // GitHub takes the front matter off first.
  const input = text.slice(frontMatterIn(text)?.end ?? 0);
  return execFileSync('cmark-gfm', ['--unsafe', ...EXTENSIONS], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

async function differenceOf(folder: string, page: DocumentReport, word: DocumentReport): Promise<string | undefined> {
  if (page.status === 'failed' || word.status === 'failed') return 'it was not built';
  const read = (file: string): Buffer => readFileSync(path.resolve(folder, file));
  const html = read(page.output).toString();
  const inHtml = firstDifferenceOf(seenInHtml(asOnGitHub(path.join(folder, page.sources[0] ?? ''))), seenInHtml(html));
  const missing = inHtml ? [] : wordsMissingFrom(await textOfDocx(read(word.output)), html);
  return inHtml ?? (missing.length > 0 ? `docx lacks: ${missing.slice(0, 8).join(' ')}` : undefined);
}

async function compareFolder(outputDir: string): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'pandoc-version': { type: 'string' } },
  });
  if (positionals.length !== 1) throw new Error('Name one folder: npm run like-github -- FOLDER');
  const folder = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] as string);
  // These fixes move a heading and draw diagrams, which has nothing to do with reading.
  const settings = { files: '**/*.md', to: 'html, docx', without: 'title, mermaid', offline: true, cache: false };
  const { documents } = await build(
    { ...settings, outputDir, pandocVersion: values['pandoc-version'] },
    { cwd: folder },
  );
  const pages = documents.filter(({ format }) => format === 'html');
  const counts = { warned: 0, silent: 0 };
  for (const page of pages) {
    const word = documents.find(
      ({ format, sources }) => format === 'docx' && sources[0] === page.sources[0],
    ) as DocumentReport;
    const difference = await differenceOf(folder, page, word);
    if (!difference) continue;
    const warning = [...page.diagnostics, ...word.diagnostics].find(
      ({ code, severity }) => severity === 'error' || ABOUT_READING.test(code),
    );
    counts[warning ? 'warned' : 'silent']++;
    console.log(`${page.sources[0]} (${page.readers[0]?.from}, ${warning?.code ?? 'no warning'}): ${difference}`);
  }
  const agreeing = pages.length - counts.warned - counts.silent;
  console.log(
    `${agreeing} of ${pages.length} agree; ${counts.warned} differ with a warning, and ${counts.silent} without.`,
  );
  return agreeing >= LEAST_SHARE * pages.length && counts.silent === 0;
}

const scratch = mkdtempSync(path.join(tmpdir(), 'like-github-'));
try {
  process.exitCode = (await compareFolder(scratch)) ? 0 : 1;
} catch (error) {
  console.error(messageOf(error).replace('spawnSync cmark-gfm ENOENT', 'Install cmark-gfm, and put it on PATH.'));
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
