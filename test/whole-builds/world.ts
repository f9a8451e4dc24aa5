// Draws what each case gives when it runs. The spec is true in every world: within one configuration its links hold for
// whole tests. Only a test that is edited, new, or was blocked last time may depart from them.
//
// A world is a list of troubles, and a case without one passes. A trouble is `{ one, configuration, gives, why }`.
import { casesNow, isListed } from './project.js';
import { configurationsOf, reaches } from './test-command.js';

/** What a case that would fail can give instead. None of these fails the plain command. */
const DISGUISES = ['skipped', 'flaky', 'expectedFailure'];

export const FAULT = 'a fault';

export const fails = ({ gives }) => gives === 'fail' || gives === 'blocked';

export const givenBy = (world, one, configuration) =>
  world.findLast((trouble) => trouble.one === one && trouble.configuration === configuration)?.gives ?? 'pass';

/** The troubles that would have made the plain command red. Runner `each` runs no case outside the spec. */
export const plainFailures = ({ world, command, isEach }) =>
  world.filter(
    ({ one, configuration, gives }) =>
      fails({ gives }) &&
      givenBy(world, one, configuration) === gives &&
      reaches(command, configuration, one) &&
      (isListed(one) || !isEach),
  );

/** The ways in which a case can fail and leave its test looking as if it passed. */
function hidingPlaces({ project, command, edits, past, mayDepart }, configuration, id) {
  return casesNow(project)
    .filter(({ test }) => test?.id === id)
    .flatMap((one) => {
      if (!reaches(command, configuration, one)) return { one, gives: 'fail' };
      const isEdited = edits.some(({ cases, isNew }) => !isNew && cases.includes(one));
      return mayDepart && isEdited && past.ran.has(one) ? { one, gives: 'weakened' } : [];
    });
}

/**
 * A fault that shows only in a test which can be skipped. It is `isClean` if each other test that it breaks has a
 * hiding place. Those that have none get a disguise.
 */
function trap(build, configuration, luck) {
  const { project, command, skippable } = build;
  const places = new Map(project.tests.map(({ id }) => [id, hidingPlaces(build, configuration, id)]));
  const reached = casesNow(project).filter((one) => isListed(one) && reaches(command, configuration, one));
  const victimsIn = (ids) => reached.filter(({ test }) => ids.includes(test.id) && skippable.includes(test.id));
  const exposureOf = (ids) =>
    ids.filter((id) => !skippable.includes(id) && places.get(id).length === 0).length +
    (victimsIn(ids).length > 0 ? 0 : 3);
  const [{ ids }] = project.failureSets
    .map((ids) => ({ ids, rank: exposureOf(ids) + luck.fraction() }))
    .sort((a, b) => a.rank - b.rank);
  const victim = luck.oneOf(victimsIn(ids));
  const faults = ids.flatMap((id) => {
    if (id === victim?.test.id) return { one: victim, gives: 'fail' };
    if (places.get(id).length > 0) return luck.oneOf(places.get(id));
    if (skippable.includes(id)) return culpritOf(build, id, 'fail', luck);
    return culpritOf(build, id, luck.oneOf([...DISGUISES, ...DISGUISES, 'blocked']), luck);
  });
  return { faults, isClean: exposureOf(ids) === 0 };
}

function culpritOf({ project }, id, gives, luck) {
  const cases = casesNow(project).filter(({ test }) => test?.id === id);
  return cases.length > 0 ? { one: luck.oneOf(cases), gives } : [];
}

function anyFault(build, luck) {
  const gives = () => luck.oneOf(['fail', 'fail', 'fail', 'blocked', 'blocked', ...DISGUISES]);
  const troubles = luck.oneOf(build.project.failureSets).flatMap((id) => culpritOf(build, id, gives(), luck));
  for (const one of casesNow(build.project)) if (!one.test && luck.chance(0.15)) troubles.push({ one, gives: 'fail' });
  return troubles;
}

/** A case that fails under every configuration, whatever the product does. */
export const onItsOwn = ({ command }, one, gives, why) =>
  configurationsOf(command).map((configuration) => ({ one, configuration, gives, why }));

function departures(build, luck) {
  const { project, edits, past, skippable } = build;
  const lasting = past.lasting.filter(({ one }) => casesNow(project).includes(one) && luck.chance(0.6));
  if (lasting.length > 0) return lasting.flatMap(({ one, gives, why }) => onItsOwn(build, one, gives, why));
  const edit = luck.oneOf(edits.filter(({ cases }) => cases.length > 0));
  if (!edit || luck.chance(0.4)) return [];
  const skipped = edit.cases.filter(({ test }) => skippable.includes(test?.id));
  const one = luck.oneOf(skipped.length > 0 ? skipped : edit.cases);
  const troubles = onItsOwn(build, one, luck.chance(0.2) ? 'blocked' : 'fail', edit.kind);
  return troubles.map((trouble) => ({ ...trouble, isByEdit: !edit.isNew }));
}

export function drawWorld(build, luck) {
  const { project, command, past, mayDepart } = build;
  const own = mayDepart ? departures(build, luck) : [];
  // A second failure would mostly make the build red, and so cover up a mistake about the first.
  if (own.length > 0 && luck.chance(0.85)) return own;
  const configurations = configurationsOf(command);
  const configuration = configurations.includes('new') && luck.chance(0.75) ? 'new' : 'old';
  const laid = trap(build, configuration, luck);
  // A first build has no history, and so can skip next to nothing.
  if (luck.chance(past.builds === 0 ? 0.65 : laid.isClean ? 0.2 : 0.4)) return own;
  const faults = luck.chance(laid.isClean ? 0.95 : 0.55) ? laid.faults : anyFault(build, luck);
  const harmless = casesNow(project)
    .filter(() => !laid.isClean && luck.chance(0.04))
    .map((one) => ({ one, gives: luck.oneOf(DISGUISES) }));
  const where = luck.chance(0.2) ? configurations : [configuration];
  const ofProduct = where.flatMap((configuration) =>
    [...harmless, ...faults].map((trouble) => ({ ...trouble, configuration, why: FAULT })),
  );
  return [...ofProduct, ...own];
}
