import type { RiskLevel } from '../../../report/report';
import type { Place } from '../../links';
import { printable } from '../../terminal-text';
import { moduleLabel } from '../../wording/paths';
import { labelOfSymbol } from '../names';
import type { End, ExplorerView, Section, ViewEdge } from '../view';

export const RISK_LEVELS: RiskLevel[] = ['low', 'medium', 'high', 'critical'];

export interface TreeNode {
  id: string;
  /** What a link calls it, such as `module:src/cart`. */
  key: string;
  kind: 'root' | 'module' | 'file' | 'symbol';
  label: string;
  /** The full name, which is what a search looks in. */
  name: string;
  parent?: TreeNode;
  /** The most notable first. */
  children: TreeNode[];
  /** An index into `RISK_LEVELS`, or -1. */
  risk: number;
  /** Its risk is only the highest of those in it. */
  inheritsRisk: boolean;
  highlight?: string;
  caption?: string;
  measures: string[];
  /** Whether it or anything in it has a highlight. */
  lit: boolean;
  /** How many edges end in it, a problem counting for many. */
  weight: number;
  place?: Place;
  sections: Section[];
}

export interface TreeEdge extends Omit<ViewEdge, 'from' | 'to'> {
  from: TreeNode;
  to: TreeNode;
  /** The coupling of which this use is a part. */
  partOf?: TreeEdge;
}

const PROBLEM_WEIGHT = 1000;

export const isTogether = ({ mark }: TreeEdge): boolean => mark === 'together';

/** The node, then what holds it, up to its module. */
export function lineage(node: TreeNode): TreeNode[] {
  return node.parent ? [node, ...lineage(node.parent)] : [];
}

export function descendants(node: TreeNode): TreeNode[] {
  return node.children.flatMap((child) => [child, ...descendants(child)]);
}

export function isWithin(node: TreeNode | undefined, holder: TreeNode): boolean {
  return node !== undefined && (node === holder || isWithin(node.parent, holder));
}

type Marks = Pick<ExplorerView['modules'][number], 'risk' | 'highlight' | 'caption' | 'measures' | 'sections'>;

/** Modules hold files, and files hold symbols. */
export class Tree {
  readonly root = makeNode('root', 'root', 'root', '', '', {});
  readonly nodes: TreeNode[] = [];
  readonly edges: TreeEdge[] = [];
  private readonly byKey = new Map([[this.root.key, this.root]]);

  constructor({ modules, files, symbols, edges }: ExplorerView) {
    const addModule = (path: string, marks: Marks = {}) =>
      this.find({ module: path }) ?? this.add({ module: path }, this.root, moduleLabel(path), path, marks);
    for (const module of modules) addModule(module.path, module);
    for (const file of files) {
      const label = file.path.startsWith(`${file.module}/`) ? file.path.slice(file.module.length + 1) : file.path;
      const node = this.add({ file: file.path }, addModule(file.module), label, file.path, file);
      if (!file.elsewhere) node.place = { file: file.path, line: 0 };
    }
    for (const symbol of symbols) {
      const { file, name } = symbol;
      const parent = this.find({ file });
      if (parent && !this.find({ file, symbol: name }))
        this.add(
          { file, symbol: name },
          parent,
          labelOfSymbol({ file, symbol: name }),
          `${file}#${name}`,
          symbol,
        ).place = symbol.place;
    }
    for (const edge of edges) {
      const whole = this.connect(edge);
      for (const use of edge.uses ?? []) {
        const evidence = [{ place: { file: edge.from.file, line: use.line }, seen: 'The use' }];
        this.connect({ from: { ...edge.from, symbol: use.from }, to: { ...edge.to, symbol: use.to }, evidence }, whole);
      }
    }
    sumUp(this.root);
  }

  find(target: End | { module: string }): TreeNode | undefined {
    return this.byKey.get(keyOf(target));
  }

  withKey(key: string | undefined): TreeNode | undefined {
    return key === undefined ? undefined : this.byKey.get(key);
  }

  private connect(edge: ViewEdge, partOf?: TreeEdge): TreeEdge | undefined {
    const [from, to] = [this.find(edge.from), this.find(edge.to)];
    if (!from || !to) return undefined;
    const made = { ...edge, from, to, partOf };
    this.edges.push(made);
    for (const node of [...lineage(from), ...lineage(to)]) node.weight += edge.mark === 'problem' ? PROBLEM_WEIGHT : 1;
    return made;
  }

  private add(target: End | { module: string }, parent: TreeNode, label: string, name: string, marks: Marks) {
    const kind = 'module' in target ? 'module' : target.symbol === undefined ? 'file' : 'symbol';
    const node = { ...makeNode(`n${this.nodes.length}`, keyOf(target), kind, label, name, marks), parent };
    parent.children.push(node);
    this.nodes.push(node);
    this.byKey.set(node.key, node);
    return node;
  }
}

function keyOf(target: End | { module: string }): string {
  if ('module' in target) return `module:${target.module}`;
  return target.symbol === undefined ? `file:${target.file}` : `symbol:${target.file}#${target.symbol}`;
}

function makeNode(
  id: string,
  key: string,
  kind: TreeNode['kind'],
  label: string,
  name: string,
  marks: Marks,
): TreeNode {
  const { risk, highlight, caption, measures = [], sections = [] } = marks;
  const texts = { label: printable(label), name: printable(name) };
  const level = risk ? RISK_LEVELS.indexOf(risk) : -1;
  const told = { highlight, caption, measures, sections };
  return {
    id,
    key,
    kind,
    ...texts,
    ...told,
    children: [],
    risk: level,
    inheritsRisk: !risk,
    lit: !!highlight,
    weight: 0,
  };
}

function sumUp(node: TreeNode): void {
  node.children.forEach(sumUp);
  node.children.sort((a, b) => Number(b.lit) - Number(a.lit) || b.risk - a.risk || b.weight - a.weight);
  node.lit ||= node.children.some(({ lit }) => lit);
  if (node.inheritsRisk) node.risk = node.children.reduce((highest, { risk }) => Math.max(highest, risk), -1);
}
