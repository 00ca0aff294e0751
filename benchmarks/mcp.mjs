// How much of its first call's work the MCP server reuses. It edits a copy of the checkout.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { scratchClone } from './checkout.mjs';
import { runBenchmark } from './command-line.mjs';
import { BUILT_CLI } from './counterweight.mjs';

const TARGET_SHARE = 1 / 5;

await runBenchmark(
  { usage: 'node benchmarks/mcp.mjs CHECKOUT FILE#SYMBOL OTHER [--runs N]', operands: [3], flags: { runs: 3 } },
  async ([checkout, target, other], { runs }) => {
    const copy = scratchClone(checkout);
    const rounds = [];
    for (let run = 0; run < runs; run++) rounds.push(await timeCalls(copy, target, other));
    const median = (call) => rounds.map((round) => round[call]).sort((a, b) => a - b)[runs >> 1];
    for (const call of Object.keys(rounds[0]))
      console.log(`${call}: ${Math.round(median(call))} ms, ${Math.round((100 * median(call)) / median('first'))}%`);
    return median('again') <= TARGET_SHARE * median('first');
  },
);

async function timeCalls(cwd, target, other) {
  const client = new Client({ name: 'benchmark', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BUILT_CLI, 'mcp'], cwd, env: process.env }),
  );
  const time = async (each) => {
    const start = performance.now();
    const { isError, content } = await client.callTool({ name: 'impact', arguments: { targets: [each] } });
    if (isError) throw new Error(content[0].text);
    return performance.now() - start;
  };
  try {
    const times = { first: await time(target), again: await time(target), 'another target': await time(other) };
    appendFileSync(join(cwd, target.split('#')[0]), '\n');
    return { ...times, 'after an edit': await time(target) };
  } finally {
    await client.close();
  }
}
