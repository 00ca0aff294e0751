import type { FailOn } from '../report/report';
/** What every command takes. */
export interface Request {
    /** Any folder of the repository. Default: the current one. */
    cwd?: string;
    /** How many steps of callers to follow. Default: the config's, else 3. */
    depth?: number;
    /** Default: the config's, else 5. */
    minBalance?: number;
    /** A config file on disk, relative to `cwd`, used in place of the repository's. */
    configFile?: string;
    /** Where the repository keeps its config, from its root, if not under a default name. Read from the base commit. */
    configPath?: string;
    /** Confines the report to this folder, given from the repository root. Callers elsewhere are still found. */
    scope?: string;
    /** Called as each stage starts. */
    onProgress?: (stage: string) => void;
    /** Brings in old versions of files, by blob id, where the repository may lack them. One that fails is done without. */
    fetchBlobs?: (ids: string[]) => Promise<void>;
    /** Called before any file is parsed, if the repository or the change is so large that the run will be long. */
    onLargeJob?: () => void;
}
export interface AnalyzeRequest extends Request {
    /** Head is compared with its merge base with this ref. Default: the default branch. */
    base?: string;
    /** Default: the working tree. */
    head?: string;
    /** Takes the index as head. */
    staged?: boolean;
    /** An LCOV file on disk, relative to `cwd`, from a test run of head. */
    coverage?: string;
    /** The lowest severity that makes the verdict `fail`. Default: `error`. */
    failOn?: FailOn;
}
export {};
