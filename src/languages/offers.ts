// What the conventions of all languages share when they read a declaration's fields, flags and variables.
import { EVERY_VARIABLE, type Offer, VARIABLE, type ValueKind } from '../source/offers';
import { type Piece, allIn, calleeOf, keyOfEntry, lastNameOf, partAt, partsAt, stringIn } from '../source/pieces';
import { wordsOfName } from '../source/word-index';

/** What a convention is shown of a declaration. */
export interface Declaring {
  /** Of the whole file. */
  source: string;
  /** Every piece of the declaration. */
  pieces: Piece[];
}

/** One library's way to declare fields, flags or variables. */
export interface OfferConvention<Given extends Declaring = Declaring> {
  /** Matches the text of any declaration that it has something to say of. */
  hint: RegExp;
  read(declaration: Given): Offer[];
}

/** `show` is called only if some convention's hint matches, as that takes the declaration's whole syntax. */
export function readOffers<Given extends Declaring>(
  conventions: OfferConvention<Given>[],
  text: string,
  show: () => Given,
): Offer[] {
  const hinted = [...conventions, variables].filter(({ hint }) => hint.test(text));
  const declaration = hinted.length > 0 && show();
  return declaration ? hinted.flatMap((convention) => convention.read(declaration)) : [];
}

export const callsIn = (pieces: Piece[], callee: RegExp): Piece[] =>
  pieces.filter((piece) => piece.role === 'call' && callee.test(calleeOf(piece)));

export const stringsPassedTo = (call: Piece | undefined): string[] =>
  partsAt(call, 'argument').flatMap((each) => stringIn(each) ?? []);

/** In a chain of calls, the line of the last. */
export const lineOfCall = (call: Piece): number => (partAt(call, 'argument') ?? call).line;

/** The flags in a text such as `-n, --dry-run <why>`. Beside a long one, a short one is a second spelling. */
export function flagsIn(text: string, line: number, isRequired = false): Offer[] {
  const names = text.match(/(?<![\w-])--?[a-zA-Z\d][\w.-]*/g) ?? [];
  const hasLong = names.some((name) => name.length > 2);
  return names.map((name) => ({ kind: 'flag', name, line, isRequired, isQuiet: hasLong && name.length === 2 }));
}

export const kebabCase = (name: string): string => wordsOfName(name).join('-').toLowerCase();

/** Whether a type's name says that it is read from a config file. */
export const holdsSettings = (type: string): boolean => /(?:conf|config|configuration|settings)$/i.test(type);

const VALUE_KINDS: [RegExp, ValueKind][] = [
  [/^(?:u?int\d*|float\d*|[iuf](?:\d+|size))$/, 'a number'],
  [/^(?:str|[sS]tring)$/, 'a string'],
  [/^bool$/, 'a boolean'],
  // Bytes may be written as a string.
  [/^(?:\[\](?!byte|uint8)|Vec<(?!u8)|[lL]ist\[)/, 'a list'],
];

/** Of a type as it is written, optional or not. */
export function valueKindOf(type: string): ValueKind | undefined {
  const plain = type.replace(/^\*|^Option<(.*)>$|^Optional\[(.*)\]$| *\| *None$/g, '$1$2');
  return plain.includes('|') ? undefined : VALUE_KINDS.find(([pattern]) => pattern.test(plain))?.[1];
}

const ENVIRONMENT = /(?:^|[._]|(?<=[a-z])(?=E))[eE]nv(?:iron(?:ment)?)?(?:\(\))?$/;
const WHOLE = /^(?:process\.env|os\.environ|import\.meta\.env)$/;
/** `getEnv`, `env.bool` and `env::var`, and not what sets a variable for another program. */
const READER = /(?:^|[._:]|get|lookup|(?<=[a-z])(?=E))(?:env|Env|ENV)(?!el)/;
const WRITER = /set|put|add|with|stub|mock|clear|remove|del|pop|push|insert|append|is_?env|[.:]envs?$/i;
/** A schema in such a file lists the variables. */
const VALIDATED =
  /(?:(?:[pP]arse|[vV]alidate)\w*|cleanEnv)\((?:\w+, *)?process\.env\s*[,)]|runtimeEnv: *process\.env\b/;

/** Variables that are read through a project's own helper or settings object. The language's own ways are among the uses. */
const variables: OfferConvention = {
  hint: /[eE]nv|\b[A-Z][A-Z\d_]+:/,
  read({ source, pieces }) {
    const isSchema = VALIDATED.test(source);
    return pieces.flatMap((piece): Offer | [] => {
      const name = isSchema && piece.role === 'entry' ? keyOfEntry(piece) : variableReadBy(piece, source);
      return name === EVERY_VARIABLE || VARIABLE.test(name ?? '')
        ? { kind: 'env', name: name ?? '', line: piece.line }
        : [];
    });
  },
};

function variableReadBy(piece: Piece, source: string): string | undefined {
  const [first, second] = piece.parts;
  if (piece.role === 'call') {
    const [callee = '', name] = [partAt(piece, 'callee')?.text, partAt(piece, 'argument')];
    const isReader =
      /^[\w.:]+$/.test(callee) && READER.test(callee) && !WRITER.test(callee.replace(/settings|_os/i, ''));
    return isReader ? (stringIn(name) ?? constantIn(source, lastNameOf(name))) : undefined;
  }
  if (piece.role !== 'name' || piece.place === 'target' || piece.place === 'callee') return undefined;
  if (WHOLE.test(piece.text)) return isKeptWhole(piece) ? EVERY_VARIABLE : undefined;
  // An enum of environments has members in capitals too, but its own name starts with one.
  const isEnvironment = first && ENVIRONMENT.test(first.text) && !/^[A-Z]/.test(lastNameOf(first));
  return isEnvironment ? (stringIn(second) ?? second?.text) : undefined;
}

/** As in `settings = process.env` or `settings = { ...process.env }`, at the top of a file. */
function isKeptWhole({ parent }: Piece): boolean {
  for (let around = parent; around; around = around.parent)
    if (around.role === 'function' || around.role === 'name' || around.role === 'entry') return false;
  return true;
}

function constantIn(source: string, name: string): string | undefined {
  return /^\w+$/.test(name)
    ? new RegExp(String.raw`\b${name}\b[^=\n(]{0,20}= *["'](\w+)["']`).exec(source)?.[1]
    : undefined;
}

export const declaring = (source: string, roots: Piece[]): Declaring => ({ source, pieces: allIn(roots) });
