import { reportOn } from '../support/pull-request';

test.each([
  ['a.ts', 'export function f(keep: string, a: string) {}', 'export function f(keep: string, b: number) {}', {}],
  ['a.py', 'def f(keep, a: str): pass', 'def f(keep, b: int): pass', {}],
  [
    'a.go',
    'package a\nfunc f(keep int, a string) {}',
    'package a\nfunc f(keep int, b int) {}',
    { 'go.mod': 'module example.com/a\n' },
  ],
  [
    'src/lib.rs',
    'pub fn f(keep: u8, a: u8) {}',
    'pub fn f(keep: u8, b: i32) {}',
    { 'Cargo.toml': '[package]\nname = "a"\n' },
  ],
])('a replaced parameter in %s is not an added one', async (path, before, after, manifest) => {
  const { changes } = await reportOn({ base: { ...manifest, [path]: `${before}\n` }, head: { [path]: `${after}\n` } });
  expect(changes.map(({ summary, compatible }) => [summary, compatible])).toEqual([['`a` replaced by `b`', false]]);
});
