// What a file says of other files, read from its tokens alone.
import { marksTest } from '../syntax/attributes';
import { LITERAL, eachToken, endOfComment, plain } from '../syntax/tokens';

/** `mod name;`, or `include!("path")`, which has no name. */
export interface FileModule {
  name?: string;
  /** The inline modules around it. */
  within: string[];
  /** The folder that `#[path]` on those gives them, from the file's own. */
  folder?: string;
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

const WORD = String.raw`(?:r#)?[A-Za-z_\x80-\uffff][\w\x80-\uffff]*`;
const NAME = String.raw`(?:\*|${WORD})`;

/**
 * Only what matters is matched, each from a given character, so that the search passes over most of the text at its own
 * speed. The groups after the literal's own are a module's name, an included file, and the two parts of a path.
 */
const signsWith = (start: string, structure = String.raw`|#\s*\[|[{};]`): RegExp =>
  new RegExp(
    [
      LITERAL.source,
      String.raw`//.*(?:\s*//.*)*|/\*${structure}`,
      String.raw`mod(?<=\bmod)\s+(${WORD})\s*[;{]`,
      String.raw`include(?<=\binclude)\s*!\s*[([{]\s*"([^"]*)"`,
      String.raw`(?:::(?<=(${WORD} *::))|${start})((?:\s*${NAME}\s*::)*(?:\s*(?:${NAME}|\{))?)`,
    ].join('|'),
    'g',
  );
const USE = String.raw`(?:use(?<=\buse)|crate(?<=\bcrate))\s+(?=${WORD})`;
const IN_CODE = signsWith(USE);
const IN_PLAIN_CODE = signsWith(USE, '');
/** Between the braces of a `use`, each name starts a path. */
const IN_LIST = signsWith(`(?=${NAME})`);

interface Frame {
  within: string[];
  folder?: string;
  isTest: boolean;
  prefix: string[];
}

export const scanModules = (text: string): FileModule[] => scanFile(text, () => true).modules;

/** A path's inline modules are given only if it holds `super`, which alone depends on them. */
export function scanPaths(text: string): ScannedPath[] {
  const last = text.lastIndexOf('super');
  return scanFile(text, ({ within }, from) => within.length > 0 && from <= last).paths;
}

/** Braces and attributes are most of the signs, and are read only where the caller `needsStructure`. */
function scanFile(
  text: string,
  needsStructure: (frame: Frame, from: number) => boolean,
): { modules: FileModule[]; paths: ScannedPath[] } {
  const modules: FileModule[] = [];
  const paths: ScannedPath[] = [];
  // One for each open brace.
  const outer: Frame[] = [];
  let frame: Frame = { within: [], isTest: false, prefix: [] };
  let attributes: string[] = [];
  for (let from = 0; ;) {
    const signs = frame.prefix.length > 0 ? IN_LIST : needsStructure(frame, from) ? IN_CODE : IN_PLAIN_CODE;
    signs.lastIndex = from;
    const match = signs.exec(text);
    if (!match) return { modules, paths };
    from = signs.lastIndex;
    const { 0: sign, 2: name, 3: included, 4: lead = '', 5: tail, index: position } = match;
    const { within, folder, prefix } = frame;
    if (tail !== undefined) {
      const path = lead + tail;
      const written = /[\s#]/.test(path) ? path.split(/\s*::\s*/).map(plain) : path.split('::');
      const last = written.at(-1);
      const names = prefix.concat(last === '' || last === '{' ? written.slice(0, -1) : written);
      if (last !== '{') paths.push({ names, within, position: from - path.length });
      else {
        outer.push(frame);
        frame = { ...frame, prefix: names };
      }
    } else if (included !== undefined) {
      modules.push({ within, paths: [included], isTest: frame.isTest, position });
    } else if (name !== undefined) {
      const isTest = frame.isTest || attributes.some(marksTest);
      const stated = attributes.flatMap((each) => /[[,]path="([^"]*)"/.exec(each)?.[1] ?? []);
      if (sign.endsWith(';')) modules.push({ name: plain(name), within, folder, paths: stated, isTest, position });
      else {
        outer.push(frame);
        const isMoved = folder !== undefined || stated[0] !== undefined;
        const inner = isMoved ? [folder ?? within, stated[0] ?? plain(name)].flat().join('/') : undefined;
        frame = { within: [...within, plain(name)], folder: inner, isTest, prefix: [] };
      }
      attributes = [];
    } else if (sign === '{' || sign === '}' || sign === ';') {
      if (sign === '{') outer.push(frame);
      if (sign === '}') frame = outer.pop() ?? frame;
      if (attributes.length === 0) continue;
      if (sign === '{' && attributes.some(marksTest)) frame = { ...frame, isTest: true };
      attributes = [];
    } else if (sign === '/*') from = endOfComment(text, from);
    else if (sign.startsWith('#')) attributes.push(attributeAt(text, position));
  }
}

const PLAIN_ATTRIBUTE = /#\[[^[\]"/]*\]/y;

/** Without spaces. An attribute that is never closed ends soon. */
function attributeAt(text: string, position: number): string {
  PLAIN_ATTRIBUTE.lastIndex = position;
  const whole = PLAIN_ATTRIBUTE.exec(text)?.[0];
  if (whole) return whole.replace(/\s+/g, '');
  const tokens: string[] = [];
  let depth = 0;
  eachToken(text.slice(position), (token) => {
    depth += Number(token === '[') - Number(token === ']');
    return tokens.push(token) < 200 && (depth > 0 || token === '#');
  });
  return tokens.join('');
}
