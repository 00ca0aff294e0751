// The fields of a pydantic model, and the variables of its settings.
import type { Offer } from '../../../source/offers';
import { wordsOfName } from '../../../source/word-index';
import { holdsSettings, valueKindOf } from '../../offers';
import type { OfferReader } from '../../tree-sitter/dialect';
import type { Node } from '../../tree-sitter/node';
import { hasBase } from '../syntax/kinds';
import { definitionIn, lastNameOf, pathOf, positionalIn } from '../syntax/nodes';

const ALIAS = /\b(?:(?:validation_|serialization_)?alias|env) *= *(?:AliasChoices\(\s*)?(?:\s*["'][^"']+["'] *,?)+/g;
/** A base from another file is known only by its name, which for an ORM's models is the same. */
const MODEL_BASE = /^(?:BaseModel|BaseSettings|SQLModel)$/;
const LIKELY_BASE = /(?:Model|Schema|Settings)$/;
const ORM = /\b(?:sqlalchemy|django\.db|peewee|tortoise)\b/;

export const pydantic: OfferReader = {
  hint: /\bclass \w+[^:\n]*\(/,
  read({ source, declared: { name, nodes } }) {
    const definition = nodes.map(definitionIn).find(({ type }) => type === 'class_definition');
    const lineage = definition && /\b(?:pydantic|sqlmodel)/.test(source) ? lineageOf(definition) : [];
    const isModel = lineage.some(
      (each) => hasBase(each, MODEL_BASE) || (hasBase(each, LIKELY_BASE) && !ORM.test(source)),
    );
    if (!definition || !isModel) return [];
    const config = lineage.map(({ text }) => text).join('\n');
    const isEnvironment = lineage.some((each) => hasBase(each, /^BaseSettings$/));
    const prefix = /\benv_prefix["']? *[=:] *["'](\w*)/.exec(config)?.[1] ?? '';
    const spell = (own: string): string =>
      isEnvironment
        ? (prefix + own).toUpperCase()
        : /alias_generator *= *\w*camel/i.test(config)
          ? camelCase(own)
          : own;

    return fieldsOf(definition).flatMap((field): Offer[] => {
      const [own = '', type = ''] = [field.get('left')?.text, field.get('type')?.text];
      if (/^_|^model_config$/.test(own) || /\bClassVar\b/.test(type)) return [];
      const aliases = (field.text.match(ALIAS) ?? []).flatMap(
        (each) => each.match(/(?<=["'])[\w.$@-]+(?=["'])/g) ?? [],
      );
      const isSetting = isEnvironment || holdsSettings(name);
      return (aliases.length > 0 ? aliases : [spell(own)]).map((each) => ({
        kind: isEnvironment ? 'env' : 'field',
        name: isEnvironment ? each.toUpperCase() : each,
        line: field.line,
        isSetting,
        // Any other model may only be written, and then no one has to give its new field.
        isRequired: isSetting && !field.get('right') && !/\bdefault|None|Optional/.test(type),
        holds: valueKindOf(type),
      }));
    });
  },
};

const fieldsOf = (definition: Node): Node[] =>
  (definition.get('body')?.children ?? []).flatMap(({ type, named }) =>
    type === 'expression_statement' ? named.filter((each) => each.type === 'assignment' && each.get('type')) : [],
  );

/** A class, and its bases that stand before it in the same file. */
function lineageOf(definition: Node): Node[] {
  const lineage = new Set([definition]);
  for (const each of lineage) {
    const bases = positionalIn(each).filter((base) => pathOf(base)?.length === 1);
    const earlier = each.around('module')?.children.filter(({ end }) => end <= each.start) ?? [];
    for (const other of earlier.map(definitionIn))
      if (bases.some((base) => lastNameOf(base) === other.get('name')?.text)) lineage.add(other);
  }
  return [...lineage];
}

const camelCase = (name: string): string =>
  wordsOfName(name)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
