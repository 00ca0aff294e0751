// The baseline: what a reader would guess from file names alone.

const folderNames = (path) => path.split('/').slice(0, -1);

/** `rate` for `rate.ts`, `rate.test.ts` and `rate/index.ts`. */
function subjectOf(path) {
  const stem = path.split('/').at(-1).split('.')[0];
  return (stem === 'index' ? (folderNames(path).at(-1) ?? '') : stem).toLowerCase().replace(/[_-]/g, '');
}

/** Tests of the same name first, then those whose name holds the file's or is held by it; ties go to shared folders. */
export function rankByName(tests, sources) {
  const likeness = (test, source) => {
    const [a, b] = [subjectOf(test), subjectOf(source)];
    const name = a === b ? 2 : Number(a !== '' && b !== '' && (a.includes(b) || b.includes(a)));
    const folders = folderNames(test).filter((folder) => folderNames(source).includes(folder));
    return name * 100 + folders.length;
  };
  return tests
    .map((test) => ({ test, score: Math.max(...sources.map((source) => likeness(test, source))) }))
    .sort((a, b) => b.score - a.score)
    .map(({ test }) => test);
}
