import { count } from '../../report/phrases';
import type { BlindSpot, Change, CouplingDelta, Owner, Report } from '../../report/report';
import { placeOfCoupling } from '../links';
import { BALANCE_EXPLAINED, COST_EXPLAINED, balanceShift, describeScore, notableCouplings } from '../wording/couplings';
import { capitalise, shorten } from '../wording/sentence';
import { countCallers, describeCallers, describeFiles, symbolLabel } from '../wording/symbols';
import { nearestTests, type AffectedTest } from '../wording/tests';
import { fold, limited, limitedBullets, paragraphs, placeLink, table, type Page } from './blocks';
import { codeSpan, prose } from './escape';

/** Those that will notice come first. */
export function callersFold(changes: Change[], page: Page): string {
  const callers = describeCallers(changes);
  const files = new Set(callers.map(({ file }) => file));
  // The search for indirect callers stops at a depth, and passes over those that would be costly to confirm.
  const hasIndirect = callers.some(({ depth }) => depth > 1);
  return fold(
    `${hasIndirect ? 'At least ' : ''}${countCallers(callers)} outside the diff${hasIndirect ? ', direct or not' : ''}, in ${count(files.size, 'file')}`,
    limitedBullets(
      callers,
      page,
      (caller) => `${codeSpan(symbolLabel(caller))} in ${placeLink(caller, page)} ${prose(caller.use)}`,
    ),
  );
}

export function couplingsFold(report: Report, page: Page): string {
  const [couplings, { minBalance }] = [notableCouplings(report), report];
  if (couplings.length === 0) return '';
  const row = (coupling: CouplingDelta) => {
    const score = coupling.after ?? coupling.before;
    const mark = coupling.regression ? '<br>**too&nbsp;low**' : coupling.improvement ? '<br>better' : '';
    return [
      `${placeLink(placeOfCoupling(coupling), page, coupling.from)}<br>→ ${codeSpan(coupling.to)}`,
      balanceShift(coupling).replaceAll(' ', '&nbsp;') + mark,
      score ? describeScore(score) : '',
      coupling.cost.toFixed(1),
    ];
  };
  return fold(
    `Balance of ${count(couplings.length, 'changed dependency', 'changed dependencies')}`,
    paragraphs([
      `${BALANCE_EXPLAINED} A new or tighter one should score ${minBalance} or more. ${COST_EXPLAINED}`,
      limited(couplings, page, (shown) => table(['Dependency', 'Balance', 'Why', 'Cost:'], shown.map(row))),
    ]),
  );
}

export function testsFold(report: Report, page: Page): string {
  const { affectedTests, runAllTests, testCount } = report;
  if (testCount === 0) return '';
  if (runAllTests.length > 0)
    return fold(
      `Run all tests, because of ${count(runAllTests.length, 'file')}`,
      limitedBullets(runAllTests, page, (spot) => fileWithReason(spot, page)),
    );
  const line = ({ file, way }: AffectedTest) => placeLink({ file, line: 0 }, page) + (way && ` ${prose(way)}`);
  return fold(count(affectedTests.length, 'affected test file'), limitedBullets(nearestTests(report), page, line));
}

/** Owners stand in code, where GitHub notifies no one. */
export function ownersFold(owners: Owner[], page: Page): string {
  const line = ({ owner, files }: Owner) => `${codeSpan(owner)} owns ${prose(describeFiles(files, 3))}`;
  return fold(`${count(owners.length, 'owner')} of affected code to ask`, limitedBullets(owners, page, line));
}

export function blindSpotsFold(blindSpots: BlindSpot[], open: boolean, page: Page): string {
  return fold(
    `🔍 ${count(blindSpots.length, 'blind spot')}: what the analysis could not see`,
    limitedBullets(blindSpots, page, (spot) => fileWithReason(spot, page)),
    open,
  );
}

export function leftOutFold(leftOut: Report['leftOut'], page: Page): string {
  return fold(
    `${count(leftOut.length, 'changed file')} left out of the analysis`,
    limitedBullets(leftOut, page, (file) => fileWithReason(file, page)),
  );
}

export function warningsFold(warnings: string[], page: Page): string {
  const summary = warnings.length === 1 ? 'A remark on this run' : `${warnings.length} remarks on this run`;
  return fold(
    summary,
    limitedBullets(warnings, page, (warning) => prose(shorten(warning, 600))),
  );
}

function fileWithReason({ file, reason }: BlindSpot, page: Page): string {
  const sentence = shorten(reason, 600);
  return file === '.' ? prose(capitalise(sentence)) : `${placeLink({ file, line: 0 }, page)}: ${prose(sentence)}`;
}
