import { createHash } from 'node:crypto';
import { readAsset } from '../../base/assets.js';
import { escapeHtml } from '../../base/escape.js';

const STYLES = ['page', 'grid', 'findings', 'views'];
const SCRIPTS = ['elements', 'views', 'findings', 'grid', 'test-grid', 'main'];

/**
 * One file that fetches nothing. Users' text enters as JSON, and the script sets it as text. Their pages are shown in
 * frames, which inherit the policy and need their own styles.
 */
export function renderPage(shown: { verdict: string }, inWords: string): string {
  const asset = (name: string): string => readAsset(`compare/report/browser/${name}`).replaceAll('\r\n', '\n');
  const style = STYLES.map((name) => asset(`${name}.css`)).join('\n');
  // The scripts are modules, which become one by losing their imports.
  const script = SCRIPTS.map((name) => asset(`${name}.js`).replace(/^import [^;]*;\n|^export /gm, '')).join('\n');
  const allowed = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  const data = JSON.stringify(shown).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${allowed(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(shown.verdict)}</title>
<style>${style}</style>
<body>
<noscript><pre>${inWords.split('\n').map(escapeHtml).join('\n')}</pre></noscript>
<script type="application/json" id="data">${data}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}
