const ANY_CODE = /\.(?:[cm]?[jt]s|[jt]sx|py|go|rs|java|kt|rb|php|cs|swift|c|cc|cpp|coffee)$/;

/** Code in some language, analysed or not. */
export const looksLikeCode = (path: string): boolean => ANY_CODE.test(path);

/** Tests in any language may read it as text, whatever language it is in. */
export const isTestData = (path: string): boolean => /(?:fixtures?_*|testdata|__snapshots__)\//.test(path);
