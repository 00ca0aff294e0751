/** Applies pairs of a pattern and its replacer to the compiler's code. Each must match, or an upgrade would undo it unseen. */
export function edit(code, edits) {
  return edits.reduce((text, [pattern, replace]) => {
    if (text.search(pattern) < 0) throw new Error(`typescript.js has no ${pattern}. Adapt scripts/bundle to it.`);
    return text.replace(pattern, replace);
  }, code);
}

export const functionNamed = (name) => new RegExp(String.raw`\nfunction ${name}\([^]*?\n\}`);
