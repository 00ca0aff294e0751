/** Clocks the stages of a run from the start of the process. A stage that recurs is added up. */
export function startTiming(): { enter(stage: string): void; summarise(): string } {
  const times = new Map<string, number>();
  let current = 'start-up';
  let since = 0;
  const enter = (stage: string) => {
    const now = process.uptime() * 1000;
    times.set(current, (times.get(current) ?? 0) + now - since);
    [current, since] = [stage, now];
  };
  const summarise = () => {
    enter(current);
    const rows: [string, number, string][] = [...times].map(([stage, time]) => [stage, time, 'ms']);
    rows.push(['total', since, 'ms'], ['peak memory', process.resourceUsage().maxRSS / 1024, 'MB']);
    const width = Math.max(...rows.map(([name]) => name.length));
    return rows
      .map(([name, value, unit]) => `${name.padEnd(width)} ${value.toFixed(0).padStart(6)} ${unit}\n`)
      .join('');
  };
  return { enter, summarise };
}
