// Each function lists the places where one kind of regression can be planted.
import { posix } from 'node:path';
import { specifierFor } from './files.mjs';

const isStrangerTo = (file, target) =>
  !file.imports.some((each) => each.target === target.path) &&
  !target.exported.some((name) => file.text.includes(name));

function plantCall(kind, rules, file, target) {
  const [name] = target.functions;
  const edits = () => ({
    [file.path]: `import { ${name} } from '${specifierFor(file.path, target.path)}';\n${file.text}\nexport const planted = () => ${name}();\n`,
  });
  return { kind, name: `${file.path} -> ${target.path}`, file: file.path, rules, edits };
}

/** Calls are planted only where the imports, followed through barrels, are too few to set a precedent. */
export function farCalls(product, volatile) {
  const byPath = new Map(product.map((file) => [file.path, file]));
  const moduleOf = (file) => file && `${file.owner}/${file.module}`;
  const usedBy = (start) => {
    const used = new Set(start.imports.map(({ target }) => byPath.get(target)));
    for (const file of used)
      if (/^export [^;=(]*\bfrom ['"]/m.test(file?.text ?? ''))
        for (const { target } of file.imports) used.add(byPath.get(target));
    return [...used];
  };
  const users = new Map();
  for (const file of product)
    for (const used of new Set(usedBy(file).map(moduleOf))) {
      const pair = `${moduleOf(file)} ${used}`;
      users.set(pair, (users.get(pair) ?? 0) + 1);
    }
  const mayFollowLayering = (file, target) =>
    users.get(`${moduleOf(file)} ${moduleOf(target)}`) >= 5 ||
    file.imports.filter((each) => moduleOf(byPath.get(each.target)) === moduleOf(target)).length >= 3;
  return volatile.flatMap((target) =>
    product
      .filter(
        (file) =>
          file.owner === target.owner && file.module && file.module !== target.module && isStrangerTo(file, target),
      )
      .filter((file) => !mayFollowLayering(file, target))
      .map((file) => plantCall('far call', ['balance-regression'], file, target)),
  );
}

export function callsPastEntryPoints(product) {
  const isHidden = ({ owner, path, manifest, functions }) =>
    owner !== '.' &&
    functions.length > 0 &&
    !manifest.includes(posix.basename(path).replace(/\.tsx?$/, '')) &&
    /"(exports|main)"/.test(manifest);
  return product.filter(isHidden).flatMap((target) =>
    product
      .filter((file) => file.owner !== '.' && file.owner !== target.owner && isStrangerTo(file, target))
      .slice(0, 20)
      .map((file) => plantCall('past an entry point', ['balance-regression', 'intrusive-access'], file, target)),
  );
}

/** A file calls a function of another, which is made to call back. It must have had no way back before. */
export function cycles(product, files) {
  const mayReach = (start, goal) => {
    const reached = new Set([start.path]);
    for (const path of reached)
      for (const { specifier, target } of files.get(path).imports) {
        if (target) reached.add(target);
        else if (specifier.startsWith('@')) return true;
      }
    return reached.has(goal.path);
  };
  return product
    .filter(({ functions }) => functions.length > 0)
    .flatMap((caller) =>
      product
        .filter((file) => caller.imports.some(({ target }) => target === file.path))
        .filter((file) =>
          file.functions.some((name) => new RegExp(`^[^/*\\n]*[^.\\w]${name}\\(`, 'm').test(caller.text)),
        )
        .filter((file) => !file.text.includes(caller.functions[0]) && !mayReach(file, caller))
        .map((file) => plantCall('run-time cycle', ['new-cycle'], file, caller)),
    );
}
