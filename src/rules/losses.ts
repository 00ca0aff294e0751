// The words for what a broken use has lost, and for how to mend it.
import type { Breakage, Loss } from '../change/breakage/breakage';
import { whereLost } from '../change/causes';
import type { Diff } from '../change/model';
import { isNarrowed } from '../change/narrowing';
import type { Limits } from '../coupling/remedy-limits';
import { adviseWay, describeImport, isBehindFront } from '../coupling/remedy-ways';
import { folderOf } from '../git/paths';
import type { Graph } from '../graph/graph';
import { type SymbolId, idOf } from '../graph/symbol-id';
import { code } from '../report/phrases';
import type { Finding } from '../report/report';
import type { Meaning } from '../source/meanings';

interface Description extends Pick<Finding, 'fix' | 'causedBy'> {
  /** The first half of the message. */
  problem: string;
}

type Of<Kind extends Loss['kind']> = Extract<Loss, { kind: Kind }>;

const symbolOf = (meaning: Meaning): SymbolId | undefined =>
  meaning.kind === 'symbol' ? { file: meaning.file, symbol: meaning.declaration.name } : undefined;

/** The file, at base, that still has a name and no longer offers it so widely. */
function narrowerOf(diff: Diff, { name, lacking }: Of<'name'>): string | undefined {
  const file = diff.fileAtBase(lacking);
  return file !== undefined && isNarrowed(diff, { file, symbol: name }) ? file : undefined;
}

/** A name that went with its file is told as the loss of that file. */
function widen(diff: Diff, loss: Loss): Loss {
  if (loss.kind !== 'name' || (loss.former.kind !== 'symbol' && loss.former.kind !== 'module')) return loss;
  if (narrowerOf(diff, loss) !== undefined) return loss;
  const [{ file }, symbol] = [loss.former, symbolOf(loss.former)];
  const [movedTo, heir] = [diff.fileAtHead(file), symbol && diff.atHead(symbol)];
  const isWithFile =
    !symbol ||
    (movedTo === undefined ? !heir : movedTo !== file && heir?.file === movedTo && heir.symbol === symbol.symbol);
  return isWithFile && (movedTo !== file || !symbol) ? { kind: 'file', former: file, specifier: loss.name } : loss;
}

/** Uses with the same cause give one finding. */
export function causeOf(diff: Diff, breakage: Breakage): string {
  const loss = widen(diff, breakage.loss);
  if (loss.kind === 'member') return `${idOf(loss.holder)}.${loss.name}`;
  if (loss.kind === 'value') return idOf(loss.former);
  if (loss.kind === 'name') return idOf(symbolOf(loss.former) ?? { file: loss.lacking, symbol: loss.name });
  const isStillThere = loss.kind === 'file' && diff.fileAtHead(loss.former) === loss.former;
  return isStillThere ? `${breakage.file} ${loss.specifier}` : loss.former;
}

export function describeLoss(diff: Diff, limits: Limits, breakage: Breakage): Description {
  const loss = widen(diff, breakage.loss);
  switch (loss.kind) {
    case 'file':
      return describeFile(diff, limits, breakage.file, loss);
    case 'name':
      return describeName(diff, limits, breakage.file, loss);
    case 'member':
      return describeMember(diff, breakage.file, loss);
    case 'value':
      return {
        problem: `${code(loss.module)} now exports an object of names`,
        fix: 'Take the name that it needs from the module, or export the one value as before.',
        causedBy: whereLost(diff, loss.former.file, 'exports'),
      };
    case 'entry':
      return {
        problem: `${code(loss.manifest)} no longer exports ${code(loss.specifier)}`,
        fix: `Export ${code(loss.key)} from ${code(loss.manifest)} again, or import from a path that it does export.`,
        causedBy: whereLost(diff, loss.manifest, `"${loss.key}"`),
      };
  }
}

function describeFile(diff: Diff, limits: Limits, user: string, { former, specifier }: Of<'file'>): Description {
  const { head } = diff;
  const movedTo = diff.fileAtHead(former);
  if (movedTo === undefined)
    return {
      problem: `${code(former)} is removed`,
      fix: `Restore ${code(former)}, or remove the import and its uses.`,
    };
  const fix = isBehindFront(head, user, movedTo)
    ? adviseWay(limits, user, movedTo, [], 'what it needs')
    : `Point the import at ${placeToImport(head, user, movedTo)}.`;
  return movedTo === former
    ? { problem: `${code(specifier)} no longer leads to ${code(former)} from here`, fix }
    : { problem: `${code(former)} has moved to ${code(movedTo)}`, fix, causedBy: { file: movedTo, line: 1 } };
}

/** A file of another package is imported by the name of its entry point, if it is one. */
function placeToImport(graph: Graph, user: string, file: string): string {
  const { packages, project, language } = graph.codebase;
  const isNamed = language.termsOf(file).entryPointsOnly && packages.of(file) !== packages.of(user);
  const entry = isNamed ? project.entriesOf(file).find(({ kind }) => kind === 'export') : undefined;
  return entry ? code(entry.name) : describeImport(graph, file);
}

function describeName(diff: Diff, limits: Limits, user: string, loss: Of<'name'>): Description {
  const { former, name, lacking } = loss;
  const terms = diff.head.codebase.language.termsOf(lacking);
  const symbol = symbolOf(former);
  const heir = symbol && diff.atHead(symbol);
  const what = name === 'default' ? 'a default export' : code(name);
  const hiddenBy = (file: string, causedBy: Finding['causedBy']): Description => ({
    problem: `${what} of ${code(file)} is no longer ${terms.exported}`,
    fix: `${terms.expose(what, code(file))}, or remove its uses.`,
    causedBy,
  });
  const narrower = narrowerOf(diff, loss);
  if (narrower !== undefined) return hiddenBy(narrower, whereLost(diff, narrower, name));
  // A name is lost in a file that handed it on, or else where it was declared.
  const rewired = diff.rewiredExports.filter(
    (each) => each.name === name && each.after.kind === 'absent' && symbolOf(each.before)?.file === symbol?.file,
  );
  const handedOnBy = rewired.find(({ file }) => diff.fileAtBase(file) !== symbol?.file)?.file;
  const isStillThere = symbol !== undefined && heir !== undefined && idOf(heir) === idOf(symbol);
  // The name was that of the symbol's module.
  if (
    isStillThere &&
    lacking === user &&
    diff.base.codebase.parse(symbol.file)?.reaches?.().has(name) &&
    !diff.head.codebase.parse(symbol.file)?.reaches?.().has(name)
  )
    return {
      problem: `${code(symbol.file)} no longer goes by ${what}`,
      fix: `Use its new name, or import it as ${what}.`,
      causedBy: whereLost(diff, symbol.file, name),
    };
  if (
    lacking === user &&
    handedOnBy !== user &&
    isStillThere &&
    rewired.length === 0 &&
    diff.paths.includes(user) &&
    symbol.file !== user
  )
    return {
      problem: `${what} is no longer imported`,
      fix: `Import ${what} from ${describeImport(diff.head, symbol.file)} again.`,
    };
  const loser = (handedOnBy && diff.fileAtBase(handedOnBy)) ?? symbol?.file ?? diff.fileAtBase(lacking) ?? lacking;
  const causedBy = whereLost(diff, loser, name, former.kind === 'symbol' && !handedOnBy ? former.declaration.line : 1);
  if (isStillThere && !handedOnBy) return hiddenBy(loser, causedBy);
  const fix = heir
    ? adviseHeir(diff.head, limits, user, heir)
    : `Restore ${what} in ${code(loser)}, or remove its uses.`;
  return { problem: `${code(loser)} no longer has ${what}`, fix, causedBy };
}

const isPrivateTo = (graph: Graph, user: string, symbol: SymbolId): boolean =>
  graph.declarationOf(symbol)?.visibility === 'private' && folderOf(symbol.file) !== folderOf(user);

/** What takes the place of a lost symbol may be closed to its user, who must then not be sent straight there. */
function adviseHeir(graph: Graph, limits: Limits, user: string, heir: SymbolId): string {
  const name = code(heir.symbol);
  if (isPrivateTo(graph, user, heir) || isBehindFront(graph, user, heir.file))
    return adviseWay(limits, user, heir.file, [heir], name);
  const exposure = graph.exposuresOf(heir).find(({ file }) => file === heir.file);
  const isAtHand =
    heir.file === user ||
    (graph.codebase.language.termsOf(user).importsFolders && folderOf(heir.file) === folderOf(user));
  if (isAtHand || !exposure) return `Use ${name}, which takes its place.`;
  const [exported = heir.symbol] = exposure.path;
  return `Import ${exported === 'default' ? 'the default export' : code(exported)} from ${placeToImport(graph, user, heir.file)} instead.`;
}

function describeMember(diff: Diff, user: string, { former, holder, formerHolder, name }: Of<'member'>): Description {
  const declaration = diff.base.declarationOf(former);
  const causedBy = whereLost(diff, former.file, name, declaration?.line);
  if (isNarrowed(diff, { file: former.file, symbol: `${formerHolder}.${name}` })) {
    const terms = diff.head.codebase.language.termsOf(user);
    const [what, file] = [code(`${holder.symbol}.${name}`), code(former.file)];
    return {
      problem: `${what} of ${file} is no longer ${terms.exported}`,
      fix: `${terms.expose(what, file)}, or remove its uses.`,
      causedBy,
    };
  }
  const heir = declaration?.member?.name === name && diff.atHead(former);
  const restore = `Restore ${code(name)} in ${code(diff.fileAtHead(former.file) ?? former.file)}, or remove its uses.`;
  const use = ({ file, symbol }: SymbolId): string =>
    isPrivateTo(diff.head, user, { file, symbol })
      ? `Make ${code(symbol)} public in ${code(file)}, and use it.`
      : `Use ${code(symbol)}, which takes its place.`;
  return {
    problem: `${code(holder.symbol)} of ${code(former.file)} no longer has ${code(name)}`,
    fix: heir ? use(heir) : restore,
    causedBy,
  };
}
