// The files that the compiler tries for a path, in its order. To ask it for them costs many times as much.
import { joinPath } from '../../../git/paths';

const ADDED = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const WRITTEN = /(?:\.d(?=\.[cm]?ts$))?\.([^./]*)$/;
const REPLACING = new Map(
  Object.entries({
    'ts js': ADDED,
    'tsx jsx': ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
    'mts mjs': ['.mts', '.d.mts', '.mjs'],
    'cts cjs': ['.cts', '.d.cts', '.cjs'],
    json: ['.d.json.ts', '.json'],
  }).flatMap(([written, tried]) => written.split(' ').map((each) => [each, tried] as const)),
);

type Locate = (path: string) => string | undefined;

function firstOf(stem: string, endings: string[], locate: Locate): string | undefined {
  let found: string | undefined;
  endings.some((ending) => (found = locate(stem + ending)) !== undefined);
  return found;
}

export function asFile(path: string, locate: Locate): string | undefined {
  const match = WRITTEN.exec(path);
  const written = match?.[1] ?? '';
  const replaced = match && firstOf(path.slice(0, match.index), REPLACING.get(written) ?? [`.d.${written}.ts`], locate);
  return replaced ?? firstOf(path, ADDED, locate);
}

/** For a folder that has no manifest. */
export const asFolder = (path: string, locate: Locate): string | undefined =>
  firstOf(joinPath(path, 'index'), ADDED, locate);
