// Draws what a commit changes in the tests and the spec.
//
// An edit has a `kind`, and the `cases` that it may break or weaken whatever the spec says.
import { casesNow, CONFTESTS, isListed, SHARED_SOURCE, skippableOf } from './project.js';

const casesIn = (project, file) => casesNow(project).filter((one) => one.file === file);
const casesOf = (project, test) => casesNow(project).filter((one) => one.test === test);

/** Edits a file on which the case depends. Under runner `each` the product knows no file but those of `sources`. */
export function editFileOf(one, { project, checkout, isEach }, luck) {
  const conftest = luck.oneOf(CONFTESTS.filter((file) => one.file.startsWith(file.replace('conftest.py', ''))));
  const below = casesNow(project).filter(({ file }) => file.startsWith(conftest.replace('conftest.py', '')));
  const ownFile = { kind: 'an edited test file', file: one.file, cases: casesIn(project, one.file) };
  const choices = isEach ? [] : [ownFile, ownFile, { kind: 'an edited conftest.py', file: conftest, cases: below }];
  if (isListed(one) && one.test.source)
    choices.push({ kind: "an edit in a test's sources", file: one.test.source, cases: casesOf(project, one.test) });
  if (isListed(one) && project.hasSharedSource)
    choices.push({
      kind: "an edit in the spec's sources",
      file: SHARED_SOURCE,
      cases: casesNow(project).filter(isListed),
    });
  const edit = luck.oneOf(choices);
  if (edit) checkout.edit(edit.file);
  return edit;
}

function addTest(test, { project, checkout }) {
  const kind = test.state === 'outside' ? 'an edited test that joins the spec' : 'a new test';
  test.state = 'listed';
  const cases = casesOf(project, test);
  for (const { file } of cases) checkout.edit(file);
  return { kind, file: test.id, cases, isNew: true };
}

/** A case may also come or go with no edit, as when a table of parameters is in the product. The links then hold. */
function toggleCase(one, { checkout, isEach }, luck) {
  one.exists = !one.exists;
  const isEdited = luck.chance(0.6);
  if (isEdited) checkout.edit(one.file);
  const mayBreak = one.exists && isEdited && !isEach;
  return {
    kind: one.exists ? 'a new case' : 'a case that is gone',
    file: one.name,
    cases: mayBreak ? [one] : [],
    isNew: true,
  };
}

/** Changes the project and its files. An edit mostly hits a test that can be skipped. */
export function drawEdits(build, luck) {
  const { project } = build;
  const edits = [];
  const optional = project.cases.filter(({ canComeAndGo, test }) => canComeAndGo && test?.state !== 'unwritten');
  if (optional.length > 0 && luck.chance(0.2)) edits.push(toggleCase(luck.oneOf(optional), build, luck));
  for (const test of project.tests) {
    if (test.state !== 'listed') {
      if (luck.chance(0.35)) edits.push(addTest(test, build));
    } else if (test.canLeave && luck.chance(0.03)) {
      test.state = 'outside';
      edits.push({ kind: 'a test that leaves the spec', file: test.id, cases: [] });
    }
  }
  if (project.spec.rules && luck.chance(0.2)) {
    project.hasRules = !project.hasRules;
    edits.push({ kind: 'edited rules', file: 'testplan.json', cases: [] });
  }
  if (luck.chance(0.35)) {
    const skipped = casesNow(project).filter(({ test }) => skippableOf(project).includes(test?.id));
    const target = luck.oneOf(skipped.length > 0 && luck.chance(0.6) ? skipped : casesNow(project));
    edits.push(editFileOf(target, build, luck) ?? []);
  }
  return edits.flat();
}
