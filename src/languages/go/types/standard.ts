/** All the methods of the standard types that are most often embedded. */
const METHODS = new Map(
  Object.entries({
    error: ['Error'],
    'context.Context': ['Deadline', 'Done', 'Err', 'Value'],
    'fmt.Stringer': ['String'],
    'http.Handler': ['ServeHTTP'],
    'http.ResponseWriter': ['Header', 'Write', 'WriteHeader'],
    'io.ReaderAt': ['ReadAt'],
    'io.ReaderFrom': ['ReadFrom'],
    'io.WriterAt': ['WriteAt'],
    'io.WriterTo': ['WriteTo'],
    'sort.Interface': ['Len', 'Less', 'Swap'],
    'sync.Locker': ['Lock', 'Unlock'],
    'sync.Mutex': ['Lock', 'TryLock', 'Unlock'],
    'sync.Once': ['Do'],
    'sync.RWMutex': ['Lock', 'TryLock', 'Unlock', 'RLock', 'TryRLock', 'RUnlock', 'RLocker'],
    'sync.WaitGroup': ['Add', 'Done', 'Go', 'Wait'],
  }),
);

export const standardMethodsOf = (name: string): string[] | undefined =>
  /^io\.(?:Read|Write|Close|Seek)+e?r$/.test(name) ? (name.match(/Read|Write|Close|Seek/g) ?? []) : METHODS.get(name);
