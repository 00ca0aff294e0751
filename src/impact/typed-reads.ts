// Whether code that names a type also reads one of its members.
import type { Part } from '../source/behaviour';
import type { Occurrence, ParsedFile, Reference } from '../source/parsed-file';

export function isReadOffType(parsed: ParsedFile, mention: Occurrence, member: string): boolean {
  const { annotates } = mention as Partial<Reference>;
  const { members, references } = parsed.usesIn(mention.owner);
  const typedOtherwise = new Set(references.map((each) => each.annotates).filter((name) => name !== annotates));
  // A namesake is read off something that has another written type, or that is a declaration of its own.
  const reads = (members.get(member) ?? []).filter(
    ({ receiver, reference }) =>
      receiver === undefined || receiver === annotates || (!annotates && !reference && !typedOtherwise.has(receiver)),
  );
  if (annotates === undefined || reads.length === 0) return reads.length > 0;

  const parts = parsed.partsOf(mention.owner);
  const start = parsed.outline.declarations.get(mention.owner)?.line ?? 0;
  const scopeOf = ({ line, position }: Occurrence): Part | undefined => {
    const around = partsAround(parts, line).at(-1);
    // A type in a comment speaks of the function below it.
    const isAbove = position === undefined && line > start;
    return (isAbove ? (around?.parts ?? parts).find(({ from }) => from >= line) : undefined) ?? around;
  };
  const own = scopeOf(mention);
  const declaring = new Set([own, ...references.filter((each) => each.annotates === annotates).map(scopeOf)]);
  // A name means what the innermost function that types it says.
  return reads.some(({ line }) => partsAround(parts, line).findLast((part) => declaring.has(part)) === own);
}

/** The outermost first. */
function partsAround(parts: Part[], line: number): Part[] {
  const part = parts.find(({ from, to }) => from <= line && line <= to);
  return part ? [part, ...partsAround(part.parts, line)] : [];
}
