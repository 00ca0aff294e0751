const ANY_CODE = /\.(?:[cm]?[jt]s|[jt]sx|py|go|rs|java|kt|rb|php|cs|swift|c|cc|cpp|coffee)$/;

/** Code in some language, analysed or not. */
export const looksLikeCode = (path: string): boolean => ANY_CODE.test(path);

/** Tests in any language may read it as text, whatever language it is in. */
export const isTestData = (path: string): boolean => /(?:fixtures?_*|testdata|__snapshots__)\//.test(path);

/** A path that marks a test, or something of a test's, in most languages. */
export const looksLikeTest = (path: string): boolean =>
  isTestData(path) || /(?:^|[/._-])(?:tests?|specs?|testsuite|e2e)[/._-]|[a-z](?:Tests?|Spec)[./]/.test(path);
