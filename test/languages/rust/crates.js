export const manifest = (name, rest = '') =>
  `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${rest}`;

/** The crate `shop`. Unless `lib` is given, its root declares each of the modules. */
export function crate(modules, others = {}) {
  const names = Object.keys(modules).filter((name) => !name.includes('/'));
  const all = { lib: names.map((name) => `pub mod ${name};\n`).join(''), ...modules };
  return { 'Cargo.toml': manifest('shop'), ...sources(all), ...others };
}

export const sources = (modules) =>
  Object.fromEntries(Object.entries(modules).map(([name, text]) => [`src/${name}.rs`, text]));
