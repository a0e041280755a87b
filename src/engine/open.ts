import { type Host, withoutRunnerSecrets } from '../base/host.js';
import type { PandocLocation } from '../downloads/locate.js';
import { EmbeddedEngine } from './embedded/engine.js';
import type { Engine } from './engine.js';
import { NativeEngine } from './native/engine.js';

/** An engine that converts up to `size` documents at once. It starts nothing until it is used; close it afterwards. */
export function openEngine(location: PandocLocation, host: Host, size = 1): Engine {
  return location.kind === 'embedded'
    ? new EmbeddedEngine(location.version, location.modulePath, size, host.ownsProcess === true)
    : new NativeEngine(location, withoutRunnerSecrets(host.env), size);
}
