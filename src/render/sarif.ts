import type { Log, ReportingDescriptor, Result } from 'sarif';
import { code } from '../report/phrases';
import type { Finding, Report } from '../report/report';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { renderJson } from './json';
import { encodePath, type Place } from './links';
import { printable } from './terminal-text';

const RULE_NAMES = Object.keys(RULE_CATALOGUE) as RuleName[];

/**
 * Accepted findings are left out: GitHub code scanning disregards `suppressions`, and would raise an alert for each.
 * There are no fingerprints: `upload-sarif` computes the one that counts, and warns of any that differs.
 */
export function renderSarif({ findings, blindSpots, warnings }: Report): string {
  const toolExecutionNotifications = [
    ...blindSpots.map(({ file, reason }) => ({
      level: 'warning' as const,
      message: messageOf(`Blind spot: ${reason}`),
      locations: file === '.' ? [] : [locationOf({ file, line: 0 })],
    })),
    ...warnings.map((warning) => ({ level: 'note' as const, message: messageOf(warning) })),
  ];
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Counterweight', rules: RULE_NAMES.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results: findings.map(resultOf),
      },
    ],
  };
  return renderJson(log);
}

/** A pull request shows only the alerts on lines of its diff, so a result stands at the change that caused it. */
function resultOf(finding: Finding): Result {
  const { rule, severity, file, line, message, fix, causedBy } = finding;
  const { text } = messageOf(`${causedBy ? `At ${code(`${file}:${line}`)}: ` : ''}${message} Fix: ${fix}`);
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity,
    // Code scanning shows a related location only where the message links to it.
    message: { text: causedBy ? `${text} [See the use](1).` : text },
    locations: [locationOf(causedBy ?? finding)],
    ...(causedBy && { relatedLocations: [{ id: 1, ...locationOf(finding), message: { text: 'The use' } }] }),
  };
}

function describeRule(id: RuleName): ReportingDescriptor {
  const { title, description, severity } = RULE_CATALOGUE[id];
  const help = `${description} Each result names its fix. To keep the code as it is, write "// counterweight-accept: <reason>" on or above the line.`;
  return {
    id,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: { text: help },
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: severity },
    properties: { tags: ['maintainability'] },
  };
}

/** In SARIF's plain text, `[text](target)` is still a link. */
function messageOf(sentence: string): { text: string } {
  return { text: printable(sentence).replaceAll('](', ']\u200b(') };
}

function locationOf({ file, line }: Place) {
  const artifactLocation = { uri: encodePath(file), uriBaseId: '%SRCROOT%' };
  return { physicalLocation: { artifactLocation, region: { startLine: Math.max(line, 1) } } };
}
