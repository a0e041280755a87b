import type { Environment } from '../host.js';

/** The proxy for a URL, by the variables that curl and GitHub's runner follow. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const read = (name: string): string | undefined => env[name] || env[name.toUpperCase()] || undefined;
  const proxy = read(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
  if (proxy === undefined || isExempt(url, read('no_proxy') ?? '')) return undefined;
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}

function isExempt(url: URL, list: string): boolean {
  // A proxy would reach its own machine, not ours.
  if (/^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname)) return true;
  const names = [url.hostname, `${url.hostname}:${url.port || (url.protocol === 'https:' ? 443 : 80)}`];
  return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    const domain = entry.replace(/^\*?\./, '');
    return entry === '*' || names.some((name) => name === domain || name.endsWith(`.${domain}`));
  });
}
