// A word search proposes the files that may use a symbol, and the meaning of each name in them decides.
import { distinct, distinctBy, memoize, sortBy } from '../../collections';
import { type SymbolId, bySymbol, idOf, lastName } from '../../graph/symbol-id';
import type { Exposure, Mention, User } from '../../graph/users';
import type { Meaning } from '../../source/meanings';
import type { Declaration } from '../../source/parsed-file';
import { type Includes, type TestUses, accessFinder } from './accesses';
import { crowdFinder } from './crowds';
import type { Declared, ReferenceSite, SyntaxFile } from './dialect';
import type { Graph } from './semantics';
import { isRenamed, isSelected } from './spellings';

export interface Search extends Pick<Graph, 'exposuresOf' | 'mentionsIn' | 'usersIn' | 'candidatesFor'> {
  /** It may pass over test code. */
  productUsersIn(symbol: SymbolId, includes: Includes): User[];
}

export function createSearch(graphOf: () => Graph): Search {
  const declaredAt = (symbol: SymbolId): Declared | undefined => graphOf().declaredAt(symbol);
  const holding = (word: string): string[] => graphOf().codebase.allMentioning(word);
  const selvesOf = bySymbol((symbol) => new Set([symbol, ...(graphOf().semantics.twinsOf?.(symbol) ?? [])].map(idOf)));
  const accessesOf = accessFinder(graphOf, selvesOf);
  function leadsTo(symbol: SymbolId, meaning: Meaning): meaning is Extract<Meaning, { kind: 'symbol' }> {
    if (meaning.kind !== 'symbol') return false;
    const { file, declaration, member } = meaning;
    const isSelf = ({ name }: Declaration): boolean => selvesOf(symbol).has(idOf({ file, symbol: name }));
    return isSelf(declaration) || (member !== undefined && isSelf(member));
  }
  const mayName = (symbol: SymbolId, name: string) => (file: string) =>
    file === symbol.file || (graphOf().semantics.mayName?.(file, symbol, name) ?? true);
  const renaming = memoize((name: string) =>
    holding(name).filter((file) => isRenamed(graphOf().codebase.textOf(file), name)),
  );
  const fronting = memoize((name: string) =>
    holding(name).filter((file) => graphOf().codebase.project.entriesOf(file).length > 0),
  );

  const symbolsIn = (meaning: Meaning): SymbolId[] =>
    meaning.kind === 'symbol'
      ? [meaning.declaration, meaning.member ?? []].flat().map(({ name }) => ({ file: meaning.file, symbol: name }))
      : [];
  const amongFronts = crowdFinder(fronting, (file, name) => symbolsIn(graphOf().meanings.ofExport(file, [name])));
  const amongUsers = crowdFinder(holding, (file, name) => {
    const { codebase, meanings, semantics } = graphOf();
    const parsed = codebase.parse(file);
    const sites = parsed?.holdersOf(wordsFor(parsed, [name])).map((holder) => holder.sites()) ?? [];
    const references = sites.flatMap((each) => each.references).filter(({ path }) => path.includes(name));
    const accesses = sites
      .flatMap(({ members }) => members.get(name) ?? [])
      .map((site) => semantics.membersAt(file, site));
    if (accesses.some((meant) => !meant || meant.some((each) => semantics.mayDispatch(each)))) return undefined;
    return [
      ...(parsed?.outline.bindings ?? [])
        .filter(({ path }) => path.includes(name))
        .flatMap((each) => symbolsIn(meanings.of(file, each))),
      ...references.flatMap((site) => [
        ...symbolsIn(meanings.of(file, site)),
        ...(semantics.otherMeaningsOf?.(file, site) ?? []),
      ]),
      ...accesses.flatMap((meant) => meant ?? []),
    ];
  });

  /** Its own name, and those under which other files hand it on. Only a file that renames it need be parsed. */
  const namesOf = bySymbol((symbol) => {
    const { codebase, meanings } = graphOf();
    const names = new Set([lastName(symbol.symbol)]);
    for (const name of names) {
      for (const file of renaming(name).filter(mayName(symbol, name)))
        for (const [exported, target] of codebase.parse(file)?.outline.exports ?? [])
          if (target.path.at(-1) === name && leadsTo(symbol, meanings.of(file, target))) names.add(exported);
    }
    return [...names];
  });

  /** Thousands of types may each declare a member of one name, so the text is read once for them all. */
  const holdersOfMember = memoize((name: string) => ({
    selecting: holding(name).filter((file) => isSelected(graphOf().codebase.textOf(file), name)),
    placeOf: new Map(holding(name).map((file, place) => [file, place])),
  }));

  const candidatesFor = bySymbol((symbol): string[] => {
    const { semantics } = graphOf();
    const declared = declaredAt(symbol);
    if (!declared || declared.kind === 'module') return [];
    if (!declared.member)
      return distinct(
        namesOf(symbol).flatMap(
          (name) =>
            amongUsers(name, selvesOf(symbol))?.concat(symbol.file) ?? holding(name).filter(mayName(symbol, name)),
        ),
      );
    const { name } = declared.member;
    const { selecting, placeOf } = holdersOfMember(name);
    const files = (amongUsers(name, selvesOf(symbol)) ?? selecting).filter(
      (file) => file === symbol.file || (semantics.mayAccess?.(file, symbol, name) ?? true),
    );
    if (files.includes(symbol.file) || !placeOf.has(symbol.file)) return files;
    return sortBy([...files, symbol.file], (file) => placeOf.get(file) ?? 0);
  });

  /** The references that hold one of its names, in the declarations of a file that are `wanted` when their turn comes. */
  function eachReference(
    symbol: SymbolId,
    file: string,
    isWanted: (declared: Declared) => boolean,
    visit: (reference: ReferenceSite, declared: Declared) => void,
  ): void {
    const { semantics } = graphOf();
    const member = declaredAt(symbol)?.member;
    if (member && semantics.needsTypesForMembers) return;
    const names = member ? [member.name] : namesOf(symbol);
    const ends = names.map((name) => semantics.endsOfUses?.(file, symbol, name));
    const parsed = ends.some((each) => each?.size !== 0) ? graphOf().codebase.parse(file) : undefined;
    if (!parsed) return;
    const words = member ? names : wordsFor(parsed, names);
    const [word = ''] = words;
    // Where a file has other words for it, a place may be that of any.
    const mayUse = (at: number): boolean => words.length > 1 || (ends[0]?.has(at + word.length) ?? true);
    for (const { declared, places, sites } of member ? parsed.holdersOfMember(word) : parsed.holdersOf(words))
      for (const reference of isWanted(declared) && places.some(mayUse) ? sites().references : [])
        if (reference.path.some((name) => names.includes(name))) visit(reference, declared);
  }

  function mentionsIn(symbol: SymbolId, includes: Includes, isEnough?: (found: Mention) => boolean): Mention[] {
    const isMember = declaredAt(symbol)?.member !== undefined;
    const found: Mention[] = [];
    for (const file of candidatesFor(symbol).filter(includes)) {
      let isDone = false;
      eachReference(
        symbol,
        file,
        ({ isTestCode }) => !isTestCode && !isDone,
        (reference) => {
          const meaning = graphOf().meanings.of(file, reference);
          if (!leadsTo(symbol, meaning)) return;
          const inner = !isMember && meaning.member?.member ? [meaning.member.member.name] : [];
          const mention = { file, reference, rest: [...inner, ...meaning.rest], enclosing: false };
          found.push(mention);
          isDone ||= isEnough?.(mention) === true && graphOf().codebase.roleOf(file) === 'test';
        },
      );
    }
    return found;
  }

  function namersOf(symbol: SymbolId, includes: Includes, tests: TestUses): User[] {
    const { codebase, meanings, semantics } = graphOf();
    const [named, elsewhere]: [User[], User[]] = [[], []];
    for (const file of candidatesFor(symbol).filter(includes)) {
      // Test code that others can call leads further.
      const isTest = ({ isTestCode, visibility }: Declared): boolean =>
        codebase.roleOf(file) === 'test' || (isTestCode === true && visibility === 'private');
      let isTested = false;
      eachReference(
        symbol,
        file,
        (declared) => (tests === 'none' ? !declared.isTestCode : !isTested || !isTest(declared)),
        (occurrence, declared) => {
          const user: User = { file, occurrence, certainty: 'named' };
          if (leadsTo(symbol, meanings.of(file, occurrence))) {
            named.push(user);
            isTested ||= tests === 'one' && isTest(declared);
          } else if (semantics.otherMeaningsOf?.(file, occurrence).some((each) => idOf(each) === idOf(symbol)))
            elsewhere.push(user);
        },
      );
    }
    return [...named, ...elsewhere];
  }

  function usersIn(symbol: SymbolId, includes: Includes, tests: TestUses): User[] {
    const member = declaredAt(symbol)?.member;
    const named = namersOf(symbol, includes, member && tests === 'one' ? 'all' : tests);
    const unnamed = graphOf().semantics.unnamedUsersOf?.(symbol, includes, tests === 'one') ?? [];
    // `Cart.add` is both a path and an access.
    return distinctBy(
      [...named, ...unnamed, ...(member ? accessesOf(symbol, member.name, includes, tests) : [])],
      ({ file, occurrence }) => `${file}\0${occurrence.position ?? -occurrence.line}`,
    );
  }

  return {
    candidatesFor,
    mentionsIn,
    usersIn: (symbol, includes, whichTests) => usersIn(symbol, includes, whichTests ? 'one' : 'all'),
    productUsersIn: (symbol, includes) => usersIn(symbol, includes, 'none'),
    exposuresOf: bySymbol((symbol): Exposure[] => {
      const { codebase, meanings, imports } = graphOf();
      if (!declaredAt(symbol)) return [];
      const exposure = (file: string, name: string): Exposure => ({
        file,
        path: [name],
        part: [],
        get importers() {
          const namers = new Set(holding(name));
          return imports.importersOf(file).filter(({ from }) => namers.has(from));
        },
      });
      const isExported = codebase.parse(symbol.file)?.outline.exports.has(symbol.symbol);
      const fronts = namesOf(symbol).flatMap((name) =>
        (amongFronts(name, selvesOf(symbol)) ?? fronting(name))
          .filter((file) => file !== symbol.file && mayName(symbol, name)(file))
          .filter((file) => leadsTo(symbol, meanings.ofExport(file, [name])))
          .map((file) => exposure(file, name)),
      );
      return [...(isExported ? [exposure(symbol.file, symbol.symbol)] : []), ...fronts];
    }),
  };
}

/** The names, and what a file calls them. */
export function wordsFor({ own }: SyntaxFile, names: string[]): string[] {
  const words = new Set(names);
  own.imported.forEach(({ path }, local) => path.some((name) => names.includes(name)) && words.add(local));
  return [...words];
}
