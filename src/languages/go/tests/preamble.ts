import { scanHeader } from '../names/header';

/** cgo compiles the comment above `import "C"`. It lies somewhere between the package clause and that import. */
export function preambleOf(text: string): string | undefined {
  if (!text.includes('"C"')) return undefined;
  const { imports, start } = scanHeader(text);
  const cgo = imports.findLast(({ path }) => path === 'C');
  return (
    cgo &&
    text
      .slice(start, cgo.position)
      .match(/\/\/.*|\/\*[^]*?\*\//g)
      ?.join('\n')
  );
}
