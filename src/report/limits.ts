/** Past these a file is a blind spot, or the run is refused. Each is well above what real projects have. */
export const LIMITS = {
  fileBytes: 5 * 2 ** 20,
  nesting: 800,
  changedSourceFiles: 10_000,
};
