import { afterAll } from '@jest/globals';
import { startServices as start } from '../../scripts/bench/services.js';

const started = [];
afterAll(() => {
  for (const services of started) services.close();
});

export async function startServices(options?) {
  started.push(await start(options));
  return started.at(-1);
}
