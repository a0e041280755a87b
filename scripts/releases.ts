// npm run releases -- [VERSION…] [--folder DIR] [--dist] [--only tables|documents]
// Installs these pandoc releases from conda-forge, or all that it has, with micromamba. It checks our tables against
// each, and builds fixtures/releases on it with the source, or with the bundle.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { userCacheFolder } from '../src/base/cache-folder.js';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import type { Engine } from '../src/engine/engine.js';
import { openEngine } from '../src/engine/open.js';
import { type Survey, surveyFormats } from '../src/engine/survey.js';
import { faultsOfDocuments } from './releases/documents.js';
import { installFromCondaForge, releasesOnCondaForge } from './releases/install.js';
import { faultsOfFlags, faultsOfFormats, faultsOfKeys } from './releases/tables.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: 'string' }, dist: { type: 'boolean' }, only: { type: 'string' } },
});
const host = { cwd: process.cwd(), env: process.env };
const folder = values.folder ?? path.join(userCacheFolder(host.env), 'conda-forge');
const library = values.dist ? '../dist/index.js' : '../src/index.js';
const { build } = (await import(library)) as typeof import('../src/index.js');

const engines = (positionals.length > 0 ? positionals : releasesOnCondaForge()).map((version) =>
  openEngine({ kind: 'native', version, binary: installFromCondaForge(version, folder) }, host),
);
const surveys = new Map<Engine, Survey>();
for (const engine of values.only === 'documents' ? [] : engines)
  surveys.set(engine, await surveyFormats(engine, () => true, host));

async function faultsOf(engine: Engine): Promise<string[]> {
  const { version, binary = '' } = engine;
  const survey = surveys.get(engine);
  return [
    ...(survey ? faultsOfFormats(version, survey, [...surveys.values()]) : []),
    ...(survey ? [...(await faultsOfKeys(engine)), ...(await faultsOfFlags(engine))] : []),
    ...(values.only === 'tables' ? [] : await faultsOfDocuments(build, binary, version)),
  ];
}

let right = 0;
for (const engine of engines) {
  const faults = await faultsOf(engine).catch((error) => [messageOf(error)]);
  await engine.close();
  if (faults.length === 0) right++;
  console.log([`${engine.version}: ${faults.length === 0 ? 'right' : 'WRONG'}`, ...faults].join('\n  '));
}
console.log(`${right} of ${engines.length} releases are right.`);
process.exitCode = right === engines.length ? 0 : 1;
