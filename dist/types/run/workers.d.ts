import type { Host } from '../base/host.js';
import type { PandocLocation } from '../downloads/locate.js';
import type { Engine } from '../engine/engine.js';
import type { Closable } from './services.js';
/** The engine and the other workers, which stay warm from one run to the next. */
export declare class Workers {
    private readonly host;
    readonly engine: Engine;
    /** How many jobs run at once. */
    readonly width: number;
    private readonly others;
    private readonly stop;
    constructor(location: PandocLocation, host: Host, jobs?: number);
    /** A step's own workers, made on first use and closed with the engine. */
    get<Worker extends Closable>(name: string, open: () => Worker): Worker;
    close(): Promise<void>;
}
