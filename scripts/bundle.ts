// Builds dist/, or the folder that the first argument names.
import { isUtf8 } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { rmRF } from '@actions/io';
import { codeFolder } from '../src/base/assets.js';
import { writeAtomically } from '../src/base/atomic-write.js';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import { filesBelow } from '../src/base/paths.js';
import { CODE_HASH_FILE, hashOfFolder } from '../src/base/version.js';

import { SEARCH_LIBRARY } from '../src/steps/site/search-index.js';

type Files = Record<string, Buffer | string>;
type Ncc = (entry: string, options: object) => Promise<{ code: string; assets: Record<string, { source: Buffer }> }>;

const require = createRequire(import.meta.url);
const root = path.dirname(codeFolder);
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
// Module ids derive from this path, so for dist/ it is always the same.
const compiled = path.join(root, process.argv[2] ? `.bundle-${process.pid}` : '.bundle');

/** Compiles first, since ncc's own fast mode would take the sources for CommonJS. */
function compile(): void {
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--outDir', compiled];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { cwd: root, stdio: 'inherit' });
}

async function bundle(): Promise<Files> {
  const { code, assets } = await (require('@vercel/ncc') as Ncc)(path.join(compiled, 'src', 'bundle.js'), {
    filename: 'bundle.js',
    license: 'licenses.txt',
    target: 'es2022',
    cache: false,
    quiet: true,
    // Our assets are copied as they are; ncc must not guess at others from the paths that the code joins.
    filterAssetBase: path.join(root, 'nowhere'),
  });
  return {
    ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
    'bundle.js': code,
  };
}

/** V8 compiles a `function` in brackets at once, but parses an arrow twice, which takes a fifth of a cached build. */
function withEagerModules(code: string): string {
  return code.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, '/***/ (function$1 {');
}

async function launchers(): Promise<Files> {
  const launcher = (program: string): string =>
    `import { programs } from './bundle.js';\nawait programs.${program}();\n`;
  return {
    'action.js': launcher('action'),
    'thread.js': launcher('thread'),
    'cli.js': `#!/usr/bin/env node\n${launcher('cli')}`,
    'index.js': `export { ${Object.keys(await import('../src/index.js')).join(', ')} } from './bundle.js';\n`,
  };
}

function assets(): Files {
  const names = filesBelow(codeFolder).filter((name) => !name.endsWith('.ts'));
  return Object.fromEntries([
    ...names.map((name) => [name, readFileSync(path.join(codeFolder, name))]),
    ...SEARCH_LIBRARY.map((name) => [name, readFileSync(path.join(root, 'node_modules', name))]),
  ]);
}

/** The declarations that the library's entry leads to. */
function types(): Files {
  const files: Files = {};
  const names = new Set(['index.d.ts']);
  for (const name of names) {
    const text = readFileSync(path.join(compiled, 'src', name), 'utf8');
    files[`types/${name}`] = text;
    for (const [, imported] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g))
      names.add(path.posix.join(name, '..', `${imported}.d.ts`));
  }
  return files;
}

try {
  compile();
  const files = { ...(await bundle()), ...(await launchers()), ...assets(), ...types() };
  await rmRF(dist);
  // Git would store the CRLF that some libraries come with as LF, and the check of dist/ could then never pass.
  writeAtomically(
    Object.entries(files).map(([name, content]) => [
      path.join(dist, name),
      isUtf8(Buffer.from(content)) ? withEagerModules(content.toString().replaceAll('\r\n', '\n')) : content,
    ]),
  );
  writeAtomically([[path.join(dist, CODE_HASH_FILE), hashOfFolder(dist)]]);
  chmodSync(path.join(dist, 'cli.js'), 0o755);
} catch (error) {
  // Left to itself, Node would print the line that threw, and ncc is one line of 3 MB.
  console.error(messageOf(error));
  process.exitCode = 1;
} finally {
  await rmRF(compiled);
}
