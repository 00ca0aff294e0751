/** The lines under `@ts-ignore` or `@ts-expect-error`. */
export function uncheckedLines(text: string): Set<number> {
  const lines = text.includes('@ts-') ? text.split('\n') : [];
  return new Set(lines.flatMap((line, index) => (/@ts-(?:ignore|expect-error)/.test(line) ? index + 2 : [])));
}
