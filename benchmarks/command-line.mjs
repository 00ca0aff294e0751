import { parseArgs } from 'node:util';

// An internal error must end a benchmark, not turn into a blind spot.
process.env.COUNTERWEIGHT_STRICT = '1';

/**
 * Runs a benchmark with its operands and flags. Each flag takes the type of its default. The exit code is 1 if `main`
 * returns false, for a missed target, and 2 if it throws.
 */
export async function runBenchmark({ usage, operands: [least, most = least], flags }, main) {
  try {
    const options = Object.fromEntries(
      Object.entries({ ...flags, help: false }).map(([name, standard]) => [
        name,
        { type: typeof standard === 'boolean' ? 'boolean' : 'string' },
      ]),
    );
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) return console.log(`Usage: ${usage}`);
    if (positionals.length < least || positionals.length > most) throw new Error(`Usage: ${usage}`);
    for (const name of Object.keys(values).filter((name) => typeof flags[name] === 'number')) {
      if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number, 1 or more.`);
      values[name] = Number(values[name]);
    }
    if ((await main(positionals, { ...flags, ...values })) === false) process.exitCode = 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  }
}
