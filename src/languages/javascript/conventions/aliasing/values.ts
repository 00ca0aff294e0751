// What a config says, as plain data that can be handled with no parser.
import { joinPath } from '../../../../git/paths';

export interface Table {
  kind: 'table';
  fields: Map<string, Value>;
  /** Its source, unless it has a name by which other parts of the config may share it. */
  text?: string;
}

/** `undefined` is unknown. */
export type Value = string | Value[] | Table | { kind: 'pattern'; source: string } | undefined;

/** One place where a config gives a key a value. */
export interface Setting {
  /** The key or variable that it stands under, as `resolve` in `resolve.alias`. */
  holder?: string;
  value: Value;
}

export const isTable = (value: Value): value is Table =>
  typeof value === 'object' && !Array.isArray(value) && value.kind === 'table';
export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);
export const textsIn = (value: Value): string[] => listOf(value).filter((each) => typeof each === 'string');
export const fieldsOf = (value: Value): [string, Value][] => (isTable(value) ? [...value.fields] : []);
export const fieldOf = (value: Value, key: string): Value => (isTable(value) ? value.fields.get(key) : undefined);

/** Stands for wherever the repository is checked out, which tells an absolute path from a specifier. */
const CHECKOUT = '<checkout>/';

export const isAbsolute = (text: string): boolean => text.startsWith(CHECKOUT);
/** A path that starts at a folder of the repository, unless it is absolute already. */
export const absolute = (folder: string, path = '.'): string =>
  isAbsolute(path) ? path : `${CHECKOUT}${folder}/${path}`;
/** The repository's name for an absolute path. */
export const inRepository = (path: string): string => joinPath('', path.slice(CHECKOUT.length));
