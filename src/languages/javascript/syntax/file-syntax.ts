import { LIMITS } from '../../../report/limits';
import { lineFinder } from '../../../source/lines';
import type { Binding, Outline, Uses } from '../../../source/parsed-file';
import { compactUses, joinUses } from '../../../source/uses';
import { isUntypedPath } from '../files';
import { type Walked, carrier } from './carry-over';
import ts from './compiler';
import type { Declared, Known } from './declarations';
import { type CommentTypes, readCommentTypes } from './embedded/comment-types';
import type { OutlineBuilder } from './outline';
import { type Reading, readFile } from './reading';
import { syntaxErrorsOf } from './source';
import { withinStack } from './syntax';
import type { TreeBudget } from './tree-budget';
import { UseCollector } from './uses';

const TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;
/** A file that searches keep coming back to holds on to its tree. */
const MOST_READINGS = 3;
/** Past these, to walk all of a declaration once costs less than to skim it. */
const [SHORTEST_SKIMMED, MOST_SKIMS, MOST_PLACES] = [400, 8, 50];

interface Tree extends Reading {
  collector?: UseCollector;
  carried?: (declared: Declared) => Uses | undefined;
}

/** The facts that searches need of a file. The tree behind them may be let go, and is then parsed again on demand. */
export class FileSyntax implements Walked {
  readonly outline: Omit<Outline, 'declarations'> & { declarations: Map<string, Known> };
  /** Imported names, by their local names. */
  readonly locals: Map<string, Binding>;
  private tree: Tree | undefined;
  private readings = 0;
  private isKept = false;
  private isTooDeep: boolean;
  private readonly syntaxError: string | undefined;
  /** `null` if there are none. */
  private comments: CommentTypes | null | undefined;

  constructor(
    private readonly budget: TreeBudget | undefined,
    readonly path: string,
    readonly text: string,
    otherVersion?: Walked,
  ) {
    const tree = this.read(undefined);
    const { source, links, declarations } = tree.builder;
    if (otherVersion && !tree.addMarkupUses) tree.carried = carrier(new WeakRef(otherVersion), tree.builder);
    this.isTooDeep = tree.isTooDeep;
    this.syntaxError = this.errorIn(source);
    this.locals = links.locals;
    this.outline = {
      imports: links.imports,
      bindings: links.bindings,
      exports: links.exports,
      exportsAllOf: links.exportsAllOf,
      exportStyle: links.exportStyle,
      declarations: declarations.byName,
      keepsImports: isUntypedPath(path),
      openExports: links.openExports || tree.isTooDeep || this.syntaxError !== undefined,
    };
  }

  get builder(): OutlineBuilder | undefined {
    return this.tree?.builder;
  }

  /** The tree, for a question whose answer holds no node. */
  borrow(): Tree {
    return this.tree ?? this.read(this.outline);
  }

  /** The tree, for good: its nodes are told apart by identity, so none that was handed out may be replaced. */
  keep(): OutlineBuilder {
    if (!this.isKept) this.budget?.exempt();
    this.isKept = true;
    return this.borrow().builder;
  }

  release(): void {
    if (this.isKept || this.readings >= MOST_READINGS) return;
    this.commentTypes();
    for (const known of this.outline.declarations.values()) this.textOf(known);
    this.tree?.builder.declarations.forgetSyntax();
    this.tree = undefined;
  }

  textOf(known: Known): string {
    if (known.text !== undefined) return known.text;
    const { source } = this.borrow().builder;
    const { nodes, traits, markup = '' } = this.syntaxOf(known);
    return (known.text = (traits && `${traits} `) + nodes.map((node) => node.getText(source)).join('\n') + markup);
  }

  usesOf(known: Known): Uses {
    if (known.uses) return known.uses;
    const tree = this.borrow();
    const declared = this.syntaxOf(known);
    return (known.uses = tree.carried?.(declared) ?? this.collect(tree, declared));
  }

  /** A declaration's uses at the places that `find` gives in its text, and maybe others. */
  usesAt(known: Known, find: (text: string) => number[]): Uses {
    const isWorthIt = known.markup === undefined && this.textOf(known).length >= SHORTEST_SKIMMED;
    if (known.uses || !isWorthIt || (known.skims = (known.skims ?? 0) + 1) > MOST_SKIMS) return this.usesOf(known);
    const [tree, declared] = [this.borrow(), this.syntaxOf(known)];
    if ((known.uses = tree.carried?.(declared))) return known.uses;
    const { text } = tree.builder.source;
    const places = declared.nodes.flatMap(({ pos, end }) => find(text.slice(pos, end)).map((at) => pos + at));
    if (places.length > MOST_PLACES) return this.usesOf(known);
    return this.collect(tree, declared, places);
  }

  known(name: string): Uses | undefined {
    return this.knownProblem() ? undefined : this.outline.declarations.get(name)?.uses;
  }

  commentTypes(): CommentTypes | undefined {
    if (this.comments === undefined) this.comments = withinStack(() => readCommentTypes(this.borrow().builder)) ?? null;
    return this.comments ?? undefined;
  }

  knownProblem(): string | undefined {
    return this.syntaxError ?? (this.isTooDeep ? TOO_DEEP : undefined);
  }

  /** The declarations of the outline are those of the first reading. */
  private syntaxOf(known: Known): Declared {
    const { byName } = this.borrow().builder.declarations;
    return (byName === this.outline.declarations ? known : byName.get(known.name)) as Declared;
  }

  private read(earlier: Outline | undefined): Tree {
    const tree = readFile(this.path, this.text, earlier?.imports);
    this.readings++;
    this.budget?.admit(this);
    return (this.tree = tree);
  }

  private collect(tree: Tree, declared: Declared, places?: number[]): Uses {
    const uses = withinStack(() => (tree.collector ??= new UseCollector(tree.builder)).collect(declared, places));
    if (!uses) this.isTooDeep = true;
    else if (declared.markup !== undefined) tree.addMarkupUses?.(uses);
    return uses ? compactUses(uses) : joinUses([]);
  }

  private errorIn(source: ts.SourceFile): string | undefined {
    const [error] = syntaxErrorsOf(source);
    if (!error) return undefined;
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return `It has a syntax error on line ${lineFinder(this.text)(error.start)}: ${message}`;
  }
}
