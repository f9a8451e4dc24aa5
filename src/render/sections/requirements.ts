import type { RequirementStatus } from '../../plan/plan.js';
import { leftOut, type View, type Section, wholePlan } from './section.js';
import { numeral, titleText } from '../../text/wording.js';

const MOST_PLATFORMS = 8;

const platformsOf = ({ index }: View): readonly (string | undefined)[] =>
  index.summary.spec.platforms.length > 0 ? index.summary.spec.platforms.slice(0, MOST_PLATFORMS) : [undefined];

/** How many requirements this build's results show to be satisfied or violated on each platform. */
export function requirementTotals(view: View): Section[] {
  const { index, style } = view;
  const { plan, spec } = index.summary;
  if (plan.requirements.length === 0) return [];
  const totals = new Map(platformsOf(view).map((platform) => [platform, { satisfied: 0, violated: 0, tested: 0 }]));
  for (const entry of plan.requirements) {
    const total = totals.get(entry.platform);
    if (!total) continue;
    total[entry.status]++;
    if (entry.status === 'satisfied' && index.basisOf(entry) === 'tested') total.tested++;
  }
  const items = [...totals].map(([platform, { satisfied, violated, tested }]) => {
    const basis = ` (${numeral(tested)} tested, ${numeral(satisfied - tested)} inferred)`;
    const figures = Object.entries({ violated, satisfied, unknown: spec.requirements.length - satisfied - violated })
      .filter(([, amount]) => amount > 0)
      .map(([status, amount]) => `${numeral(amount)} ${status}${status === 'satisfied' ? basis : ''}`);
    return { text: `${platform === undefined ? '' : `On ${style.term(platform)}: `}${figures.join(', ')}` };
  });
  const omitted = leftOut(spec.platforms.length, MOST_PLATFORMS, 'platforms', wholePlan(view));
  return [{ title: 'Requirements', tone: 'plain', items, leftOut: omitted }];
}

/** One row for each requirement of which anything is known, the violated ones first. */
export function requirementTable(view: View): Section[] {
  const { index, style, room } = view;
  const { plan, spec } = index.summary;
  if (plan.requirements.length === 0 || room.reference === 0) return [];
  const statuses = new Map<string, Map<string | undefined, RequirementStatus>>();
  for (const wanted of ['violated', 'satisfied']) {
    for (const { id, status } of plan.requirements) {
      if (statuses.size >= room.reference) break;
      if (status === wanted) statuses.set(id, new Map());
    }
  }
  for (const entry of plan.requirements) statuses.get(entry.id)?.set(entry.platform, entry);
  const titles = new Map(spec.requirements.filter(({ id }) => statuses.has(id)).map(({ id, title }) => [id, title]));
  const platforms = platformsOf(view);
  const cell = (entry: RequirementStatus | undefined): string =>
    entry
      ? `${style.marks[entry.status === 'satisfied' ? 'pass' : 'fail']} ${entry.status} (${index.basisOf(entry)})`
      : 'unknown';
  const rows = [...statuses].map(([id, status]) => [
    style.term(id) + (titles.get(id) ? `: ${titleText(titles.get(id)!, style)}` : ''),
    ...platforms.map((platform) => cell(status.get(platform))),
  ]);
  const columns = platforms.map((platform) => ({ title: platform === undefined ? 'Status' : style.term(platform) }));
  const what = `requirements${rows.length < room.reference ? ', of which the results say nothing' : ''}`;
  return [
    {
      title: spec.platforms.length > 0 ? 'Each requirement by platform' : 'Each requirement',
      tone: 'plain',
      folded: true,
      table: { columns: [{ title: 'Requirement' }, ...columns], rows },
      leftOut: leftOut(
        spec.requirements.length,
        rows.length,
        what,
        rows.length < room.reference ? '' : wholePlan(view),
      ),
    },
  ];
}
