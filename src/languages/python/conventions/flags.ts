// The flags that Python's libraries declare.
import type { Offer } from '../../../source/offers';
import { type Piece, allIn, calleeOf, entryIn, partAt, stringIn } from '../../../source/pieces';
import { type OfferConvention, callsIn, flagsIn, kebabCase, lineOfCall, stringsPassedTo } from '../../offers';

/** `add_argument("-n", "--dry-run")`. optparse and pytest take the same. Selenium's gives flags to a browser. */
const argparse: OfferConvention = {
  hint: /add_?(?:argument|option)\(/,
  read: ({ source, pieces }) =>
    callsIn(/selenium|webdriver/.test(source) ? [] : pieces, /^(?:add_argument|add_?option)$/).flatMap(offersOfCall),
};

/** `@click.option("--color/--no-color")`, and typer's `Option` where it names the flag. */
const click: OfferConvention = {
  hint: /[oO]ption\(/,
  read: ({ pieces }) => callsIn(pieces, /^[oO]ption$/).flatMap(offersOfCall),
};

/** Typer makes a flag of each parameter of a command that has a default or an `Option`, and is no `Argument`. */
const typer: OfferConvention = {
  hint: /\.(?:command|callback)\(|Option\(/,
  read({ source, pieces }) {
    const isCommand = callsIn(pieces, /^(?:command|callback)$/).length > 0;
    const command = /\btyper\b/.test(source) ? pieces.find(({ role }) => role === 'function') : undefined;
    return (command?.parts ?? []).flatMap((parameter) => {
      if (parameter.place !== 'parameter') return [];
      const [call] = callsIn(allIn([parameter]), /^(?:Option|Argument)$/);
      const isOption = call ? calleeOf(call) === 'Option' : isCommand && partAt(parameter, 'value') !== undefined;
      const isNamed = stringsPassedTo(call).some((each) => each.startsWith('-'));
      return isOption && !isNamed ? flagsIn(`--${kebabCase(parameter.parts[0]?.text ?? '')}`, parameter.line) : [];
    });
  },
};

function offersOfCall(call: Piece): Offer[] {
  const line = lineOfCall(call);
  const names = stringsPassedTo(call).filter((each) => /^ ?\/?-/.test(each));
  const variable = stringIn(entryIn(call, 'envvar'));
  return [
    ...flagsIn(names.join(' '), line, entryIn(call, 'required')?.text === 'True'),
    ...(variable === undefined ? [] : [{ kind: 'env' as const, name: variable, line }]),
  ];
}

export const FLAGS = [argparse, click, typer];
