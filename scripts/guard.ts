// npm run guard -- FOLDER… builds documents by hand, with the released bundle and with today's, and tells what ours
// lose. guard/README.md has the flags.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import { shortHash } from '../src/base/hash.js';
import { type Bundle, buildWith, bundleOf } from './guard/bundles.js';
import { HARMS, judge, shownByHand, type Verdict } from './guard/judge.js';
import { fingerprintOf, ownFilesOf, type Trial } from './guard/trial.js';

const RELEASED = 'f63cbcb';
const SOURCE = /\.(md|markdown|ipynb|rst|tex|adoc|org|csv|docx|odt)$/i;
const repository = fileURLToPath(new URL('..', import.meta.url));
const fromHere = (file: string): string => path.resolve(process.env.INIT_CWD ?? '.', file);

/** One source, in all its formats. */
interface Finding {
  kind: string;
  harms: { released: Verdict['harm'][]; today: Verdict['harm'][] };
  hasOtherBytes: boolean;
  details: string[];
}

async function findingsOf(trial: Trial, bundles: ['released' | 'today', Bundle][]): Promise<Finding[]> {
  const builds = bundles.map(([side, bundle]) => ({ side, documents: buildWith(bundle, trial) }));
  const findings: Finding[] = [];
  for (const source of trial.sources) {
    const kind = path.extname(source).slice(1).toLowerCase();
    const finding: Finding = { kind, harms: { released: [], today: [] }, hasOtherBytes: false, details: [] };
    let isConverted = false;
    for (const format of trial.formats) {
      const name = `${path.join(trial.folder, source)} (${format})`;
      const theirs = await shownByHand(trial, source, format);
      if (theirs) isConverted = true;
      else finding.details.push(`by hand, failed: ${name}`);
      const outputs: string[] = [];
      for (const { side, documents } of builds) {
        const built = documents.find((each) => each.format === format && each.sources[0] === source);
        if (built && built.status !== 'failed') outputs.push(built.output);
        const verdict = theirs && (await judge(trial, theirs, built));
        if (!verdict) continue;
        finding.harms[side].push(verdict.harm);
        finding.details.push(`${side}, ${verdict.harm}: ${name}\n    ${verdict.detail}\n    ${built?.output}`);
      }
      const [before, now] = outputs;
      if (!before || !now || readFileSync(before).equals(readFileSync(now))) continue;
      finding.hasOtherBytes = true;
      finding.details.push(`other bytes: ${name}\n    ${before}\n    ${now}`);
    }
    findings.push(isConverted ? finding : { ...finding, kind: 'pandoc fails' });
  }
  return findings;
}

/** A document counts once, by the worst that befell it in any format. */
function tableOf(findings: Finding[], sides: ('released' | 'today')[]): string {
  const worst = (harms: Verdict['harm'][]): string | undefined => HARMS.find((harm) => harms.includes(harm));
  const rowOf = (name: string, some: Finding[]): unknown[] => [
    name,
    some.length,
    ...sides.flatMap((side) => HARMS.map((harm) => some.filter(({ harms }) => worst(harms[side]) === harm).length)),
    some.filter(({ hasOtherBytes }) => hasOtherBytes).length,
  ];
  const head = ['Source', 'Tried', ...sides.flatMap((side) => HARMS.map((harm) => `${side}: ${harm}`)), 'Other bytes'];
  const kinds = [...new Set(findings.map(({ kind }) => kind))].sort();
  const rows = kinds.map((name) =>
    rowOf(
      name,
      findings.filter(({ kind }) => kind === name),
    ),
  );
  return [head, head.map(() => '---'), ...rows, rowOf('all', findings)]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

async function guard(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      to: { type: 'string', default: 'html,docx' },
      pandoc: { type: 'string', default: 'embedded' },
      args: { type: 'string', default: '' },
      released: { type: 'string', default: RELEASED },
      today: { type: 'string', default: path.join(repository, 'dist/cli.js') },
      only: { type: 'string' },
      sample: { type: 'string', default: '1' },
      cache: { type: 'string', default: path.join(repository, 'node_modules/.cache/guard') },
      details: { type: 'string' },
    },
  });
  const [formats, cache, sample] = [values.to.split(','), fromHere(values.cache), Number(values.sample)];
  if (positionals.length === 0) throw new Error('Name a folder: npm run guard -- FOLDER…');
  if (!formats.every((format) => /^(html|docx|pdf)$/.test(format))) throw new Error('--to takes html, docx and pdf.');
  const pandoc = values.pandoc === 'embedded' ? values.pandoc : fromHere(values.pandoc);
  const wasm = path.join(repository, 'node_modules/pandoc-wasm/package.json');
  const release = shortHash(pandoc === 'embedded' ? readFileSync(wasm) : execFileSync(pandoc, ['--version']));
  const sides = (['released', 'today'] as const).filter((side) => values[side] !== 'none');
  const bundles = sides.map((side): [typeof side, Bundle] => {
    const name = values[side];
    return [side, bundleOf(existsSync(fromHere(name)) ? fromHere(name) : name, repository)];
  });
  const listed = values.only && new Set(readFileSync(fromHere(values.only), 'utf8').split(/\r?\n/).map(fromHere));
  const details = values.details ? fromHere(values.details) : path.join(cache, 'details.txt');
  mkdirSync(path.dirname(details), { recursive: true });

  const findings: Finding[] = [];
  for (const folder of positionals.map(fromHere)) {
    const sources = ownFilesOf(folder)
      .filter((file) => (listed ? listed.has(path.join(folder, file)) : SOURCE.test(file) && !/(^|\/)\./.test(file)))
      // Two sources of one name would have one output.
      .filter((file, index, all) => file.replace(SOURCE, '') !== all[index - 1]?.replace(SOURCE, ''))
      .filter((_, index) => index % sample === 0);
    if (sources.length === 0) continue;
    console.error(`${folder}: ${sources.length}`);
    const [args, fingerprint] = [values.args.split(' ').filter(Boolean), release + fingerprintOf(folder)];
    findings.push(...(await findingsOf({ folder, sources, formats, pandoc, args, cache, fingerprint }, bundles)));
    writeFileSync(details, findings.flatMap((finding) => finding.details.map((entry) => `${entry}\n`)).join(''));
  }
  if (findings.length === 0) throw new Error('These folders hold no documents.');
  console.log(`${tableOf(findings, sides)}\n\nDetails: ${details}`);
  return findings.every(({ harms }) => harms.today.length === 0);
}

try {
  process.exitCode = (await guard()) ? 0 : 1;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
