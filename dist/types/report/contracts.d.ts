/** Something that the world outside the code depends on, and that the change adds, removes or alters. */
export interface Contract {
    kind: 'route' | 'field' | 'flag' | 'env' | 'dependency' | 'export';
    /** `GET /carts`, a field as it is on the wire, `--dry-run`, `METRICS_PORT`, a package, or a public name. */
    name: string;
    change: 'added' | 'removed' | 'changed';
    /** What worked from outside no longer does. */
    breaking: boolean;
    /** At head, unless `atBase`. */
    file: string;
    line: number;
    /** What held it is gone, so the place is counted in the base commit. */
    atBase?: true;
    /** The changed symbol of that file which declares or declared it. */
    symbol?: string;
    /** The words that follow its name, such as "of `Limits`". It may be empty. */
    detail: string;
    /** It is a field of a config file. */
    isSetting?: true;
}
export {};
