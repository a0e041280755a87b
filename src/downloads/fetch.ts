import type { Dispatcher } from 'undici';
import { Failure } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { describeHttpError, type HttpRequest, HttpStatusError, httpGet, statusOf } from '../base/http/client.js';
import { proxyFor } from '../base/http/proxy.js';

export interface Wanted<Result> extends Pick<HttpRequest<Result>, 'headers' | 'tls'> {
  url: string;
  authorization?: string;
  attempts?: number;
  /** Reads a successful answer, which came from `url` after redirects. */
  read(body: Dispatcher.ResponseData['body'], url: URL): Promise<Result>;
}

export class HttpFailure extends Failure {
  readonly status: number | undefined;
  /** No server answered at all. */
  readonly isUnreachable: boolean;

  constructor(url: string, cause: unknown) {
    super('download-failed', `Could not fetch ${withoutCredentials(url)}: ${describeHttpError(cause)}.`);
    this.status = statusOf(cause);
    this.isUnreachable = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|E\w+UNREACH|UND_ERR_CONNECT_TIMEOUT)$/.test(
      String((cause as NodeJS.ErrnoException).code),
    );
  }
}

export function withoutCredentials(url: string): string {
  return url.replace(/(?<=\/\/)[^/]*@/, '');
}

/** Fetches something that a build cannot do without. Gives nothing for a 404. */
export async function get<Result>(
  { url, authorization, attempts = 4, read, ...rest }: Wanted<Result>,
  host: Host,
): Promise<Result | undefined> {
  try {
    return await httpGet({
      url: new URL(url),
      ...rest,
      privateHeaders: authorization ? [['authorization', authorization]] : [],
      proxyOf: (hop) => proxyFor(hop, host.env),
      tunnels: true,
      retries: attempts - 1,
      onRetry: (error) =>
        host.onProgress?.({ type: 'note', message: `${new HttpFailure(url, error).message} Trying again.` }),
      signal: host.signal,
      async read({ statusCode, body }, reached) {
        if (statusCode !== 200 && statusCode !== 404) throw new HttpStatusError(statusCode);
        return statusCode === 200 ? read(body, reached) : undefined;
      },
    });
  } catch (error) {
    host.signal?.throwIfAborted();
    // A full disk is no fault of the network.
    if (['ENOSPC', 'EDQUOT'].includes(String((error as NodeJS.ErrnoException).code))) throw error;
    throw new HttpFailure(url, error);
  }
}
