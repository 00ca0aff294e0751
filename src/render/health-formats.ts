import type { Health } from '../report/health';
import { DIGEST_FORMATS, renderResult } from './digest/formats';
import type { HealthTable, RenderOptions } from './options';

export const HEALTH_FORMATS = [...DIGEST_FORMATS, 'mermaid', 'html', 'csv'] as const;

export type HealthFormat = (typeof HEALTH_FORMATS)[number];

/** `all` lifts the limits of text, Markdown and Mermaid. The other formats always hold everything, and CSV all of one `table`. */
export async function renderHealth(
  health: Health,
  format: HealthFormat,
  { all = false, table = 'problems', ...options }: RenderOptions & { all?: boolean; table?: HealthTable } = {},
): Promise<string> {
  if (format === 'csv') return (await import('./csv')).healthCsv(health, table);
  if (format === 'mermaid') {
    const { drawModules } = await import('./mermaid/module-diagram');
    return (await import('./mermaid/flowchart')).writeFlowchart(drawModules(health, all));
  }
  if (format === 'html') {
    const { healthView } = await import('./html/health-view');
    return (await import('./html/document')).renderExplorer(healthView(health, options.repositoryUrl));
  }
  const digest = async () => (await import('./digest/health')).healthDigest(health, all, options.repositoryUrl);
  return renderResult(health, digest, format, options);
}
