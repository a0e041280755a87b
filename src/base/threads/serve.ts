import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { messageOf } from '../diagnostics/diagnostic.js';

export type ServiceName = 'pandoc' | 'diagrams' | 'graphs' | 'rasters';

export type ThreadAnswer<Response> = { response: Response } | { crash: string };

/** Answers the present request and blocks until the next, for a service that waits in the midst of a call. */
export type Exchange<Request, Response> = (response: Response) => Request;

/** Returns the function that answers requests. */
export type Service<Setup = never, Request = never, Response = unknown> = (
  setup: Setup,
  exchange: Exchange<Request, Response>,
) => (request: Request) => unknown;

/** The inside of a thread: loads the service that it was started for, and answers until it is stopped. */
export async function serveThread(services: Record<ServiceName, () => Promise<Service>>): Promise<void> {
  const { service, setup, bell } = workerData as { service: ServiceName; setup: unknown; bell: Int32Array };
  const serve = (await services[service]()) as Service<unknown, unknown>;
  const answer = serve(setup, (response) => exchange(parentPort as MessagePort, bell, response));
  parentPort?.on('message', async (request: unknown) => {
    try {
      parentPort?.postMessage({ response: await answer(request) });
    } catch (error) {
      parentPort?.postMessage({ crash: messageOf(error) });
    }
  });
}

function exchange(port: MessagePort, bell: Int32Array, response: unknown): unknown {
  port.postMessage({ response });
  for (;;) {
    const rings = Atomics.load(bell, 0);
    const next = receiveMessageOnPort(port);
    if (next) return next.message;
    Atomics.wait(bell, 0, rings);
  }
}
