export type Role =
  /** The product's own code: the only kind that forms couplings. */
  | 'source'
  /** Examples, scripts, stories and tool configs. They are callers, but no part of the design. */
  | 'peripheral'
  | 'test'
  /** Helpers, fixtures and mocks of tests. */
  | 'support'
  /** Generated, vendored or excluded. It carries a change on to tests, and is not reported on. */
  | 'generated'
  /** Bundles and installed packages, which are never parsed. */
  | 'built'
  /** Not code in a supported language. */
  | 'asset';

export const isTestRole = (role: Role): boolean => role === 'test' || role === 'support';

/** Why a file of code is not reported on. */
export type Exemption = 'generated' | 'vendored' | 'excluded' | 'build output';

export interface Roles {
  roleOf: (path: string) => Role;
  /** The role that a file's own path and text suggest, whatever it was before and whatever loads it. */
  apparentRoleOf: (path: string) => Role;
  exemptionOf: (path: string) => Exemption | undefined;
}
