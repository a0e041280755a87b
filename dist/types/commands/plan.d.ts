import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Job } from '../plan/job.js';
import type { Settings } from '../settings/settings.js';
export interface PlannedJob extends Pick<Job, 'sources' | 'target' | 'format' | 'output' | 'diagnostics'> {
    /** As a pandoc defaults file. */
    options: PandocOptions;
}
export interface PlanReport {
    version: 1;
    pandoc: {
        version: string;
        engine: 'embedded' | 'native';
    };
    jobs: PlannedJob[];
    /** For a workflow's `strategy.matrix`. */
    matrix: {
        shard: string[];
    };
}
/** For `plan` and `explain`, which differ only in what they print. */
export declare function runPlan(settings: Settings, host: Host): Promise<{
    report: PlanReport;
    explain: () => string;
    diagnostics: Diagnostic[];
}>;
