/** An earlier version of a file, in which every number differs, so that its symbols have a history too. */
export const revised = (text, step) =>
  text.replace(/\b\d+\b/g, (number) => (step === 0 ? number : Number(number) + step)) + '\n'.repeat(step);
