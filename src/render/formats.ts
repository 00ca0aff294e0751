import type { Report } from '../report/report';
import { renderJson } from './json';
import type { RenderOptions } from './options';

type Renderer = (report: Report, options: RenderOptions) => string | Promise<string>;

/** Each is loaded when asked for, so that a run pays for one format only. */
const RENDERERS = {
  text: async (report, options) => (await import('./text/report')).renderText(report, options),
  markdown: async (report, options) => (await import('./markdown/comment')).renderComment(report, options),
  json: (report) => renderJson(report),
  mermaid: renderMermaid,
  svg: async (report) => (await import('./mermaid/svg')).renderSvg(await renderMermaid(report)),
  sarif: async (report) => (await import('./sarif')).renderSarif(report),
  html: async (report, { repositoryUrl }) => {
    const { reportView } = await import('./html/report-view');
    return (await import('./html/document')).renderExplorer(reportView(report, repositoryUrl));
  },
  csv: async (report) => (await import('./csv')).changesCsv(report),
} satisfies Record<string, Renderer>;

export type Format = keyof typeof RENDERERS;

export const REPORT_FORMATS = Object.keys(RENDERERS) as Format[];

export async function renderReport(report: Report, format: Format, options: RenderOptions = {}): Promise<string> {
  const render: Renderer = RENDERERS[format];
  return render(report, options);
}

async function renderMermaid(report: Report): Promise<string> {
  const { drawImpact } = await import('./mermaid/impact-diagram');
  return (await import('./mermaid/flowchart')).writeFlowchart(drawImpact(report));
}
