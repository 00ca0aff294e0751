const TEXT_REMEMBERED = 2_000_000;

/** Remembers what is read from each text, for both sides of a change to share. Past a limit it starts afresh. */
export function memoizeRecent<Value extends object>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  let size = 0;
  return (text) => {
    let value = known.get(text);
    if (value) return value;
    if ((size += text.length) > TEXT_REMEMBERED) {
      known.clear();
      size = text.length;
    }
    known.set(text, (value = read(text)));
    return value;
  };
}
