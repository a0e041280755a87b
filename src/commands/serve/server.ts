import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { lookup } from 'mrmime';
import { readAsset } from '../../base/assets.js';
import { type Diagnostic, describeDiagnostic, diagnosticOf, messageOf } from '../../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../../base/escape.js';
import { isFile, isFolder, isInside, realPath, relativeTo } from '../../base/paths.js';
import { percentDecoded, urlOfPath } from '../../sources/address.js';
import type { Round } from '../watch.js';

const USUAL_PORT = 8000;
const HEAD = '<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>panpress</title>';
const BOX =
  'position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;margin:0;padding:1em;overflow:auto;border-top:4px solid #e5484d;border-radius:0;background:#2a1215;color:#fff;font:14px/1.5 monospace;white-space:pre-wrap';

/** Shows the output folder to a browser on this machine, as the latest build left it. */
export class PreviewServer {
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch((error: unknown) => response.writeHead(500).end(messageOf(error)));
  });
  private readonly listeners = new Set<ServerResponse>();
  private build = String(Date.now());
  /** Absolute, as are the outputs. */
  private folder: string | undefined;
  private outputs = new Map<string, Diagnostic[]>();
  private general: Diagnostic[] = [];

  constructor(private readonly cwd: string) {}

  /** Gives the address. Where the usual port is taken, any other serves. */
  listen(port = USUAL_PORT): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once('error', (error) => (port === 0 ? reject(error) : resolve(this.listen(0))));
      this.server.listen(port, '127.0.0.1', () =>
        resolve(`http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`),
      );
    });
  }

  show(round: Round): void {
    const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
    this.general = 'error' in round ? [diagnosticOf(round.error)] : round.report.diagnostics.filter(isError);
    if ('report' in round) {
      this.folder = path.resolve(this.cwd, round.report.outputDir);
      const { documents } = round.report;
      this.outputs = new Map(
        documents.map(({ output, status, diagnostics }) => [
          path.resolve(this.cwd, output),
          status === 'failed' ? diagnostics : [],
        ]),
      );
    }
    this.build = String(Math.max(Date.now(), Number(this.build) + 1));
    for (const listener of this.listeners) listener.write(`data: ${this.build}\n\n`);
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private async answer({ url = '/', method, headers }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // Another name is a foreign site's, which has pointed it at this machine.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) return response.writeHead(403).end();
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405).end();
    const send = (status: number, type: string, body: Uint8Array | string): unknown =>
      response
        .writeHead(status, { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
        .end(body);
    const name = percentDecoded(url.replace(/[?#].*/, ''));
    if (name === '/.panpress/reload.js') return send(200, 'text/javascript', readAsset('commands/serve/reload.js'));
    if (name === '/.panpress/builds') {
      this.listeners.add(response.on('close', () => this.listeners.delete(response)));
      return response
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write(`retry: 500\ndata: ${this.build}\n\n`);
    }
    const place = this.placeOf(name);
    if (place && isFolder(place) && !name.endsWith('/'))
      return response.writeHead(302, { location: `${urlOfPath(path.basename(place))}/` }).end();
    const file = place && isFolder(place) ? this.placeOf(`${name}index.html`) : place;
    const readme = file?.replace(/(?<=[\\/])index\.html$/, 'README.html');
    const faults = [...this.general, ...(this.outputs.get(file ?? '') ?? this.outputs.get(readme ?? '') ?? [])];
    const content = file && isFile(file) ? await readFile(file) : undefined;
    const type = lookup(file ?? '') ?? 'application/octet-stream';
    if (content && type !== 'text/html') return send(200, type.replace(/^text\/.*/, '$&; charset=utf-8'), content);
    const box =
      faults.length > 0
        ? `<pre role="alert" style="${BOX}">${escapeHtml(faults.map(describeDiagnostic).join('\n'))}</pre>`
        : '';
    const page = `${content ?? this.listing()}${box}<script src="/.panpress/reload.js" data-build="${this.build}"></script>`;
    return send(content || name === '/' ? 200 : 404, 'text/html; charset=utf-8', page);
  }

  /** Nothing for a hidden name, or for one that leads out of the folder, also through a link. */
  private placeOf(name: string): string | undefined {
    if (this.folder === undefined || /[\\\0]|\/\./.test(name)) return undefined;
    const place = path.join(this.folder, name);
    return isInside(realPath(this.folder), realPath(place)) ? place : undefined;
  }

  private listing(): string {
    const names = [...this.outputs.keys()].map((file) => relativeTo(this.folder ?? '', file));
    const items = names.map((name) => `<li><a href="/${escapeHtml(urlOfPath(name))}">${escapeHtml(name)}</a></li>`);
    return `${HEAD}<p>There is no page at this address.${items.length > 0 ? ' The build has these documents:' : ''}</p><ul>${items.join('')}</ul>`;
  }
}
