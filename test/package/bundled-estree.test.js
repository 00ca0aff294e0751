// The bundle trims both the compiler and typescript-estree. Neither may lack what the other, or our code, calls.
import * as original from '@typescript-eslint/typescript-estree';
import { analyze } from '../../src/api';
import vendored from '../../dist/vendor/estree';
import { reportOf } from '../support/cli';
import { createPullRequest } from '../support/repository';

/** Each `%` becomes 1 at base and 2 at head. Every line is one declaration. */
const SAMPLES = {
  'values.ts': [
    'export const numbers = [0x%, %_000n, -%e3, , /a%/giu, null, `a${%}b`, String.raw`\\u%`, void %];',
    'export const { picked = %, nested: [first, ...others], ...rest } = source;',
    'export const chain = (a?.b![0] ?? a?.[%]?.(1)) as Chain satisfies object;',
    'export const meta = async () => [import.meta.url, await import("a%", { with: { type: "json" } }), <T>b, c<%>];',
    'export const made = wrap({ get a() { return % }, set a(b) {}, async *[c]() { yield* d }, e, ...f });',
    'export function flow(a = %) { x: for (const b of a) { switch (b) { case 1: continue x; default: break } } }',
    'export async function loops(a) { for await (using b of a) do a **= %; while (a--); for (var c in a) debugger; }',
    'export function guarded(a) { try { const b = new E(`no ${a}`); throw b } catch { return % } finally { a ||= 1 } }',
    'export default function (this: Window, ...all: [a: %, b?: 3]): asserts all { return new.target, all; }',
  ],
  'types.ts': [
    'export type Mapped<in out T extends object = {}> = { -readonly [K in keyof T as `a${K}`]+?: T[K] | % };',
    'export type Picked<T> = T extends readonly (infer U extends %)[] ? typeof import("a", { with: {} }) : unique symbol;',
    'export interface Shaped<T> extends A.B<T> { (a: %): void; new (): T; [a: string]: T; get b(): 1; c?<U>(): this }',
    'export type Made = abstract new <const T>(a: %) => (b: unknown) => b is T & -1;',
    'export const enum Level { "a-b" = %, C = 1 << 2 }',
    'export declare function declared(a: %): void;',
    'declare module "a" { import B, { type C } from "b"; export * as d from "d"; export { C }; const e: % }',
    'declare global { namespace A.B { import c = D.E; const f: % } }',
  ],
  'classes.ts': [
    '@sealed(%) export abstract class Head<T> extends mix(A)<T> implements B { static { a = 1 } [b: string]: 1 }',
    'export class Field { @watched() private static override readonly a?: number = % }',
    'export class Secret { #a() { return #a in this && super.a(%) } }',
    'export class Stored { constructor(@inject(%) protected readonly a: A, public b = 1) {} }',
    'export abstract class Open { abstract accessor a: % }',
  ],
  'views.tsx': ['export const View = <T,>(a: T) => <><A.B<T> c:d="&amp;" {...a}>&copy; {%}{/* b */}{...a}</A.B></>;'],
  'script.js': [
    'exports.run = /** @param {A} a */ function (a, b) { with (a) return arguments[%] + b.c; };',
    'exports.typed = function (a: ?string) { return %; };',
    'app.get("/a", (request) => %);',
  ],
  'refused.ts': [
    'export function twice(a) { switch (a) { default: default: return % } }',
    'export class Loose { abstract a() { return % } }',
    'export function loop(a) { for (const b = % of a); }',
  ],
};

const filesWith = (value) =>
  Object.fromEntries(Object.entries(SAMPLES).map(([path, lines]) => [path, lines.join('\n').replaceAll('%', value)]));

test.each(Object.entries(filesWith(1)))(
  'the bundled library converts or refuses each line of %s alike',
  (path, text) => {
    const convert = ({ parse }, line) => {
      try {
        const tree = parse(line, { filePath: path, range: true, loc: true });
        return JSON.stringify(tree, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));
      } catch (error) {
        return `${error.name}: ${error.message}`;
      }
    };
    for (const line of text.split('\n')) {
      const converted = convert(vendored['@typescript-eslint/typescript-estree'], line);
      expect(converted).toBe(convert(original, line));
      expect(converted.startsWith('TSError')).toBe(path === 'refused.ts');
    }
  },
);

test('the built CLI sees an edit in every kind of syntax, as the sources do', async () => {
  const { dir } = createPullRequest({ base: filesWith(1), head: filesWith(2) });
  const { changes } = reportOf(dir, ['--base', 'main', '--head', 'change']);
  const edited = new Set(changes.map(({ file, line }) => `${file}:${line}`));
  const lines = Object.entries(SAMPLES).flatMap(([path, each]) => each.map((_, index) => `${path}:${index + 1}`));
  expect([...edited].sort()).toEqual(lines.sort());
  expect(changes).toEqual((await analyze({ cwd: dir, base: 'main', head: 'change' })).changes);
});
