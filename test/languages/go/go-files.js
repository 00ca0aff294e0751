export const MODULE = { 'go.mod': 'module example.com/shop\n\ngo 1.26\n' };

/** A file of package `name`. An import of `/x` is of this module's package `x`. */
export function go(name, imports, ...declarations) {
  const specs = imports.map((each) => `import ${each.replace(/[^ ]+$/, '"$&"').replace('"/', '"example.com/shop/')}`);
  return `${[`package ${name}`, ...specs, ...declarations].join('\n')}\n`;
}
