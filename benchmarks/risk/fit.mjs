// A sample is one commit's changes, each with `faulty`. Only changes of one commit are ever compared.
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);

const pairsOf = (changes) =>
  changes
    .filter(({ faulty }) => faulty)
    .flatMap((bad) => changes.filter(({ faulty }) => !faulty).map((good) => [bad, good]));

/** The chance that a faulty change ranks above a sound one of its commit, averaged over commits. A tie is a half. */
export const rankingChance = (samples, valueOf) =>
  mean(
    samples.map((changes) =>
      mean(pairsOf(changes).map(([bad, good]) => (Math.sign(valueOf(bad) - valueOf(good)) + 1) / 2)),
    ),
  );

const STEPS = 300;
const RIDGE = 0.01;

/** Logistic regression on the differences within each pair, with every commit of equal weight. */
export function fitWeights(samples, predictorsOf) {
  const rows = samples.flatMap((changes) => {
    const pairs = pairsOf(changes.map((change) => ({ faulty: change.faulty, terms: predictorsOf(change) })));
    return pairs.map(([bad, good]) => ({
      difference: bad.terms.map((term, index) => term - good.terms[index]),
      share: 1 / pairs.length / samples.length,
    }));
  });
  let weights = rows[0].difference.map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    const next = weights.map((weight) => weight * (1 - RIDGE / 2));
    for (const { difference, share } of rows) {
      const miss = share / (1 + Math.exp(dot(weights, difference)));
      for (const [index, value] of difference.entries()) next[index] += (miss * value) / 2;
    }
    weights = next;
  }
  return weights;
}

export const predictor = (weights, predictorsOf) => (change) => dot(weights, predictorsOf(change));
