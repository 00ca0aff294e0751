/** The files of one side of a change, as the config and source readers take them. */
export function fileTree(files) {
  const texts = new Map(Object.entries(files));
  return { read: (path) => texts.get(path), paths: [...texts.keys()] };
}
