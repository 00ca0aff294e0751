import type { Report } from '../report/report';
import { renderJson } from './json';
import type { RenderOptions } from './options';

type Renderer = (report: Report, options: RenderOptions) => string | Promise<string>;

/** Each is loaded when asked for, so that a run pays for one format only. */
const RENDERERS = {
  json: (report) => renderJson(report),
} satisfies Record<string, Renderer>;

export type Format = keyof typeof RENDERERS;

export const REPORT_FORMATS = Object.keys(RENDERERS) as Format[];

export async function renderReport(report: Report, format: Format, options: RenderOptions = {}): Promise<string> {
  const render: Renderer = RENDERERS[format];
  return render(report, options);
}
