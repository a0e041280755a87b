import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { buildIn, hostIn } from '../support/build.js';
import { filesIn, folderWith, repository, writeFiles } from '../support/folders.js';
import { dist, start } from '../support/processes.js';
import { fixedNative } from '../support/tools.js';

const STEPS_OF_SITE = ['en', 'fr'];
const step = fc.constantFrom(...STEPS_OF_SITE);
const page = fc.constantFrom('one', 'two');
const picture = fc.constantFrom('p.svg', 'q.svg', '../logo.svg');
const action = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const actions = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: action('user', { name: fc.constantFrom('p.svg', 'q.svg', 'external/logo.svg', 'notes.html') }),
    },
    { weight: 3, arbitrary: action('page', { step, page, pictures: fc.uniqueArray(picture) }) },
    { weight: 2, arbitrary: action('picture', { step, picture }) },
    { weight: 2, arbitrary: action('delete', { step, page }) },
    { weight: 6, arbitrary: action('build', { step }) },
    { weight: 2, arbitrary: action('kill', { step, at: fc.nat(9) }) },
    { weight: 1, arbitrary: action('empty cache') },
  ),
  { minLength: 12, maxLength: 20 },
);

async function play(script) {
  const folder = folderWith({ '.git/HEAD': '', 'logo.svg': 'logo' });
  const home = folderWith();
  const env = { HOME: home, USERPROFILE: home };
  const read = (file) =>
    existsSync(path.join(folder, file)) ? readFileSync(path.join(folder, file), 'utf8') : undefined;
  const shownBy = (output) => [...read(output).matchAll(/src="([^"]+)"/g)].map(([, src]) => read(`site/${src}`));
  const [usersFiles, pages] = [{}, new Map()];
  const setPage = (name, stem, pictures) => {
    pages.set(`${name}/${name}-${stem}`, pictures);
    writeFiles(folder, { [`${name}/${name}-${stem}.md`]: pictures.map((file) => `![](${file})`).join(' ') });
  };
  for (const name of STEPS_OF_SITE) {
    writeFiles(folder, {
      [`${name}/p.svg`]: `p of ${name}`,
      [`${name}/q.svg`]: 'q of both',
      [`${name}/${name}.md`]: 'x',
    });
    setPage(name, 'one', ['p.svg', '../logo.svg']);
  }
  const options = (name) => ({
    workingDirectory: name,
    outputDir: '../site',
    cacheDir: '../cache',
    pandocVersion: fixedNative?.binary ?? 'embedded',
  });
  const built = new Set();
  const finale = STEPS_OF_SITE.map((name) => ({ kind: 'build', step: name }));

  for (const [time, { kind, step: name, ...rest }] of [...script, ...finale].entries()) {
    if (kind === 'user') writeFiles(folder, Object.assign(usersFiles, { [`site/${rest.name}`]: `mine at ${time}` }));
    if (kind === 'page') setPage(name, rest.page, rest.pictures);
    if (kind === 'picture') writeFiles(folder, { [`${name}/${rest.picture}`]: `edited at ${time}` });
    if (kind === 'delete' && pages.delete(`${name}/${name}-${rest.page}`))
      rmSync(path.join(folder, name, `${name}-${rest.page}.md`));
    if (kind === 'empty cache') rmSync(path.join(folder, 'cache'), { recursive: true, force: true });
    if (kind === 'kill') {
      const flags = Object.entries(options(name)).map(
        ([key, value]) => `--${key.replace(/[A-Z]/, '-$&').toLowerCase()}=${value}`,
      );
      const args = ['-r', path.join(repository, 'test/run/kill-at.cjs'), path.join(dist, 'cli.js'), 'build', ...flags];
      await start(process.execPath, args, hostIn(folder, { ...env, KILL_AT: String(rest.at) })).ended;
      built.delete(name);
    }
    if (kind === 'build') {
      const { diagnostics } = await buildIn(folder, { ...options(name), cache: true }, env);
      expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
      const own = [...pages].filter(([source]) => source.startsWith(name));
      const outputs = own.map(([source]) => `${path.basename(source)}.html`).sort();
      expect(filesIn(path.join(folder, 'site')).filter((file) => file.startsWith(`${name}-`))).toEqual(outputs);
      for (const [source, pictures] of own)
        expect(shownBy(`site/${path.basename(source)}.html`)).toEqual(pictures.map((file) => read(`${name}/${file}`)));
      built.add(name);
    }
    for (const [file, content] of Object.entries(usersFiles)) expect([file, read(file)]).toEqual([file, content]);
    const standing = built.size > 0 ? filesIn(path.join(folder, 'site')) : [];
    for (const output of standing.filter((file) => built.has(file.slice(0, 2)) && file.endsWith('.html')))
      expect(shownBy(`site/${output}`)).not.toContain(undefined);
  }
}

test(
  "through any edits, builds and kills in one output folder, users' files survive and every page is whole",
  () =>
    fc.assert(fc.asyncProperty(actions, play), {
      seed: 20_261_220,
      numRuns: Number(process.env.PANPRESS_TEST_RUNS ?? 10),
      endOnFailure: true,
    }),
  3_600_000,
);
