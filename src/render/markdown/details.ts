import { count } from '../../report/phrases';
import type { BlindSpot, Caller, CouplingDelta, Owner, Report } from '../../report/report';
import { placeOfCoupling } from '../links';
import { BALANCE_EXPLAINED, balanceShift, describeScore } from '../wording/couplings';
import { shorten } from '../wording/sentence';
import { describeCaller, describeFiles, symbolLabel, trail } from '../wording/symbols';
import { fold, limited, limitedBullets, paragraphs, placeLink, table, type Page } from './blocks';
import { codeSpan, prose } from './escape';

export function callersFold(callers: Caller[], page: Page): string {
  const files = new Set(callers.map(({ file }) => file));
  return fold(
    `${count(callers.length, 'caller')} outside the diff, in ${count(files.size, 'file')}`,
    limitedBullets(
      callers,
      page,
      (caller) =>
        `${codeSpan(symbolLabel(caller.symbol))} in ${placeLink(caller, page)} ${prose(describeCaller(caller))}`,
    ),
  );
}

export function couplingsFold({ couplings, minBalance }: Report, page: Page): string {
  if (couplings.length === 0) return '';
  const row = (coupling: CouplingDelta) => {
    const score = coupling.after ?? coupling.before;
    const mark = coupling.regression ? '<br>**too&nbsp;low**' : coupling.improvement ? '<br>better' : '';
    return [
      `${placeLink(placeOfCoupling(coupling), page, coupling.from)}<br>→ ${codeSpan(coupling.to)}`,
      balanceShift(coupling).replaceAll(' ', '&nbsp;') + mark,
      score ? describeScore(score) : '',
    ];
  };
  return fold(
    `Balance of ${count(couplings.length, 'changed dependency', 'changed dependencies')}`,
    paragraphs([
      `${BALANCE_EXPLAINED} A new or tighter one should score ${minBalance} or more.`,
      limited(couplings, page, (shown) => table(['Dependency', 'Balance', 'Why'], shown.map(row))),
    ]),
  );
}

export function testsFold({ affectedTests, testPaths, runAllTests, testCount }: Report, page: Page): string {
  if (testCount === 0) return '';
  if (runAllTests.length > 0)
    return fold(
      `Run all tests: the effect of ${count(runAllTests.length, 'changed file')} cannot be traced`,
      limitedBullets(runAllTests, page, (spot) => fileWithReason(spot, page)),
    );
  const paths = new Map(testPaths.map(({ file, path }) => [file, path.filter((step) => step !== file)]));
  const nearestFirst = affectedTests.toSorted((a, b) => (paths.get(a)?.length ?? 0) - (paths.get(b)?.length ?? 0));
  const line = (file: string) => {
    const path = paths.get(file) ?? [];
    return placeLink({ file, line: 0 }, page) + (path.length > 0 ? ` reaches ${prose(trail(path))}` : '');
  };
  return fold(count(affectedTests.length, 'affected test file'), limitedBullets(nearestFirst, page, line));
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

export function warningsFold(warnings: string[], page: Page): string {
  const summary = warnings.length === 1 ? 'A remark on this run' : `${warnings.length} remarks on this run`;
  return fold(
    summary,
    limitedBullets(warnings, page, (warning) => prose(shorten(warning, 600))),
  );
}

function fileWithReason({ file, reason }: BlindSpot, page: Page): string {
  const sentence = prose(shorten(reason, 600));
  return file === '.' ? sentence : `${placeLink({ file, line: 0 }, page)}: ${sentence}`;
}
