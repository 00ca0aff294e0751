import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

/** Starts a built CLI's server, and connects the SDK's own client to it. */
export async function connect(cli, cwd) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [cli, 'mcp'], cwd, env: process.env }),
  );
  const call = (name, input = {}) => client.callTool({ name, arguments: input });
  const ask = async (name, input) => {
    const { isError, content, structuredContent } = await call(name, input);
    if (isError) throw new Error(content[0].text);
    return structuredContent;
  };
  return { client, call, ask };
}
