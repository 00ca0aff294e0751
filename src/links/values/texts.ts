// How values become text, and what the usual functions on text do.
import { distinct } from '../../collections';
import { namesIn } from '../../source/flow';
import type { Evaluator } from './evaluator';
import type { Site } from './site';
import { GUESS, HOLE, MOST_VALUES, OPEN, type Value, chainOf, flatten, ofKind } from './values';

/** No address is longer. */
const LONGEST = 400;
const KEEPS =
  /^(?:toString|to_string|to_owned|as_str|as_ref|into|clone|trim\w*|[lr]?strip|toUpperCase|upper|toLowerCase|lower)$/;
/** A function of such a name is taken to give back the address that it gets, with at most its parameters filled in. */
const SHAPES_ADDRESS = /url|uri(?!c)|path|route|query|endpoint|^String$/i;

export function textsOf(evaluator: Evaluator, values: Value[]): string[] {
  return distinct(
    flatten(values).flatMap((value) => {
      if (typeof value === 'string') return value;
      if (value.kind === 'closure' && value.routine.parameters.length === 0)
        return evaluator.resultsOf(value).map((each) => (typeof each === 'string' ? each : HOLE));
      if (value.kind !== 'thing') return HOLE;
      const [, verb] = /\bMethod(?:::|\.)?(Get|Post|Put|Patch|Delete|Head|Options)$/i.exec(value.label) ?? [];
      if (verb !== undefined) return verb.toUpperCase();
      return chainOf(value).some(({ source }) => source === 'parameter') && value.source !== 'call' ? OPEN : HOLE;
    }),
  );
}

const product = (lefts: string[], rights: string[]): string[] =>
  distinct(
    lefts.flatMap((left) => rights.map((right) => (left.length + right.length > LONGEST ? HOLE : left + right))),
  ).slice(0, MOST_VALUES);

const filled = (evaluator: Evaluator, values: Value[]): string[] =>
  values.length > 0 ? textsOf(evaluator, values) : [HOLE];

/** A sum of lists, or else of texts. */
export function joinValues(evaluator: Evaluator, left: Value[], right: Value[]): Value[] {
  const isList = ofKind([...left, ...right], 'list').length > 0;
  if (isList) return [{ kind: 'list', items: () => [left.filter((each) => each !== ''), right] }];
  return product(filled(evaluator, left), filled(evaluator, right));
}

/** The text that a call gives, if it is one that makes text. Else it is what the call was found to give. */
export function buildText(site: Site, found: Value[]): Value[] {
  const { evaluator, call, name } = site;
  if (found.some((each) => typeof each === 'string' && each.includes('/'))) return found;
  const given = (from = 0): string[][] =>
    call.arguments.slice(from).map((each) => filled(evaluator, site.valuesOf(each)));
  const joined = (parts: string[][], between: string): string[] =>
    parts.length === 0 ? [''] : parts.reduce((left, right) => product(product(left, [between]), right));
  if (name === 'Sprintf') return site.textsAt(0).flatMap((each) => fill(each, /%(?:\(\w+\))?[a-z]/, given(1)));
  if (/(?:^|\.)(?:path\.join|posix\.join|JoinPath|url_?join)$/i.test(namesIn(call.callee).join('.')))
    return joined(given(), '/');
  if (KEEPS.test(name) || /^(?:format|join|replace|replaceAll)$/.test(name)) {
    const receivers = site.receivers();
    const [list] = name === 'join' ? ofKind([...receivers, ...site.at(0)], 'list') : [];
    const texts = receivers.filter((each) => typeof each === 'string');
    if (list)
      return joined(
        list.items().map((each) => filled(evaluator, each)),
        texts[0] ?? site.textsAt(0)[0] ?? ',',
      );
    if (name === 'format') return texts.length > 0 ? texts.flatMap((each) => fill(each, /\{\w*\}/, given())) : found;
    if (texts.length > 0 && name !== 'join')
      return KEEPS.test(name) ? texts : texts.map((each) => replaced(each, given()));
  }
  if (!SHAPES_ADDRESS.test(name) || !isRead(site)) return found;
  const addresses = site.at(0).filter((each) => typeof each === 'string' && each.includes('/')) as string[];
  return addresses.length > 0 ? addresses.map((each) => GUESS + each) : found;
}

/** Routers and Django's patterns are made by calls with such names, and are no text. */
const isRead = ({ name, call }: Site): boolean =>
  !/^(?:re_)?path$|^route$|^PathPrefix$|^basePath$|router/i.test(name) &&
  !(name === 'url' && call.arguments.length > 1);

const fill = (template: string, blank: RegExp, values: string[][]): string[] =>
  template
    .split(blank)
    .map((each) => [each])
    .reduce((left, right, index) => product(product(left, values[index - 1] ?? [HOLE]), right));

function replaced(text: string, [[old = HOLE] = [], [replacement = HOLE] = []]: string[][]): string {
  return old.includes(HOLE) || old.includes(OPEN) ? GUESS + text : text.replace(old, () => replacement);
}
