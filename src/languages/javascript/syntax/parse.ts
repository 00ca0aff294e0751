import { lazy } from '../../../collections';
import { type Flow, NO_FLOW } from '../../../source/flow';
import { startFinder } from '../../../source/lines';
import type { Behaviour, CallSite, Part } from '../../../source/behaviour';
import type { Offer } from '../../../source/offers';
import type { Arity, CodeLine, Logic, Occurrence, Outline, ParsedFile, Shape } from '../../../source/parsed-file';
import type { Piece } from '../../../source/pieces';
import type { Target } from '../../../source/targets';
import { declaring, readOffers } from '../../offers';
import { OFFERS } from '../offers';
import { readAccepts } from './accepts';
import { aliasedBy } from './aliases';
import { callSiteAt } from './call-sites';
import type ts from './compiler';
import type { Declared } from './declarations';
import { uncheckedLines } from './directives';
import type { CommentTypes } from './embedded/comment-types';
import type * as Estree from './estree';
import { FileSyntax } from './file-syntax';
import { flowOf } from './flow';
import { linesOf } from './lines';
import { complexityOf, logicOf } from './logic';
import type { OutlineBuilder } from './outline';
import { innermostAt, withinStack } from './syntax';
import type { TreeBudget } from './tree-budget';
import { UseIndex } from './use-index';
import { variantsOf } from './variants';

/** Only a run that compares declarations pays for loading the library. */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- the questions are synchronous
const estree = lazy(() => require('./estree') as typeof Estree);

/** All files of a JavaScript project were parsed here. */
export const asTypeScript = (file: ParsedFile | undefined): TypeScriptFile | undefined =>
  file as TypeScriptFile | undefined;

export function parse(path: string, text: string, otherVersion?: ParsedFile, budget?: TreeBudget): TypeScriptFile {
  return new TypeScriptFile(new FileSyntax(budget, path, text, asTypeScript(otherVersion)?.syntax));
}

type Question<Answer> = (declared: Declared, file: OutlineBuilder) => Answer;

/** A class, since a search may make tens of thousands of these, and closures would be most of their size. */
export class TypeScriptFile extends UseIndex implements ParsedFile {
  /** By question and declaration. */
  private answers: Map<Question<unknown>, Map<string, unknown>> | undefined;
  private textLines: string[] | undefined;
  private startOf: ((line: number) => number) | undefined;
  private unchecked: Set<number> | undefined;
  private acceptComments: ReturnType<ParsedFile['accepts']> | undefined;

  get outline(): Outline {
    return this.syntax.outline;
  }

  get source(): ts.SourceFile {
    return this.syntax.keep().source;
  }

  get declared(): Map<string, Declared> {
    return this.syntax.keep().declarations.byName;
  }

  commentTypes(): CommentTypes | undefined {
    return this.syntax.commentTypes();
  }

  knownProblem(): string | undefined {
    return this.syntax.knownProblem();
  }

  problem(): string | undefined {
    this.syntax.keep();
    this.uses();
    return this.knownProblem();
  }

  /** What a path stands for, if it starts at one of the file's top-level names. */
  targetOf([first = '', ...rest]: string[]): Target | undefined {
    const { names, links } = this.syntax.keep();
    return names.has(first) || links.locals.has(first) ? links.targetOf([first, ...rest]) : undefined;
  }

  aliasedBy(name: string, rest: string[]): Target[] {
    const declared = this.declared.get(name);
    return declared ? aliasedBy(declared, rest, (path) => this.targetOf(path)) : [];
  }

  textOf(name: string): string {
    return this.syntax.textOf(this.named(this.syntax.outline.declarations, name));
  }

  /** A declaration that cannot be converted goes by its text, so that any edit to it is a change. */
  shapeOf(name: string): Shape {
    return this.ask(estree().shapeOf, name) ?? { signature: '', whole: this.textOf(name) };
  }

  linesOf(name: string): CodeLine[] {
    return linesOf(this.named(this.declared, name), this.syntax.keep(), this.lines);
  }

  linesAround(line: number): number[] {
    const { source, lineAt } = this.syntax.keep();
    const lines: number[] = [];
    const start = (this.startOf ??= startFinder(source.text))(line);
    for (let node = innermostAt(source, start); node !== source; node = node.parent)
      lines.push(lineAt(node.getStart(source)));
    return lines;
  }

  behaviourOf(name: string): Behaviour {
    return this.ask(estree().behaviourOf, name) ?? {};
  }

  partsOf(name: string): Part[] {
    return this.ask(estree().partsOf, name) ?? [];
  }

  /** They are not kept, as they hold on to the declaration's ESTree. */
  piecesOf(name: string): Piece[] {
    return withinStack(() => estree().piecesOf(this.named(this.declared, name), this.syntax.keep())) ?? [];
  }

  offersOf(name: string): Offer[] {
    return readOffers(OFFERS, this.textOf(name), () => declaring(this.syntax.text, this.piecesOf(name)));
  }

  flowOf(name: string): Flow {
    return this.ask(flowOf, name) ?? NO_FLOW;
  }

  callSiteOf({ position }: Occurrence): CallSite | undefined {
    return position === undefined
      ? undefined
      : withinStack(() => callSiteAt(this.syntax.borrow().builder.source, position));
  }

  aritiesOf(name: string): Arity[] | undefined {
    return this.ask(estree().aritiesOf, name);
  }

  complexityOf(name: string): number {
    return this.ask(complexityOf, name) ?? 1;
  }

  logicOf(name: string): Logic {
    return this.ask(logicOf, name) ?? { tokens: [], landmarks: [], steps: 0 };
  }

  variantsOf(name: string): string[] | undefined {
    return this.ask(variantsOf, name);
  }

  isUnchecked(line: number): boolean {
    this.unchecked ??= uncheckedLines(this.syntax.text);
    return this.unchecked.has(line) || /\bas any\b/.test(this.lines[line - 1] ?? '');
  }

  accepts(): ReturnType<ParsedFile['accepts']> {
    const { source, lineAt } = this.syntax.keep();
    return (this.acceptComments ??= readAccepts(source, lineAt));
  }

  private get lines(): string[] {
    return (this.textLines ??= this.syntax.text.split('\n'));
  }

  private named<Value>(declarations: Map<string, Value>, name: string): Value {
    const found = declarations.get(name);
    if (!found) throw new Error(`${this.syntax.path} declares no ${name}`);
    return found;
  }

  /** `undefined` if the declaration is nested too deeply for the question. */
  private ask<Answer>(question: Question<Answer>, name: string): Answer | undefined {
    let answers = (this.answers ??= new Map<Question<unknown>, Map<string, unknown>>()).get(question);
    if (!answers) this.answers.set(question, (answers = new Map<string, unknown>()));
    if (!answers.has(name))
      answers.set(
        name,
        withinStack(() => question(this.named(this.declared, name), this.syntax.keep())),
      );
    return answers.get(name) as Answer | undefined;
  }
}
