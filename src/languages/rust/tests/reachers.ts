// What reaches code with no use to show for it.
import { append, distinct, lazy, memoize } from '../../../collections';
import { folderOf, isWithin, joinPath, nameOf as fileNameOf } from '../../../git/paths';
import type { Subject } from '../../../graph/reach';
import { lastName } from '../../../graph/symbol-id';
import { mentions } from '../../../source/word-index';
import { type Node, nodeAt } from '../../tree-sitter/node';
import type { Graph } from '../../tree-sitter/semantics';
import type { CargoPackage } from '../crates/manifests';
import type { RustLayout } from '../layout';
import { symbolOf } from '../names/meanings';
import { itemsOf } from '../syntax/behaviour';
import { containerOf, reachOf, scopeOf, takesSelf } from '../syntax/items';
import { type Type, isOurs, isParameter } from '../types/type';

const INCLUSION = /include_(?<=\binclude_)(?:str|bytes)!\s*\(([^;]{0,300}?"([^"]+)"\s*,?\s*\))/g;
const IMPLEMENTED = /impl\b(?<=^[ \t]*(?:unsafe\s+)?impl)([^{]{0,300})/gm;
/** As in `#[serde(with = "module")]` and `#[serde(try_from = "Type")]`. */
const IN_ATTRIBUTE = /\b(?:with|from|try_from|into|remote|as)\s*=\s*"([^"]+)"/g;
const READS_MANIFEST =
  /"CARGO_PKG_|\bcrate_(?:version|description|authors)!|\bcommand!\(|#\[(?:command|clap)\([^\]]*\b(?:version|about|author)\s*[,)]/g;
const TYPE = /\b(?:struct|enum|trait) (?<=^[^/\n]{0,200})(\w+).*/gm;

export function reacherFinder({ codebase }: Graph, { modules, types, packages, docTestsIn }: RustLayout) {
  const testsOf = memoize((owner: CargoPackage): Subject[] =>
    codebase.tests().flatMap((file) => (packages.of(file) === owner ? { file, asTest: true } : [])),
  );
  const isOutside = ({ file }: Subject): boolean => modules.seatOf(file).root?.kind === 'test';
  const documented = lazy(() => codebase.tests().filter((file) => docTestsIn(file) !== ''));

  /** A test can run a program by a path that it computes, so all of its package's outer tests may. */
  function runnersOf(file: string): Subject[] {
    const { root } = modules.seatOf(file);
    if (root?.file !== file || (root.kind !== 'bin' && root.kind !== 'example')) return [];
    const naming = [`"${root.name}"`, `CARGO_BIN_EXE_${root.name}`];
    const others = codebase.files.filter(
      (each) => isOutside({ file: each }) && naming.some((name) => codebase.textOf(each).includes(name)),
    );
    return [...testsOf(packages.of(file)).filter(isOutside), ...others.map((each) => ({ file: each }))];
  }

  /** Examples are not parsed: one that holds the names is taken to use them. */
  const examplesWith = (home: string, names: string[]): Subject[] =>
    documented()
      .filter((file) => modules.dependsOn(packages.of(file), packages.of(home)))
      .filter((file) => names.every((name) => mentions(docTestsIn(file), name)))
      .map((file) => ({ file, asTest: true }));

  const ownTypesIn = (type: Type | undefined): Node[] =>
    type
      ? [...(type.item && isOurs(type) && !isParameter(type) ? [type.item] : []), ...type.args.flatMap(ownTypesIn)]
      : [];

  function ofItem(file: string, item: Node): Subject[] {
    const container = containerOf(item);
    if (/^(?:struct|enum|union)_item$/.test(item.type)) {
      // A value comes from code that names the type, or from a function of its own that says `Self`.
      const members = types
        .implsFor(types.ofItem(item, []), item)
        .flatMap((impl) => [...scopeOf(impl).named.values()].flat());
      return members.flatMap((member) => (!takesSelf(member) && symbolOf(member)) || []);
    }
    const trait = container && types.traitOf(container);
    if (!container || !trait || (isOurs(trait) && item.type !== 'type_item')) return [];
    // The language or another crate calls it, for whoever holds a value of the type.
    const holders = [...ownTypesIn(types.selfOf(container)), ...ownTypesIn(trait)].flatMap(
      (each) => symbolOf(each) ?? [],
    );
    return holders.length > 0 ? holders : [{ file }];
  }

  /** The items that hold a match, or else their files. */
  function holdersOf(file: string, pattern: RegExp, isMeant?: (text: string) => boolean): Subject[] {
    return [...codebase.textOf(file).matchAll(pattern)].flatMap(({ 1: text = '', index }): Subject[] => {
      const parsed = (isMeant?.(text) ?? true) ? modules.parse(file) : undefined;
      if (!parsed) return [];
      const holder = parsed.ownerOf(nodeAt(parsed.tree.root, index));
      if (!holder || codebase.roleOf(file) === 'test') return [{ file }];
      return [holder.isTestCode ? { file, asTest: true } : { file, symbol: holder.name }];
    });
  }

  /** A derived implementation calls the functions of a module, or converts to a type, that a string names. */
  function derivedWith(file: string, symbol: string, isType: boolean): Subject[] {
    const [last, inline] = symbol.split(/\.|::/).reverse();
    const module = inline ?? modules.seatOf(file).parent?.module.name ?? packages.of(file).roots[0]?.name;
    const name = isType ? last : /^(?:de)?serialize$/.test(last ?? '') ? module : undefined;
    if (name === undefined) return [];
    return codebase
      .allMentioning(name)
      .filter((each) => modules.dependsOn(packages.of(each), packages.of(file)))
      .flatMap((each) => {
        const isRenamed = !isType && codebase.textOf(each).includes(`${name} as `);
        return holdersOf(each, IN_ATTRIBUTE, (text) => isRenamed || mentions(text, name));
      });
  }

  function ofSymbol(file: string, symbol: string): Subject[] {
    const declared = modules.parse(file)?.declared.get(symbol);
    if (!declared) return [];
    const { member, implicit } = declared;
    const items = itemsOf(declared);
    const names = [lastName(symbol), ...(member?.style === 'static' ? [lastName(member.holder)] : [])];
    const isCalledUnseen = implicit && !member && symbol !== 'main' && items.some((item) => reachOf(item) === 'public');
    return [
      ...items.flatMap((item) => ofItem(file, item)),
      ...(items.some((item) => reachOf(item) === 'public') ? examplesWith(file, names) : []),
      ...derivedWith(
        file,
        symbol,
        items.some(({ type }) => /^(?:struct|enum)_item$/.test(type)),
      ),
      ...(symbol === 'main' ? runnersOf(file) : []),
      ...(isCalledUnseen ? [{ file }, ...testsOf(packages.of(file)).filter(isOutside)] : []),
    ];
  }

  const typeHomesIn = memoize((owner: CargoPackage) => {
    const homes = new Map<string, string[]>();
    for (const file of codebase.files.filter((each) => packages.of(each) === owner && codebase.roleOf(each) !== 'test'))
      for (const [, name = ''] of codebase.textOf(file).matchAll(TYPE)) append(homes, name, file);
    return homes;
  });

  /** To use a type's methods takes no import of the file that holds them. */
  function ofCode(file: string): Subject[] {
    const owner = packages.of(file);
    const { parent, isTest } = modules.seatOf(file);
    const text = codebase.textOf(file);
    const names = distinct([...text.matchAll(IMPLEMENTED)].flatMap(([, head = '']) => head.match(/\b[A-Z]\w+/g) ?? []));
    const homes = names
      .filter((name) => !typeHomesIn(owner).get(name)?.includes(file))
      .flatMap((name) => typeHomesIn(owner).get(name) ?? []);
    const macros = [...text.matchAll(/\bmacro_rules!\s*(\w+)/g)].flatMap(([, name = '']) =>
      codebase.allMentioning(name),
    );
    const host = parent && parent.module.name === undefined ? [parent.file] : [];
    const users = [
      ...(isTest ? [] : homes),
      ...macros.filter((each) => modules.dependsOn(packages.of(each), owner)),
      ...host,
    ];
    const examples = owner.roots[0]?.file === file ? examplesWith(file, [owner.roots[0].name]) : [];
    return [...distinct(users).map((each) => ({ file: each })), ...runnersOf(file), ...examples];
  }

  const inclusions = lazy(() =>
    codebase.files.flatMap((file) =>
      [...codebase.textOf(file).matchAll(INCLUSION)].map(({ 1: whole = '', 2: path = '', index }) => {
        const from = whole.includes('CARGO_MANIFEST_DIR') ? packages.of(file).folder : folderOf(file);
        return { file, index, path: joinPath(from, path) };
      }),
    ),
  );

  function ofData(path: string): Subject[] {
    const owner = packages.of(path);
    // Cargo hands a package's version and description to the compiler, and a workspace may lend them to its members.
    const isManifest = fileNameOf(path) === 'Cargo.toml';
    const compiled = isManifest ? codebase.files.filter((file) => isWithin(owner.folder, file)) : [];
    const includers = inclusions().flatMap(({ file, index, path: included }): Subject[] => {
      const parsed = included === path ? modules.parse(file) : undefined;
      if (!parsed) return [];
      const holder = parsed.ownerOf(nodeAt(parsed.tree.root, index));
      return [
        holder && !holder.isTestCode
          ? { file, symbol: holder.name }
          : { file, asTest: codebase.roleOf(file) !== 'support' },
      ];
    });
    const isFixture =
      /(?:^|\/)(?:tests?|testdata|test[-_]\w+|fixtures|snapshots)\//.test(path) && isWithin(owner.folder, path);
    const isReader = ({ file }: Subject): boolean => codebase.textOf(file).includes(`${fileNameOf(path)}"`);
    return [
      ...includers,
      ...compiled.flatMap((file) => holdersOf(file, READS_MANIFEST)),
      ...testsOf(owner).filter((test) => isFixture || isReader(test)),
    ];
  }

  return ({ file, symbol, asTest }: Subject): Subject[] => {
    if (asTest) return [];
    if (symbol !== undefined) return ofSymbol(file, symbol);
    // A test may load such a file to see it compile or fail.
    const isData =
      !codebase.language.isCode(file) || (codebase.roleOf(file) !== 'source' && !modules.seatOf(file).root);
    return isData ? ofData(file) : ofCode(file);
  };
}
