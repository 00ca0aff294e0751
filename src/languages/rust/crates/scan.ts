// What a file says of other files, read from its tokens alone.
import { marksTest } from '../syntax/attributes';
import { eachToken, plain } from '../syntax/tokens';

/** `mod name;`, or `include!("path")`, which has no name. */
export interface FileModule {
  name?: string;
  /** The inline modules around it. */
  within: string[];
  /** The files that `#[path]` names. `cfg_attr` can give several. */
  paths: string[];
  isTest: boolean;
  position: number;
}

export interface ScannedPath {
  names: string[];
  within: string[];
  position: number;
}

export function scanFile(text: string): { modules: FileModule[]; paths: ScannedPath[] } {
  const [tokens, positions]: [string[], number[]] = [[], []];
  eachToken(text, (token, position) => [tokens.push(token), positions.push(position)]);
  const [modules, paths]: [FileModule[], ScannedPath[]] = [[], []];
  // One for each open brace.
  const frames = [{ within: [] as string[], isTest: false, prefix: [] as string[] }];
  let attributes: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token = '', next = '', position = 0] = [tokens[at], tokens[at + 1], positions[at]];
    const frame = frames.at(-1) as (typeof frames)[number];
    const { within } = frame;
    if (token === '#' && next === '[') {
      attributes.push(tokens.slice(at, closerOf(tokens, at + 1) + 1).join(''));
    } else if (token === 'mod' && (tokens[at + 2] === ';' || tokens[at + 2] === '{')) {
      const isTest = frame.isTest || attributes.some(marksTest);
      const stated = attributes.flatMap((each) => /[[,]path="([^"]*)"/.exec(each)?.[1] ?? []);
      if (tokens[(at += 2)] === ';') modules.push({ name: plain(next), within, paths: stated, isTest, position });
      else frames.push({ within: [...within, plain(next)], isTest, prefix: [] });
      attributes = [];
    } else if (token === 'include' && next === '!' && tokens[at + 3]?.startsWith('"')) {
      modules.push({ within, paths: [tokens[at + 3]?.slice(1, -1) ?? ''], isTest: frame.isTest, position });
    } else if (token === '{' || token === '}' || token === ';') {
      if (token === '{') frames.push({ ...frame, isTest: frame.isTest || attributes.some(marksTest) });
      if (token === '}' && frames.length > 1) frames.pop();
      attributes = [];
    } else if (
      /^[\p{L}_*]/u.test(token) &&
      (next === '::' || frame.prefix.length > 0 || /^(?:use|crate)$/.test(tokens[at - 1] ?? ''))
    ) {
      const names = [...frame.prefix, plain(token)];
      for (; tokens[at + 1] === '::' && /^[\p{L}_*]/u.test(tokens[at + 2] ?? ''); at += 2)
        names.push(plain(tokens[at + 2] ?? ''));
      if (tokens[at + 1] === '::' && tokens[at + 2] === '{') [at] = [at + 2, frames.push({ ...frame, prefix: names })];
      else paths.push({ names, within, position });
    }
  }
  return { modules, paths };
}

/** An attribute that is never closed ends soon. */
function closerOf(tokens: string[], from: number): number {
  let [at, depth] = [from, 0];
  for (; at < from + 200; at++) if ((depth += Number(tokens[at] === '[') - Number(tokens[at] === ']')) === 0) break;
  return at;
}
