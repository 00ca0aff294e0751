// A word search proposes the files that may use a symbol, and the meaning of each name in them decides.
import { distinct, distinctBy, memoize } from '../../collections';
import { type SymbolId, bySymbol, idOf } from '../../graph/symbol-id';
import type { Exposure, Mention, User } from '../../graph/users';
import type { Meaning } from '../../source/meanings';
import type { Declaration } from '../../source/parsed-file';
import { mentions } from '../../source/word-index';
import type { Declared, MemberSite, ReferenceSite, SyntaxFile } from './dialect';
import type { Graph } from './semantics';
import { isRenamed } from './spellings';

type Includes = (file: string) => boolean;
/** How many of the uses in a file's test code are needed. More may be given. */
type TestUses = 'all' | 'one' | 'none';

export interface Search extends Pick<Graph, 'exposuresOf' | 'mentionsIn' | 'usersIn' | 'candidatesFor'> {
  /** It may pass over test code. */
  productUsersIn(symbol: SymbolId, includes: Includes): User[];
}

export function createSearch(graphOf: () => Graph): Search {
  const declaredAt = (symbol: SymbolId): Declared | undefined => graphOf().declaredAt(symbol);
  const holding = (word: string): string[] => graphOf().codebase.allMentioning(word);
  const selvesOf = bySymbol((symbol) => new Set([symbol, ...(graphOf().semantics.twinsOf?.(symbol) ?? [])].map(idOf)));
  function leadsTo(symbol: SymbolId, meaning: Meaning): meaning is Extract<Meaning, { kind: 'symbol' }> {
    if (meaning.kind !== 'symbol') return false;
    const { file, declaration, member } = meaning;
    const isSelf = ({ name }: Declaration): boolean => selvesOf(symbol).has(idOf({ file, symbol: name }));
    return isSelf(declaration) || (member !== undefined && isSelf(member));
  }
  const filesNaming = (symbol: SymbolId, name: string): string[] =>
    holding(name).filter((file) => file === symbol.file || (graphOf().semantics.mayName?.(file, symbol, name) ?? true));

  /** Its own name, and those under which other files hand it on. Only a file that renames it need be parsed. */
  const namesOf = bySymbol((symbol) => {
    const { codebase, meanings } = graphOf();
    const names = new Set([lastName(symbol.symbol)]);
    for (const name of names) {
      for (const file of filesNaming(symbol, name).filter((each) => isRenamed(codebase.textOf(each), name)))
        for (const [exported, target] of codebase.parse(file)?.outline.exports ?? [])
          if (target.path.at(-1) === name && leadsTo(symbol, meanings.of(file, target))) names.add(exported);
    }
    return [...names];
  });

  const candidatesFor = bySymbol((symbol): string[] => {
    const { semantics } = graphOf();
    const declared = declaredAt(symbol);
    if (!declared || declared.kind === 'module') return [];
    if (!declared.member) return distinct(namesOf(symbol).flatMap((name) => filesNaming(symbol, name)));
    const { name } = declared.member;
    return holding(name).filter((file) => file === symbol.file || (semantics.mayAccess?.(file, symbol, name) ?? true));
  });

  /** The references that hold one of its names, in the declarations of a file that are `wanted` when their turn comes. */
  function eachReference(
    symbol: SymbolId,
    file: string,
    isWanted: (declared: Declared) => boolean,
    visit: (reference: ReferenceSite, declared: Declared) => void,
  ): void {
    const member = declaredAt(symbol)?.member;
    if (member && graphOf().semantics.needsTypesForMembers) return;
    const names = member ? [member.name] : namesOf(symbol);
    if (names.every((name) => graphOf().semantics.endsOfUses?.(file, symbol, name).size === 0)) return;
    const parsed = graphOf().codebase.parse(file);
    const holders = member ? parsed?.holdersOfMember(member.name) : parsed?.holdersOf(wordsFor(parsed, names));
    for (const { declared, sites } of holders ?? [])
      for (const reference of isWanted(declared) ? sites().references : [])
        if (reference.path.some((name) => names.includes(name))) visit(reference, declared);
  }

  function mentionsIn(symbol: SymbolId, includes: Includes): Mention[] {
    const isMember = declaredAt(symbol)?.member !== undefined;
    const found: Mention[] = [];
    for (const file of candidatesFor(symbol).filter(includes))
      eachReference(
        symbol,
        file,
        ({ isTestCode }) => !isTestCode,
        (reference) => {
          const meaning = graphOf().meanings.of(file, reference);
          if (!leadsTo(symbol, meaning)) return;
          const inner = !isMember && meaning.member?.member ? [meaning.member.member.name] : [];
          found.push({ file, reference, rest: [...inner, ...meaning.rest], enclosing: false });
        },
      );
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
          } else if (semantics.meansElsewhere?.(symbol, file, occurrence)) elsewhere.push(user);
        },
      );
    }
    return [...named, ...elsewhere];
  }

  /** Many members may share a name, and each asks about the same accesses. */
  const meantAt = memoize((file: string) =>
    memoize((site: MemberSite) => {
      const meant = graphOf().semantics.membersAt(file, site);
      return { meant, ids: meant?.map(idOf) };
    }),
  );

  function accessesOf(symbol: SymbolId, name: string, includes: Includes, tests: TestUses): User[] {
    const { codebase, semantics } = graphOf();
    const selves = selvesOf(symbol);
    const users: User[] = [];
    for (const file of candidatesFor(symbol).filter(includes)) {
      const ends = semantics.endsOfUses?.(file, symbol, name);
      for (const { declared, places, sites } of (ends?.size !== 0 && codebase.parse(file)?.holdersOfMember(name)) ||
        []) {
        if ((tests === 'none' && declared.isTestCode) || (ends && !places.some((at) => ends.has(at + name.length))))
          continue;
        for (const occurrence of sites().members.get(name) ?? []) {
          if (ends && !ends.has(occurrence.position)) continue;
          const { meant, ids } = meantAt(file)(occurrence);
          if (!meant) users.push({ file, occurrence, certainty: 'probable' });
          else if (ids?.some((id) => selves.has(id))) users.push({ file, occurrence, certainty: 'named' });
          else if (meant.some((each) => semantics.answersFor(symbol, each, file, occurrence)))
            users.push({ file, occurrence, certainty: 'indirect' });
        }
      }
    }
    return users;
  }

  function usersIn(symbol: SymbolId, includes: Includes, tests: TestUses): User[] {
    const member = declaredAt(symbol)?.member;
    const named = namersOf(symbol, includes, member && tests === 'one' ? 'all' : tests);
    const unnamed = graphOf().semantics.unnamedUsersOf?.(symbol, includes) ?? [];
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
          return imports.importersOf(file).filter(({ from }) => mentions(codebase.textOf(from), name));
        },
      });
      const isExported = codebase.parse(symbol.file)?.outline.exports.has(symbol.symbol);
      const fronts = namesOf(symbol).flatMap((name) =>
        filesNaming(symbol, name)
          .filter((file) => file !== symbol.file && codebase.project.entriesOf(file).length > 0)
          .filter((file) => leadsTo(symbol, meanings.ofExport(file, [name])))
          .map((file) => exposure(file, name)),
      );
      return [...(isExported ? [exposure(symbol.file, symbol.symbol)] : []), ...fronts];
    }),
  };
}

export const lastName = (symbol: string): string => symbol.slice(symbol.lastIndexOf('.') + 1);

/** The names, and what a file calls them. */
export function wordsFor({ own }: SyntaxFile, names: string[]): string[] {
  const words = new Set(names);
  own.imported.forEach(({ path }, local) => path.some((name) => names.includes(name)) && words.add(local));
  return [...words];
}
