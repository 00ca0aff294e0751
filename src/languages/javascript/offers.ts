// The flags that JavaScript's libraries declare.
import type { Offer } from '../../source/offers';
import { type Piece, calleeOf, entryIn, keyOfEntry, partAt, partsAt, stringIn } from '../../source/pieces';
import { type OfferConvention, callsIn, flagsIn, lineOfCall } from '../offers';

/** `.option('-n, --dry-run')`. cac and sade spell it the same way. */
const commander: OfferConvention = {
  hint: /[oO]ption\(/,
  read: ({ pieces }) =>
    callsIn(pieces, /^(?:option|requiredOption|Option|createOption)$/).flatMap((call) => {
      const flags = stringIn(partAt(call, 'argument')) ?? '';
      return flags.startsWith('-') ? flagsIn(flags, lineOfCall(call), calleeOf(call) === 'requiredOption') : [];
    }),
};

/** `.option('dry-run', { … })` and `.options({ 'dry-run': { … } })`. */
const yargs: OfferConvention = {
  hint: /\.options?\(/,
  read: ({ source, pieces }) =>
    callsIn(source.includes('yargs') ? pieces : [], /^options?$/).flatMap((call) => {
      const [first, second] = partsAt(call, 'argument');
      const name = stringIn(first);
      return name === undefined ? optionsIn(first) : optionNamed(name, second, lineOfCall(call));
    }),
};

/** Node's own. */
const parseArgs: OfferConvention = {
  hint: /parseArgs\(/,
  read: ({ pieces }) =>
    callsIn(pieces, /^parseArgs$/).flatMap((call) => optionsIn(entryIn(partAt(call, 'argument'), 'options'))),
};

const optionsIn = (table: Piece | undefined): Offer[] =>
  (table?.parts ?? []).flatMap((entry) =>
    entry.role === 'entry' ? optionNamed(keyOfEntry(entry), partAt(entry, 'value'), entry.line) : [],
  );

function optionNamed(name: string, settings: Piece | undefined, line: number): Offer[] {
  const alias = entryIn(settings, 'alias');
  const aliases = [alias, ...(alias?.parts ?? [])].flatMap((each) => stringIn(each) ?? []);
  const flags = [name, ...aliases].map((each) => (each.length > 1 ? '--' : '-') + each);
  return flagsIn(flags.join(' '), line, entryIn(settings, 'demandOption')?.text === 'true');
}

export const OFFERS = [commander, yargs, parseArgs];
