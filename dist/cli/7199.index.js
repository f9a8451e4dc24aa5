export const id = 7199;
export const ids = [7199];
export const modules = {

/***/ 7199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initCommand: () => (/* binding */ initCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/logic/encode.ts + 1 modules
var encode = __webpack_require__(5768);
// EXTERNAL MODULE: ./src/plan/costs.ts
var costs = __webpack_require__(9249);
// EXTERNAL MODULE: ./src/plan/planner.ts + 3 modules
var planner = __webpack_require__(724);
;// CONCATENATED MODULE: ./src/analysis/savings.ts



/** The plan that the spec alone allows, if every test comes out one way. */
function planIfAll(encoding, expectation) {
    const { spec } = encoding;
    const tests = (0,costs/* costsOf */.AR)(spec, () => undefined).map(({ seconds }, test) => ({
        seconds,
        expectation,
        mustRun: spec.tests[test].alwaysRun ? 'alwaysRun' : undefined,
    }));
    return (0,planner/* makePlan */.Cs)(encoding, { tests, objective: 'time', defer: true });
}
/** How much a green build could skip. */
async function savingsIfAllPass(spec) {
    const { deferred, seconds } = (await planIfAll((0,encode/* encode */.l)(spec), 'pass')).plan;
    return {
        tests: spec.tests.length,
        skippable: deferred.length,
        seconds: (0,planner/* roundSeconds */.UR)(seconds.run + seconds.deferred),
        saved: seconds.deferred,
    };
}

// EXTERNAL MODULE: ./src/files/find-reports.ts
var find_reports = __webpack_require__(5838);
// EXTERNAL MODULE: ./src/files/load-report.ts
var load_report = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/files/write-whole.ts
var write_whole = __webpack_require__(9174);
// EXTERNAL MODULE: ./src/spec/hierarchy.ts
var hierarchy = __webpack_require__(4379);
// EXTERNAL MODULE: ./src/render/text/wording.ts
var wording = __webpack_require__(4302);
;// CONCATENATED MODULE: ./src/import/claims.ts


const OF_A_KIND = 2;
/** The first and the last, since a source's sections may differ. */
const sample = (items, most = OF_A_KIND) => items.length > 1 && most > 1 ? [items[0], items.at(-1)] : items.slice(0, 1);
/** A few of a spec's implications in plain words, so that a person who knows the product sees a reversed link at once. */
function claimsOf(spec) {
    const { quote } = wording/* TERMINAL */.ff;
    const { requirements, tests } = spec;
    const all = (ids, word) => (0,wording/* list */.p_)(ids, 3, quote, word);
    const titles = new Map(requirements.map(({ id, title }) => [id, title]));
    const needs = (id, parts, any = false) => {
        const sentence = any
            ? `if ${quote(id)} holds, so does ${all(parts, 'or')}`
            : `if ${quote(id)} holds, so does ${quote(parts[0])}`;
        const [from, to] = [titles.get(id), titles.get(parts[0])].map((title) => title && (title.length > 50 ? `${title.slice(0, 49)}…` : title));
        return from && to && !any ? `${sentence} ("${from}" needs "${to}")` : sentence;
    };
    const on = ({ platform }) => (platform === undefined ? '' : ` on ${quote(platform)}`);
    const hold = (ids) => `${all(ids)} ${ids.length > 1 ? 'hold' : 'holds'}`;
    const partial = tests.filter((test) => test.partiallyVerifies.length > 0 && test.requires.length === 0);
    const higher = tests.flatMap((test, at) => test.check !== undefined && test.check === tests[at - 1]?.check ? [at] : []);
    return [
        ...sample(requirements.filter(({ requires }) => requires.length > 0)).map(({ id, requires }) => needs(id, requires)),
        ...sample([...(0,hierarchy/* hierarchyOf */.X)(spec)], 1).map(([at, { any, to }]) => needs(requirements[at].id, to, any)),
        ...sample(tests.filter(({ verifies }) => verifies.length > 0), 1).map((test) => `if the test ${quote(test.id)} passes, ${hold(test.verifies)}${on(test)}`),
        ...sample(partial, 1).map((test) => `if ${hold(test.verifies.concat(test.partiallyVerifies))}${on(test)}, the test ${quote(test.id)} passes`),
        ...sample(tests.filter(({ requires }) => requires.length > 0), 1).map(({ id, requires: [first] }) => `if the test ${quote(id)} passes, ${titles.has(first) ? hold([first]) : `so does ${quote(first)}`}`),
        ...sample(higher, 1).map((at) => `if the test ${quote(tests[at].id)} passes, so does ${quote(tests[at - 1].id)}`),
    ];
}

// EXTERNAL MODULE: ./src/input/limits.ts
var limits = __webpack_require__(7926);
// EXTERNAL MODULE: ./src/input/nearest.ts
var nearest = __webpack_require__(4086);
// EXTERNAL MODULE: ./src/input/problem.ts
var problem = __webpack_require__(1747);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
;// CONCATENATED MODULE: ./src/import/draft.ts
const linksOf = ({ verifies = [], partiallyVerifies = [], requires = [] }) => verifies.concat(partiallyVerifies, requires);

// EXTERNAL MODULE: ./src/import/platforms.ts
var import_platforms = __webpack_require__(4409);
;// CONCATENATED MODULE: ./src/import/combine.ts







/** Eclipse S-CORE names a test `testcase__CLASS__NAME_HASH`, with only the last part of the class. */
const SCORE_TEST = /^testcase__(.+?)__(.+)_[a-z]{5}$/;
/** Makes one draft of what the tables and the reports say. */
function combine(sources, options, warnings) {
    const ofTests = [];
    const tests = testsOf(sources, ofTests);
    const requirements = requirementsOf(sources, tests, warnings);
    warnings.push(...ofTests);
    if (tests.length > limits/* MAX_TESTS */.R1) {
        const message = `That makes ${(0,wording/* count */.U9)(tests.length, 'test')}, and a spec holds at most ${(0,wording/* count */.U9)(limits/* MAX_TESTS */.R1, 'test')}. Use --by class or --by file, or write several specs.`;
        throw new problem/* InputError */.d({ message });
    }
    const namesRequirement = (test) => linksOf(test).some((id) => requirements.has(id));
    const declared = new Set(sources.requirements);
    for (const test of tests) {
        const clash = requirements.get(test.id);
        if (clash) {
            const { file, line } = clash.origin;
            const remedy = declared.has(clash)
                ? 'Rename one, or pick the rows of each table with --where.'
                : 'Rename one, or put a test that another depends on under "requires".';
            const message = `${(0,errors/* show */.WU)(test.id)} is the id of a test and of a requirement (${line === undefined ? file : `${file}, line ${line}`}). ${remedy}`;
            throw new problem/* InputError */.d({ ...test.origin, message });
        }
        if (options.platform !== undefined && test.platforms.length === 0 && namesRequirement(test))
            test.platforms = [{ id: options.platform }];
    }
    const platforms = (0,import_platforms/* orderPlatforms */.JG)(tests, options.platforms, warnings).map((id) => ({
        id,
        match: sources.reported.platforms.flatMap((found) => found.id.toLowerCase() === id.toLowerCase() ? found.match : []),
    }));
    const adrift = platforms.length > 0 && tests.find((test) => test.platforms.length === 0 && namesRequirement(test));
    if (adrift) {
        const message = `The test ${(0,errors/* show */.WU)(adrift.id)} names a requirement but has no platform. Fill it in, or give one for all such tests with --platform.`;
        throw new problem/* InputError */.d({ ...adrift.origin, message });
    }
    return { platforms, requirements: [...requirements.values()], tests };
}
/** A test passes whenever all its requirements hold. To drop one of them would claim more, so an unknown one is added. */
function requirementsOf(sources, tests, warnings) {
    const all = new Map(sources.requirements?.map((requirement) => [requirement.id, requirement]));
    const added = [];
    const add = (id, origin) => {
        if (!all.has(id))
            all.set(id, added[added.push({ id, origin }) - 1]);
    };
    for (const { verifies = [], partiallyVerifies = [], origin } of tests) {
        for (const id of verifies.concat(partiallyVerifies))
            add(id, origin);
    }
    for (const [id, file] of sources.reported.requirements)
        add(id, { file });
    if (sources.requirements && added.length > 0) {
        const [{ id, origin }] = added;
        const [near] = (0,nearest/* nearest */.p)(id, sources.requirements.map((requirement) => requirement.id));
        const remedy = near === undefined
            ? 'Check their spelling.'
            : `Check their spelling: the nearest to ${(0,errors/* show */.WU)(id)} is ${(0,errors/* show */.WU)(near)}.`;
        const message = `Tests name requirements that the table lacks, which were added: ${(0,errors/* showAll */.Ps)(added.map((each) => each.id))}. ${remedy}`;
        warnings.push({ ...origin, message });
    }
    return all;
}
/** A row whose id stands for a test of the reports takes that test's place, and its links if the row has none. */
function testsOf({ tests, listings, reported }, warnings) {
    if (tests.length + listings.length === 0)
        return reported.tests;
    const byId = new Map();
    for (const test of reported.tests) {
        for (const id of test.aliases ?? [])
            byId.set(id, test);
    }
    for (const test of reported.tests)
        byId.set(test.id, test);
    const twinOf = (id) => byId.get(id) ?? byId.get(SCORE_TEST.exec(id)?.slice(1).join('\n') ?? '');
    for (const [name, test] of reported.shortNames)
        byId.set(name, test);
    const rest = new Set(reported.tests);
    const successors = new Map();
    const unreported = [];
    const overruled = [];
    const withoutTwin = (test) => {
        const [, classname, name] = SCORE_TEST.exec(test.id) ?? [];
        unreported.push(test.id);
        return name === undefined
            ? test
            : {
                ...test,
                match: [
                    { classname, name },
                    { classname: `*.${classname}`, name },
                ],
            };
    };
    const merged = new Map(tests.map((row) => {
        const twin = twinOf(row.id);
        if (!twin)
            return [row.id, withoutTwin(row)];
        rest.delete(twin);
        const { verifies, partiallyVerifies, requires } = linksOf(row).length > 0 ? row : twin;
        const own = new Set(linksOf(row));
        if (own.size > 0 && linksOf(twin).some((id) => !own.has(id)))
            overruled.push(row.id);
        const match = twin.aliases?.includes(row.id) ? [] : twin.pattern;
        const measuredOn = (name) => twin.platforms.find(({ id }) => id.toLowerCase() === name.toLowerCase())?.measured;
        const platforms = row.platforms.length > 0 ? row.platforms.map((on) => ({ ...on, measured: measuredOn(on.id) })) : twin.platforms;
        successors.set(twin, {
            ...row,
            verifies,
            partiallyVerifies,
            requires,
            match,
            platforms,
            measured: twin.measured,
        });
        return [row.id, successors.get(twin)];
    }));
    const listed = new Set();
    for (const { test: id, requirement, field, origin, isLeftOut } of listings) {
        const twin = twinOf(id);
        if (!merged.has(id) && !twin && !isLeftOut)
            merged.set(id, withoutTwin({ id, platforms: [], origin }));
        const test = merged.get(id) ?? successors.get(twin) ?? twin;
        if (!test)
            continue;
        (test[field] ??= []).push(requirement);
        listed.add(test);
    }
    for (const test of listed) {
        const whole = new Set(test.verifies);
        test.verifies = [...whole];
        test.partiallyVerifies = [...new Set(test.partiallyVerifies)].filter((id) => !whole.has(id));
    }
    if (unreported.length > 0 && reported.tests.length > 0) {
        const message = `These tests of the table fit no single test of the reports: ${(0,errors/* showAll */.Ps)(unreported)}. Give each a "match" in the spec.`;
        warnings.push({ message });
    }
    if (overruled.length > 0) {
        const message = `The reports link these tests to requirements that the table does not, and the table's links were kept: ${(0,errors/* showAll */.Ps)(overruled)}.`;
        warnings.push({ message });
    }
    return [...merged.values()].concat([...rest]);
}

// EXTERNAL MODULE: ./src/junit/match.ts
var match = __webpack_require__(1197);
// EXTERNAL MODULE: ./src/import/report-links.ts
var report_links = __webpack_require__(535);
;// CONCATENATED MODULE: ./src/import/from-reports.ts





const LINE_BREAK = /[\r\n\u2028\u2029]/;
/** One test for each case, class or file. `taken` holds ids that tests must keep clear of. */
function testsFromReports(reports, options, taken, warnings) {
    const platforms = (0,import_platforms/* platformsOfReports */.B_)(reports, options);
    const platformOf = (0,match/* createPlatformMatcher */.OG)({
        platformMatches: platforms.map(({ id, match }) => ({ platform: id, match })),
    });
    const linksIn = (0,report_links/* linkReader */.qP)(reports, options, warnings);
    const copies = reports.flatMap(({ path, cases }) => cases.map((each) => copyOf(each, path, platformOf(each, path), linksIn(each.properties ?? []))));
    warnOfPlatforms(copies, platforms, warnings);
    const requirements = new Map();
    for (const { full, partial, report } of copies) {
        for (const id of full.concat(partial))
            if (!requirements.has(id))
                requirements.set(id, report);
    }
    const groups = groupsOf(withoutSilentCopies(copies), options.by, warnings).flatMap(byCheck);
    const ids = idsOf(groups, new Set([...taken, ...requirements.keys()]));
    const weakened = [];
    const absolute = [];
    const tests = groups.map((group, index) => {
        const id = ids[index];
        const match = group.aliases.includes(id) ? [] : group.match;
        const broad = match.length > 0 && (group.broad || match.some((each) => Object.values(each).join().includes('*')));
        const linked = group.copies.filter(isLinked).length;
        const whole = linked === group.copies.length && !broad;
        if (linked > 0 && !whole)
            weakened.push(id);
        if (match.some(({ file }) => /^(?:[a-z]:)?[\\/]/i.test(file ?? '')))
            absolute.push(id);
        const origin = { file: group.copies[0].report };
        const on = onPlatforms(group.copies).map((some) => ({ id: some[0].platform, measured: timeOf(some) }));
        const { aliases, match: pattern } = group;
        return {
            id,
            ...from_reports_linksOf(group.copies, whole),
            platforms: on,
            match,
            pattern,
            aliases,
            measured: timeOf(group.copies),
            origin,
        };
    });
    const shortNames = new Map();
    const shared = new Set();
    groups.forEach(({ copies: [{ classname, name }], match }, index) => {
        const key = `${classname.slice(classname.lastIndexOf('.') + 1)}\n${name}`;
        if (shortNames.has(key))
            shared.add(key);
        if (match[0].name !== undefined)
            shortNames.set(key, tests[index]);
    });
    for (const key of shared)
        shortNames.delete(key);
    if (weakened.length > 0) {
        const message = `These tests stand for cases that name no requirement, or have a "*" in their match that may fit such cases, so they cannot be inferred to pass: ${(0,errors/* showAll */.Ps)(weakened)}. What their cases fully verify is written as "requires", and partial links are left out. Link every case, or use --by case.`;
        warnings.push({ message });
    }
    if (absolute.length > 0) {
        const message = `These tests match an absolute path, which may differ on another machine: ${(0,errors/* showAll */.Ps)(absolute)}. Have the runner write relative paths, or put "*" for the start of each.`;
        warnings.push({ message });
    }
    return { tests, requirements, platforms, shortNames };
}
function warnOfPlatforms(copies, platforms, warnings) {
    if (platforms.length > 0) {
        const adrift = copies.filter(({ platform }) => platform === undefined);
        if (adrift.length === 0)
            return;
        const message = `The platform of ${(0,wording/* count */.U9)(adrift.length, 'case')} is not known, such as ${(0,errors/* showAll */.Ps)([adrift[0].name])} in the suite ${(0,errors/* showAll */.Ps)([adrift[0].suite])}. Say which cases ran on each platform with --platform-match.`;
        warnings.push({ file: adrift[0].report, message });
        return;
    }
    const twins = split(copies, caseKey).find((same) => same.some(({ suite }) => suite !== same[0].suite));
    if (!twins)
        return;
    const message = `The case ${(0,errors/* showAll */.Ps)([twins[0].name])} is in the suites ${(0,errors/* showAll */.Ps)([...new Set(twins.map(({ suite }) => suite))])}, and became one test. If these suites are boards or other platforms, list them with --platforms, lowest level first.`;
    warnings.push({ file: twins[0].report, message });
}
function onPlatforms(copies) {
    return split(copies.filter(({ platform }) => platform !== undefined), ({ platform }) => platform);
}
/** A test on several platforms is one check only if it has the same cases, with the same proof, on each. */
function byCheck(group) {
    const parts = onPlatforms(group.copies);
    if (parts.length < 2)
        return [group];
    const contentOf = (copies) => [...new Set(copies.map((copy) => `${nameKey(copy)}\0${copy.full.toSorted()}`))].sort().join('\0');
    if (new Set(parts.map(contentOf)).size === 1)
        return [group];
    return parts.map((copies) => ({ ...group, copies, label: `${group.label} (${copies[0].platform})`, aliases: [] }));
}
function copyOf(found, report, platform, links) {
    const { classname, name, file, suite, outcome, seconds, properties = [] } = found;
    return {
        classname: classname.normalize('NFC'),
        name: name.normalize('NFC'),
        file: file.normalize('NFC'),
        outcome,
        seconds,
        suite,
        report,
        platform,
        hasTags: properties.some((property) => property.name === report_links/* TAG */.Dk),
        full: links.verifies,
        partial: links.partiallyVerifies,
    };
}
const isLinked = ({ full, partial }) => full.length + partial.length > 0;
const nameKey = ({ classname, name }) => `${classname}\0${name}`;
const fileKey = ({ file }) => file.replaceAll('\\', '/').replace(/^\.\//, '');
const caseKey = (copy) => `${nameKey(copy)}\0${fileKey(copy)}`;
/**
 * A case that did not run has recorded no properties, so its copy that did run speaks for it. Robot Framework's xunit
 * report has no tags, so the copy in its output.xml does.
 */
function withoutSilentCopies(all) {
    const placeKey = (copy) => `${nameKey(copy)}\0${copy.platform}`;
    const tagged = new Set(all.filter(({ hasTags }) => hasTags).map(placeKey));
    const copies = all.filter((copy) => copy.hasTags || isLinked(copy) || !tagged.has(placeKey(copy)));
    const ran = new Set(copies.filter(({ outcome }) => outcome !== 'skipped').map(caseKey));
    return copies.filter((copy) => copy.outcome !== 'skipped' || isLinked(copy) || !ran.has(caseKey(copy)));
}
function split(copies, keyOf) {
    const groups = new Map();
    for (const copy of copies) {
        const key = keyOf(copy);
        if (!groups.get(key)?.push(copy))
            groups.set(key, [copy]);
    }
    return [...groups.values()];
}
/** A case without a file goes with its class, and one without a class stands alone. */
function groupsOf(copies, by, warnings) {
    const levelOf = ({ file, classname }) => by === 'file' && file ? 'file' : by !== 'case' && classname ? 'class' : 'case';
    const at = (level) => copies.filter((copy) => levelOf(copy) === level);
    const [ofFiles, ofClasses, alone] = [at('file'), at('class'), at('case')];
    if (by === 'file' && ofClasses.length > 0) {
        warnings.push({ message: `No file is given for ${(0,wording/* count */.U9)(ofClasses.length, 'case')}, so the class is used.` });
    }
    if (by !== 'case' && alone.length > 0) {
        warnings.push({ message: `No class is given for ${(0,wording/* count */.U9)(alone.length, 'case')}, so each is a test of its own.` });
    }
    const classesInFiles = new Set(ofFiles.map(({ classname }) => classname));
    const files = split(ofFiles, fileKey).map((group) => ({
        copies: group,
        label: fileKey(group[0]),
        match: inFiles(group, {}),
        aliases: [],
    }));
    const classes = split(ofClasses, ({ classname }) => classname).map((group) => {
        const { classname } = group[0];
        return {
            copies: group,
            label: classname,
            match: [{ classname }],
            aliases: [],
            broad: classesInFiles.has(classname),
        };
    });
    return files.concat(classes, caseGroups(alone, copies));
}
function inFiles(copies, match) {
    return [...new Set(copies.map(({ file }) => file))].map((file) => ({ ...match, file }));
}
/** The ids that stand for a case by default, best first. The bare name stops doing so once it has a namesake. */
function defaultIds({ classname, name }) {
    if (classname === '')
        return [name];
    const qualified = [`${classname}.${name}`, `${classname}::${name}`];
    if (/[\s/\\]|::|\.[cm]?[jt]sx?$/.test(classname) || /\s/.test(name))
        qualified.reverse();
    return classname === name ? [name, ...qualified] : [...qualified, name];
}
function caseGroups(alone, all) {
    const fits = new Map();
    for (const copy of all)
        for (const id of defaultIds(copy))
            fits.set(id, (fits.get(id) ?? 0) + 1);
    return split(alone, nameKey).flatMap((namesakes) => {
        const { classname, name } = namesakes[0];
        const ids = defaultIds(namesakes[0]);
        const files = namesakes.length > 1 && namesakes.every(({ file }) => file) ? split(namesakes, fileKey) : [];
        if (files.length > 1) {
            return files.map((copies) => {
                const label = `${fileKey(copies[0])}::${ids[0]}`;
                return { copies, label, match: inFiles(copies, { classname, name }), aliases: [] };
            });
        }
        const aliases = ids.filter((id) => fits.get(id) === namesakes.length && isPlainId(id));
        const broad = classname === '' && (fits.get(name) ?? 0) > namesakes.length && all.length > alone.length;
        return [{ copies: namesakes, label: ids[0], match: [{ classname, name }], aliases, broad }];
    });
}
const isPlainId = (id) => id !== '' && id === id.trim() && !LINE_BREAK.test(id);
function idsOf(groups, taken) {
    // Ids that need no `match` are given out first, so that no made-up id takes one away.
    const natural = groups.map(({ aliases }) => aliases.find((id) => !taken.has(id)));
    for (const id of natural)
        if (id !== undefined)
            taken.add(id);
    const repeats = new Map();
    return groups.map(({ label }, index) => {
        const found = natural[index];
        if (found !== undefined)
            return found;
        const stem = label.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'unnamed';
        let id = stem;
        while (taken.has(id)) {
            repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
            id = `${stem} (${repeats.get(stem)})`;
        }
        taken.add(id);
        return id;
    });
}
/**
 * A test passes when all its cases do. So its pass shows whatever any of them fully verifies, but the requirements
 * promise its pass only if they promise that of every case: if it is `whole`.
 */
function from_reports_linksOf(copies, whole) {
    const full = new Set(copies.flatMap((copy) => copy.full));
    if (!whole)
        return { requires: [...full] };
    const partial = new Set(copies.flatMap((copy) => copy.partial).filter((id) => !full.has(id)));
    return { verifies: [...full], partiallyVerifies: [...partial] };
}
/** The same case in several reports counts once, with its longest time. */
function timeOf(copies) {
    const times = new Map();
    for (const copy of copies) {
        if (copy.seconds === undefined || copy.outcome === 'skipped')
            continue;
        times.set(caseKey(copy), Math.max(copy.seconds, times.get(caseKey(copy)) ?? 0));
    }
    return times.size === 0 ? undefined : [...times.values()].reduce((sum, seconds) => sum + seconds);
}

// EXTERNAL MODULE: ./src/render/text/log-text.ts
var log_text = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/import/columns.ts
var import_columns = __webpack_require__(6754);
// EXTERNAL MODULE: ./src/import/id-lists.ts
var id_lists = __webpack_require__(5912);
// EXTERNAL MODULE: ./src/import/readers/sheet.ts
var readers_sheet = __webpack_require__(113);
;// CONCATENATED MODULE: ./src/import/roles.ts
// What the name of a link says about its direction. The name is a column's heading, or a role inside a cell, as in
// Polarion's `verifies: SR-1, has parent: TC-0`.



/** The first that fits a folded name counts. `up` leads from a requirement to the broader one that it serves. */
const MEANINGS = [
    ['verifiedBy', /(?:verified|validated|tested|covered)by|(?:verifies|validates|tests)back$/],
    [
        'down',
        /(?:satisfied|refined|reali[sz]ed|implemented|fulfill?ed|derived|elaborated)by|parentof|child|downstream|decompos|(?:satisfies|refines|reali[sz]es|implements|fulfill?s|derive[ds]from|links)back$/,
    ],
    ['parent', /^(?:has)?parents?(?:ids?|requirements?)?$/],
    [
        'up',
        /satisf|refine|reali[sz]|implement(?:s|$)|fulfil|derive|elaborat|upstream|uplink|traces?(?:to|up)|^(?:has)?parent|erfüllt|abgeleitet|verfeinert/,
    ],
    ['verifies', /verifies|validates|^tests$|covers/],
    ['requires', /^(?:requires|dependson)$/],
    [
        'other',
        /^(?:is)?(?:relate[sd]|duplicate|follow|trigger|impact|affect|block|mitigat|assess|branched|clone|dependent)/,
    ],
];
const ROLES_OF = {
    parent: ['parent'],
    requires: ['requires'],
    satisfies: ['up'],
    verifies: ['verifies'],
    partiallyVerifies: ['verifies'],
    verifiedBy: ['verifiedBy'],
    fullyVerifiedBy: ['verifiedBy'],
};
const OPPOSITES = {
    up: 'down',
    down: 'up',
    verifies: 'verifiedBy',
    verifiedBy: 'verifies',
};
/** Jira has two columns for a type of link, and `Inward issue link (Tests)` is the one that means "is tested by". */
function meaningOf(name) {
    const [, side, type = name] = /^(in|out)ward issue link \((.*)\)$/i.exec(name) ?? [];
    const folded = (0,import_columns/* fold */.AU)(type.slice(0, 200));
    const meaning = MEANINGS.find(([, pattern]) => pattern.test(folded))?.[0];
    return meaning && side?.toLowerCase() === 'in' ? OPPOSITES[meaning] : meaning;
}
/** The field that a column of this name would feed in a table of requirements, if it holds links. */
function likelyField(name) {
    if (/^(?:linked)?test(?:s|cases?|names?|(?:case)?ids?)?$/.test((0,import_columns/* fold */.AU)(name)))
        return 'verifiedBy';
    const meaning = meaningOf(name);
    return meaning === 'up'
        ? 'satisfies'
        : meaning === 'down'
            ? 'requires'
            : meaning === 'verifiedBy'
                ? meaning
                : undefined;
}
/** A link that is read the wrong way round makes the planner skip the very tests that should run. */
function reversalWarning(kind, field, name, heading) {
    const meaning = meaningOf(name);
    const start = `The column ${(0,errors/* show */.WU)(heading)} is read as "${field}", but its name says that its links point`;
    if (kind === 'tests') {
        if (field !== 'requires' || (meaning !== 'up' && meaning !== 'verifies'))
            return undefined;
        return `${start} up, to requirements that the test only traces to. Under "requires", a pass proves each of them. Unless it does, give --column ${(0,errors/* show */.WU)(`partiallyVerifies=${heading}`)} instead.`;
    }
    if (field === 'requires' && (meaning === 'up' || meaning === 'parent')) {
        return `${start} up, to a broader requirement. "requires" points down, so every link may be reversed. Give --column ${(0,errors/* show */.WU)(`satisfies=${heading}`)} instead.`;
    }
    if (field === 'satisfies' && (meaning === 'down' || meaning === 'requires')) {
        return `${start} down, to the parts of a requirement. "satisfies" points up, so every link may be reversed. Give --column ${(0,errors/* show */.WU)(`requires=${heading}`)} instead.`;
    }
    return undefined;
}
/** An id without a role has the role of the link before it. Polarion may add ` - Title` to an id. */
function linksIn(cell) {
    const links = [];
    let role = '';
    let isInTitle = false;
    for (const item of cell.split(/[,;\n]/).map((piece) => piece.trim())) {
        const [, named, rest = item] = /^(\p{L}[\p{L} _-]{0,40}):(?![:/])\s*(.+)$/u.exec(item) ?? [];
        const [, id = rest, title] = /^(\S*\d)( - .*)?$/.exec(rest) ?? [];
        if (item === '' || (isInTitle && !/^\S*\d$/.test(id)))
            continue;
        role = named?.trim() ?? role;
        isInTitle = title !== undefined;
        links.push({ role, id });
    }
    return links;
}
/** The roles in a column's cells, with the number of links of each. None, unless one is a usual name for a link. */
function rolesIn(cells) {
    const roles = new Map();
    if (!cells.some((cell) => cell.includes(':')))
        return roles;
    for (const { role } of cells.flatMap(linksIn))
        roles.set(role, (roles.get(role) ?? 0) + 1);
    return [...roles.keys()].some((role) => meaningOf(role)) ? roles : new Map();
}
/** For a column whose cells have roles: what leaves in a cell just the ids that `field` should read. */
function roleFilter(cells, { field, heading, role: chosen, origin }, warnings) {
    const present = chosen === undefined ? rolesIn(cells).keys() : cells.flatMap(linksIn).map(({ role }) => role);
    const roles = [...new Set(present)];
    if (roles.length === 0)
        return undefined;
    const fits = (role) => chosen === undefined
        ? role === '' || ROLES_OF[field].includes(meaningOf(role) ?? 'other')
        : (0,import_columns/* fold */.AU)(role) === (0,import_columns/* fold */.AU)(chosen);
    const kept = new Set(roles.filter(fits));
    const others = roles.filter((role) => role !== '' && !kept.has(role));
    const flag = `--column ${(0,errors/* show */.WU)(`${field}=${heading}:ROLE`)}`;
    if (kept.size === 0) {
        const wanted = chosen === undefined ? `a role that means "${field}"` : `the role ${(0,errors/* show */.WU)(chosen)}`;
        const message = `No link in the column ${(0,errors/* show */.WU)(heading)} has ${wanted}. Its roles are ${(0,errors/* showAll */.Ps)(others, 10) || 'none'}. Name the role to read with ${flag}.`;
        throw new problem/* InputError */.d({ ...origin, message });
    }
    if (chosen === undefined && others.length > 0) {
        const message = `Of the column ${(0,errors/* show */.WU)(heading)}, the links with the role ${(0,errors/* showAll */.Ps)([...kept])} are read as "${field}", and those with ${(0,errors/* showAll */.Ps)(others, 10)} are left out. To choose, give ${flag} for each role.`;
        warnings.push({ ...origin, message });
    }
    return (cell) => linksIn(cell)
        .flatMap(({ role, id }) => (kept.has(role) ? [id] : []))
        .join('\n');
}

// EXTERNAL MODULE: ./src/import/where.ts
var where = __webpack_require__(2130);
;// CONCATENATED MODULE: ./src/import/sheet-choice.ts
// Which sheets of a source hold a table, and where each has its header.





const SHEET_NAMES = { requirements: /req|anforderung|exigence/i, tests: /test|prüf|essai/i };
/** The header is the row that shows the most known headings. One must be the id's. */
const headerScore = (kind, choices) => (names) => {
    const { fields, used } = (0,import_columns/* columnsIn */.Jb)(names, kind, choices);
    return fields.has('id') ? fields.size + used.filter(({ heading }) => heading !== '').length : 0;
};
/** Unless `--sheet` names them, sheets are read together only if they have the same columns. */
function pickSheets(sheets, file, kind, options, warnings) {
    const score = headerScore(kind, options.columns);
    const all = sheets.map((sheet) => ({ sheet, header: (0,readers_sheet/* findHeader */.Jj)(sheet, score) }));
    const namesOf = (some) => (0,errors/* showAll */.Ps)(some.map(({ sheet }) => sheet.name ?? ''), 10);
    const asked = (options.sheets ?? []).map(import_columns/* splitTable */.Vq).filter(({ table = kind }) => table === kind);
    const named = new Set((sheets[0]?.name === undefined ? [] : asked).flatMap(({ rest }) => {
        const found = all.filter(({ sheet }) => (0,where/* fitsPattern */.jF)(rest.normalize('NFC'), sheet.name.normalize('NFC').trim()));
        if (found.length > 0)
            return found;
        throw new problem/* InputError */.d({
            file,
            message: `has no sheet ${(0,errors/* show */.WU)(rest)}. Its sheets are ${namesOf(all)}. For one of two workbooks, write --sheet tests.NAME or --sheet requirements.NAME.`,
        });
    }));
    let picked = named.size > 0
        ? [...named]
        : all.filter(({ sheet, header }) => header.score > 0 || sheet.objects?.identifierColumn !== undefined);
    const headless = picked.length === 0
        ? (all.find(({ header }) => header.names.length > 0) ?? all[0])
        : picked.find(({ sheet, header }) => header.score === 0 && !sheet.objects);
    if (!headless && picked.length === 0)
        throw new problem/* InputError */.d({ file, message: 'has no sheet. Export it again.' });
    if (headless) {
        const { sheet, header } = headless;
        const more = sheet.separator !== undefined
            ? ', or the separator with --separator'
            : all.length > 1
                ? `. The sheets are ${namesOf(all)}`
                : '';
        const message = `No header with an id column was found; this row has ${(0,errors/* showAll */.Ps)(header.names.filter(Boolean), 10) || 'no cells'}. Name the column with --column ${kind}.id=HEADING${more}.`;
        throw new problem/* InputError */.d({ file: sheet.file, line: header.line, message });
    }
    if (named.size > 0)
        return picked;
    const prefer = (fits) => {
        if (picked.some(fits))
            picked = picked.filter(fits);
    };
    const says = (sheet, what) => SHEET_NAMES[what].test(sheet.name ?? '');
    const chosenIn = ({ header }) => (0,import_columns/* columnsIn */.Jb)(header.names, kind, options.columns).used.length;
    const mostChosen = Math.max(...picked.map(chosenIn));
    prefer((one) => chosenIn(one) === mostChosen);
    prefer(({ sheet }) => says(sheet, kind) || !says(sheet, kind === 'tests' ? 'requirements' : 'tests'));
    const layoutOf = ({ header }) => header.names.filter(Boolean).map(import_columns/* fold */.AU).sort().join('\n');
    const layouts = new Set(picked.filter(({ sheet }) => says(sheet, kind)).map(layoutOf));
    prefer((one) => layouts.has(layoutOf(one)));
    if (new Set(picked.map(layoutOf)).size > 1) {
        throw new problem/* InputError */.d({
            file,
            message: `The sheets ${namesOf(picked)} have different columns, and each could hold the ${kind}. Name the sheets to read with --sheet.`,
        });
    }
    const passedOver = all.filter((one) => !picked.includes(one) && one.sheet.rows.length > 0);
    if (picked.length + passedOver.length > 1) {
        const rest = passedOver.length > 0 ? `, and not from ${namesOf(passedOver)}` : '';
        warnings.push({
            file,
            message: `The ${kind} are read from ${namesOf(picked)}${rest}. To choose the sheets, give --sheet.`,
        });
    }
    return picked;
}

;// CONCATENATED MODULE: ./src/import/inspect.ts








const KINDS = ['requirements', 'tests'];
/** Where a column has no more values than this, all are shown, since `--where` may need any of them. */
const FEW = 8;
const SAMPLES = 3;
const eitherScore = (choices) => (names) => Math.max(...KINDS.map((kind) => headerScore(kind, choices)(names)));
/** `values` has the values of each row. */
function columnOf(name, values) {
    const counts = new Map();
    for (const value of values.flat())
        counts.set(value, (counts.get(value) ?? 0) + 1);
    const frequent = [...counts].sort((a, b) => b[1] - a[1]).slice(0, counts.size > FEW ? SAMPLES : FEW);
    const samples = frequent.map(([value, rows]) => ({ value: (0,wording/* clip */.$Q)((0,id_lists/* oneLine */.TN)(value), 60), rows }));
    return { name, filled: values.filter((some) => some.length > 0).length, distinct: counts.size, samples };
}
function inspectSheet(sheet, choices) {
    const { names, at } = (0,readers_sheet/* findHeader */.Jj)(sheet, eitherScore(choices));
    const rows = sheet.rows.slice(at + 1).filter(({ cells }) => cells.some(readers_sheet/* cleaned */.L0));
    const fields = KINDS.map((kind) => [kind, [...(0,import_columns/* columnsIn */.Jb)(names, kind, choices, sheet.objects?.identifierColumn).fields]]);
    const columns = [...new Set(names)].filter(Boolean).flatMap((name) => {
        const indexes = names.flatMap((other, index) => (other === name ? [index] : []));
        const isLink = sheet.objects?.linkColumns.has(indexes[0]);
        const values = rows.map(({ cells }) => indexes
            .flatMap((index) => (isLink ? (cells[index] ?? '').split('\n') : [(0,readers_sheet/* cleaned */.L0)(cells[index] ?? '')]))
            .filter(Boolean));
        const column = columnOf(name, values);
        if (sheet.objects && column.filled === 0)
            return [];
        for (const [kind, all] of fields) {
            const field = all.find(([, of]) => of.some(({ index }) => index === indexes[0]))?.[0];
            if (field)
                column.readAs = { ...column.readAs, [kind]: field };
        }
        const roles = isLink || column.samples.some(({ value }) => value.split(' ').length > 12) ? [] : [...rolesIn(values.flat())];
        if (roles.length === 0 || roles.length > 2 * FEW || roles.some(([role]) => role === ''))
            return [isLink ? { ...column, isLink } : column];
        const samples = roles.map(([role, links]) => ({ value: `${role}: …`, rows: links }));
        return [{ ...column, isLink: true, samples }];
    });
    return { file: sheet.file, of: 'row', rows: rows.length, columns };
}
function inspectReport({ path, cases }) {
    const properties = new Set(cases.flatMap((each) => each.properties?.map(({ name }) => name) ?? []));
    const columns = [
        ...['name', 'classname', 'file', 'suite'].map((field) => columnOf(field, cases.map((each) => (each[field] ? [each[field]] : [])))),
        ...[...properties].map((name) => columnOf(name === report_links/* TAG */.Dk ? 'tags' : `property ${name}`, cases.map((each) => each.properties?.flatMap((one) => (one.name === name ? [one.value] : [])) ?? []))),
    ];
    return { file: path, of: 'case', rows: cases.length, columns: columns.filter(({ filled }) => filled > 0) };
}
function describeInspected(sheets) {
    const lines = sheets.flatMap(({ file, of, rows, columns }) => [
        `${file}: ${(0,wording/* count */.U9)(rows, of)}`,
        ...columns.flatMap(({ name, filled, distinct, samples, readAs = {}, isLink }) => {
            const { requirements, tests } = readAs;
            const uses = requirements === tests ? [requirements] : KINDS.map((kind) => readAs[kind] && `${readAs[kind]} by --${kind}`);
            const use = uses.some(Boolean) ? `; read as ${uses.filter(Boolean).join(', and as ')}` : '';
            const shown = samples.map(({ value, rows: times }) => `${JSON.stringify(value)}${times > 1 ? ` (${(0,wording/* numeral */.Dx)(times)})` : ''}`);
            const head = `  ${(0,id_lists/* oneLine */.TN)(name)}: ${isLink ? 'links ' : ''}in ${(0,wording/* count */.U9)(filled, of)}, ${(0,wording/* count */.U9)(distinct, 'value')}${use}`;
            return shown.length > 0
                ? [head, `      ${shown.join(', ')}${distinct > shown.length && distinct > FEW ? ', …' : ''}`]
                : [head];
        }),
        '',
    ]);
    const next = sheets.some(({ of }) => of === 'case')
        ? 'Read links from a property with --property NAME, and from tags with --tags PATTERN.'
        : 'Read a column with --column FIELD=NAME, and pick rows with --where NAME=VALUE.';
    return [...lines, next, ''].map(log_text/* logText */.k).join('\n');
}

// EXTERNAL MODULE: ./src/import/readers/formats.ts
var formats = __webpack_require__(7074);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/input/decode.ts
var decode = __webpack_require__(9220);
// EXTERNAL MODULE: ./src/spec/document.ts
var spec_document = __webpack_require__(1594);
// EXTERNAL MODULE: ./src/spec/normalise.ts
var normalise = __webpack_require__(5833);
// EXTERNAL MODULE: ./src/spec/parse.ts + 9 modules
var parse = __webpack_require__(905);
;// CONCATENATED MODULE: ./src/import/replacing.ts
// `init --force` writes a file again. Links that came from the sources may come and go with them. Links that a person
// added must not be lost, so the file keeps a fingerprint of its imported links, by which an edit is known.








/** The keys of an entry that decide what may be skipped. */
const KEYS = ['requires', 'requiresAny', 'verifies', 'partiallyVerifies', 'parent', 'alwaysRun', 'setUp', 'sources'];
/** The links of one file's content, each in words. */
function replacing_linksIn(document) {
    const top = (0,spec_document/* fieldsIn */.t5)(document);
    const links = new Set();
    for (const entry of (0,spec_document/* listIn */.Of)(top.requirements).concat((0,spec_document/* listIn */.Of)(top.tests)).map(spec_document/* fieldsIn */.t5)) {
        for (const key of KEYS) {
            const value = entry[key] ?? [];
            for (const item of Array.isArray(value) ? value : [value])
                links.add(`${JSON.stringify(entry.id)} ${key} ${JSON.stringify(item)}`);
        }
    }
    for (const rule of (0,spec_document/* listIn */.Of)(top.rules).map(spec_document/* fieldsIn */.t5))
        links.add(`the rule if ${JSON.stringify(rule.if)} thenAny ${JSON.stringify(rule.thenAny)}`);
    for (const file of [top.include ?? []].flat())
        links.add(`include ${(0,errors/* show */.WU)(file)}`);
    return links;
}
function fingerprintOf(links) {
    return (0,external_node_crypto_.createHash)('sha256')
        .update([...links].sort().join('\n'))
        .digest('hex')
        .slice(0, 16);
}
/** Throws if to replace the file `old` by one with the links `fresh` may lose a person's work. */
async function checkReplacing(old, file, fresh, warnings) {
    const { text } = (0,decode/* decodeText */.g)(old, file);
    const override = 'To replace the file all the same, add --drop-links.';
    let document;
    try {
        document = (await (0,parse/* readDocument */.u)(text, file, new errors/* SpecErrors */.xs(file))).value;
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.d))
            throw error;
        if (!/requires|verifies|thenAny|include/i.test(text))
            return;
        const message = `seems to hold links, but cannot be read, so it is not known whether the sources give them all. Mend it first. ${override}`;
        throw new problem/* InputError */.d([...error.problems, { file, message }]);
    }
    (0,normalise/* normalise */.j)(document);
    const links = replacing_linksIn(document);
    const lost = [...links].filter((link) => !fresh.has(link));
    if (lost.length === 0)
        return;
    const named = (0,wording/* list */.p_)(lost, 5, (link) => link);
    if ((0,spec_document/* fieldsIn */.t5)((0,spec_document/* fieldsIn */.t5)(document).imported).links === fingerprintOf(links)) {
        warnings.push({
            file,
            message: `The sources no longer give ${(0,wording/* count */.U9)(lost.length, 'link')} of the last import, now removed: ${named}.`,
        });
        return;
    }
    const message = `has ${(0,wording/* count */.U9)(lost.length, 'link')} that the sources do not give, and that a person may have added: ${named}. Keep such links in a spec of your own that names the imported file under "include", and import with --spec into that imported file. ${override}`;
    throw new problem/* InputError */.d({ file, message });
}

// EXTERNAL MODULE: ./src/input/words.ts
var words = __webpack_require__(4429);
;// CONCATENATED MODULE: ./src/import/entries.ts






const MOST_TOLD = 20;
const SHEET_ERROR = /^#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$/;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt)(?:$|\s*:)/i;
const SUBTOTAL = /^(?:sub-?totals?|totals?|sum|(?:zwischen|gesamt)?summe|gesamt|sous-total)(?:$|[\s:])|\s(?:sub-?)?total$/i;
/** An id such as `HC-1` or `4711`, which no section's title looks like. */
const CODE = /^(?=\S*\d)\S+$/;
/** A table's rows by id. An id may fill several rows, as in exports that give each link or platform a row. */
class Entries {
    table;
    byId = new Map();
    problems = [];
    constructor(table, warnings) {
        this.table = table;
        const passedOver = [];
        const layout = table.hasObjects ? new Set() : layoutRows(table);
        for (const row of table.rows) {
            const { cells } = row;
            const links = import_columns/* LINK_FIELDS */.V9.flatMap((field) => cells[field] ?? []);
            const broken = [cells.id, ...links].find((cell) => SHEET_ERROR.test(cell ?? ''));
            if (broken !== undefined) {
                this.refuse(row, `${(0,errors/* show */.WU)(broken)} is a spreadsheet's error, not an id. Mend the formula and export again.`);
            }
            else if (layout.has(row) || (cells.id === undefined && links.length === 0)) {
                passedOver.push(row);
            }
            else if (cells.id === undefined) {
                this.refuse(row, `This row names ${(0,errors/* show */.WU)(links[0])} but has no id. Fill in the id on every row, merged cells too.`);
            }
            else if (!this.byId.get(cells.id)?.push(row)) {
                this.byId.set(cells.id, [row]);
            }
        }
        if (passedOver.length > 0) {
            const named = [...new Set(passedOver.flatMap(({ cells }) => cells.id ?? []))];
            const message = `Passed over ${(0,wording/* count */.U9)(passedOver.length, 'row')} without an id or a link, as headings, totals or comments${named.length > 0 ? `: ${(0,errors/* showAll */.Ps)(named)}` : ''}. The first is here.`;
            warnings.push({ ...passedOver[0].origin, message });
        }
        this.refuseSharedIds();
    }
    /** Builds every entry, then throws what was refused on the way. */
    map(build) {
        const built = [...this.byId].map(([id, rows]) => build(id, rows));
        const { file } = this.table;
        const distinct = new Map(this.problems.map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]));
        const told = [...distinct.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, MOST_TOLD);
        const more = distinct.size - told.length;
        if (more > 0)
            told.push({ file, message: `has more errors (${more}). Mend those above to see them.` });
        if (told.length > 0)
            throw new problem/* InputError */.d(told);
        if (built.length === 0)
            throw new problem/* InputError */.d({ file, message: 'has no row with an id below its header. Export it again.' });
        return built;
    }
    /** The value on which these rows agree. */
    one(rows, field, read) {
        let first;
        for (const row of rows) {
            const { cells, origin } = row;
            const value = cells[field] === undefined ? undefined : read(cells[field], row);
            if (value === undefined)
                continue;
            first ??= { value, row };
            if (value === first.value)
                continue;
            const { file, line } = first.row.origin;
            const place = line === undefined ? 'elsewhere' : `on line ${line}${file === origin.file ? '' : ` of ${file}`}`;
            const remedy = 'Make the rows agree, or give each an id of its own.';
            return this.refuse(row, `${(0,errors/* show */.WU)(cells.id)} has the ${field} ${(0,errors/* show */.WU)(cells[field])} here and ${(0,errors/* show */.WU)(first.row.cells[field])} ${place}. ${remedy}`);
        }
        return first?.value;
    }
    /** The ids that these rows have under a field, each once. A `known` id is never cut apart. */
    ids(rows, field, known) {
        if (this.table.headings[field] === undefined)
            return [];
        const isExact = this.table.exact.has(field);
        const idsIn = (cell) => cell === undefined ? [] : isExact ? cell.split('\n') : (0,id_lists/* idsInCell */.Mu)(cell, known);
        return [...new Set(rows.flatMap(({ cells }) => idsIn(cells[field])))];
    }
    refuse({ origin }, message) {
        this.problems.push({ ...origin, message });
        return undefined;
    }
    /** Rows of one id merge, but objects that the tool keeps apart are different things. */
    refuseSharedIds() {
        const { headings, names } = this.table;
        for (const [id, rows] of this.byId) {
            const objects = rows.length > 1 ? new Set(rows.map(({ identifier }) => identifier)).size : 1;
            if (objects === 1)
                continue;
            const other = names.includes('Prefixed ID') && headings.id !== 'Prefixed ID' ? '"id=Prefixed ID"' : 'id=IDENTIFIER';
            const message = `${(0,wording/* count */.U9)(objects, 'object')} have the id ${(0,errors/* show */.WU)(id)} under ${(0,errors/* show */.WU)(headings.id)}. Name a column that tells them apart, as in --column ${other}, or pick some with --where.`;
            throw new problem/* InputError */.d({ ...rows[1].origin, message });
        }
    }
}
/** The rows that have something in the id's column or a link's, but only lay out the sheet: sections, totals, comments. */
function layoutRows({ kind, rows, names }) {
    const filledIn = ({ source }) => source.cells.map(readers_sheet/* cleaned */.L0).filter(Boolean);
    const linksOf = ({ cells }) => import_columns/* LINK_FIELDS */.V9.flatMap((field) => cells[field] ?? []);
    const onlyCounts = (row) => linksOf(row).every((cell) => /^\d+$/.test(cell));
    const odd = rows.filter(({ cells }) => !CODE.test(cells.id ?? ''));
    const isTotal = (row) => onlyCounts(row) && filledIn(row).some((cell) => SUBTOTAL.test(cell));
    const isLone = (row) => filledIn(row).length === 1;
    // A section's title stands out only where every real row has a code for an id, and more cells than that.
    const hasCodes = names.filter(Boolean).length > 1 &&
        odd.length < rows.length &&
        odd.every((row) => row.cells.id === undefined || isLone(row) || isTotal(row));
    // To lose a test is worse than to gain a requirement, so a table of tests must show its sections from the first row on.
    const hasSections = hasCodes && (kind === 'requirements' || odd[0] === rows[0]);
    const linked = new Set(hasSections && odd.length > 0 ? rows.flatMap(linksOf).flatMap((cell) => (0,id_lists/* idsInCell */.Mu)(cell, undefined)) : []);
    const isLayout = (row) => {
        const { id, title, type, platform } = row.cells;
        if (id === undefined)
            return isTotal(row);
        if (/^(?:…|\.{3})$/.test(id))
            return onlyCounts(row);
        if (hasCodes && isTotal(row) && SUBTOTAL.test(id) && (kind === 'requirements' || !/\p{L}/u.test(title ?? '')))
            return true;
        if (hasSections && isLone(row) && !linked.has(id) && row !== rows.at(-1))
            return true;
        if (linksOf(row).length > 0 || (title ?? type ?? platform))
            return false;
        return /^(?:# |```)/.test(id) || (row === rows.at(-1) && TOTAL.test(id));
    };
    return new Set(odd.filter(isLayout));
}

;// CONCATENATED MODULE: ./src/import/requirements-table.ts






/** Takes `Vehicle Function (VF)` too. */
const typeOf = (cell) => (0,words/* readWord */.pS)((0,import_columns/* splitHeading */.zQ)(cell).name, words/* TYPE_WORDS */.FV);
/** `tests` holds the ids that the other sources give to tests. */
function requirementsFromTable(table, tests, warnings) {
    const { file, headings } = table;
    const entries = new Entries(table, warnings);
    const listings = listingsOf(table, entries, tests);
    // Where tests and requirements are objects of one file, what is listed as a test is no requirement.
    if (table.hasObjects)
        for (const { test } of listings)
            entries.byId.delete(test);
    const known = new Set(entries.byId.keys());
    const typesIn = (rows) => [...new Set(rows.flatMap(({ cells }) => cells.type ?? []))];
    const types = new Map(typesIn(table.rows).map((cell) => [cell, typeOf(cell)]));
    const hasHierarchy = [...types.values()].some(Boolean);
    const typed = table.rows.find(({ cells }) => cells.type !== undefined);
    if (!hasHierarchy && table.hasObjects) {
        const message = `Objects of the types ${(0,errors/* showAll */.Ps)([...types.keys()], 10)} are all read as requirements. To read only some, give --where ${(0,errors/* show */.WU)(`${headings.type}=…`)}.`;
        if (types.size > 1)
            warnings.push({ file, message });
    }
    else if (typed && !hasHierarchy) {
        const message = `Types such as ${(0,errors/* show */.WU)(typed.cells.type)} are not VF, SF, EC, FC, TR or PC, so they are left out, and "parent" only groups.`;
        warnings.push({ ...typed.origin, message });
    }
    if (hasHierarchy && typesIn(table.leftOut).some(typeOf)) {
        const message = `--where leaves out rows of the hierarchy. A requirement that needs any one of its siblings then depends on the remaining ones alone. Check that this is true.`;
        warnings.push({ file, message });
    }
    const readType = (cell, row) => {
        // Passing over a misspelt EC would leave its SF depending on the other ECs alone.
        const type = types.get(cell);
        if (type || !hasHierarchy || (0,id_lists/* isPlaceholder */.wK)(cell))
            return type;
        const remedy = 'Correct it, empty the cell, leave the row out with --where, or leave all types out with --column type=';
        return entries.refuse(row, `The type ${(0,errors/* show */.WU)(cell)} is not VF, SF, EC, FC, TR or PC. ${remedy}`);
    };
    const strays = { parent: new Set(), satisfies: new Set(), requires: new Set() };
    const readParent = (cell, row) => {
        // DOORS Next gives the path of a folder here.
        const ids = cell.startsWith('/') ? [cell] : entries.ids([row], 'parent', known);
        if (ids.length > 1) {
            return entries.refuse(row, `${(0,errors/* show */.WU)(cell)} names several parents. Keep one. If each parent holds only when the row does, give --column ${(0,errors/* show */.WU)(`satisfies=${headings.parent}`)}.`);
        }
        if (ids.length === 0 || known.has(ids[0]) || hasHierarchy)
            return ids[0];
        strays.parent.add(ids[0]);
        return undefined;
    };
    // A tool's links may lead into other modules. In a table that was typed, an unknown id is more likely a slip.
    const leftOut = new Set(table.leftOut.map(({ cells }) => cells.id));
    const isElsewhere = (id) => !known.has(id) && (table.exact.has('requires') || leftOut.has(id)) && !!strays.requires.add(id);
    const byId = new Map(entries.map((id, rows) => [
        id,
        {
            id,
            title: entries.one(rows, 'title', id_lists/* oneLine */.TN),
            type: entries.one(rows, 'type', readType),
            parent: entries.one(rows, 'parent', readParent),
            requires: entries.ids(rows, 'requires', known).filter((part) => !isElsewhere(part)),
            origin: rows[0].origin,
        },
    ]));
    // A trace link points up, and `requires` points down.
    for (const [id, rows] of entries.byId) {
        for (const parent of entries.ids(rows, 'satisfies', known)) {
            if (!byId.get(parent)?.requires.push(id))
                strays.satisfies.add(parent);
        }
    }
    const requirements = [...byId.values()];
    if (headings.requires !== undefined)
        for (const each of requirements)
            each.requires = [...new Set(each.requires)];
    for (const [field, ids] of Object.entries(strays).filter(([, some]) => some.size > 0)) {
        const message = `The column ${(0,errors/* show */.WU)(headings[field])} names ${(0,wording/* count */.U9)(ids.size, 'id')} that ${ids.size === 1 ? 'is' : 'are'} not among the requirements read: ${(0,errors/* showAll */.Ps)([...ids], 3)}. The links to ${ids.size === 1 ? 'it' : 'them'} are dropped.`;
        warnings.push({ file, message });
    }
    if (!hasHierarchy && headings.satisfies === undefined && requirements.some(({ parent }) => parent !== undefined)) {
        const message = `The column ${(0,errors/* show */.WU)(headings.parent)} only groups the requirements. If a parent holds only when all its children do, give --column ${(0,errors/* show */.WU)(`satisfies=${headings.parent}`)}.`;
        warnings.push({ file, message });
    }
    return { requirements, listings };
}
function listingsOf({ leftOut }, entries, tests) {
    const known = tests.size > 0 ? tests : undefined;
    const of = (row, isLeftOut) => {
        const { cells, origin } = row;
        if (cells.id === undefined || (cells.verifiedBy ?? cells.fullyVerifiedBy) === undefined)
            return [];
        const under = (column, field) => entries.ids([row], column, known).map((test) => ({ test, requirement: cells.id, field, origin, isLeftOut }));
        return [...under('fullyVerifiedBy', 'verifies'), ...under('verifiedBy', 'partiallyVerifies')];
    };
    return [...entries.byId.values()]
        .flat()
        .flatMap((row) => of(row, false))
        .concat(leftOut.flatMap((row) => of(row, true)));
}

;// CONCATENATED MODULE: ./src/import/spec-text.ts
const REQUIREMENT_KEYS = ['id', 'title', 'type', 'parent', 'requires'];
const LINK_KEYS = ['verifies', 'partiallyVerifies', 'requires'];
const VALUE_KEYS = ['expect', 'seconds', 'preparation'];
/** Characters that JSON leaves bare but that YAML forbids, or an editor hides. */
const UNSEEN = /[\x7f-\xa0\u200b\u2028\u2029\ufeff\ufffe\uffff]/g;
/** The spec with one entry a line, so that it reads as a table and a change to an entry is a one-line diff. */
function specText({ platforms, requirements, tests }, imported, yaml) {
    const lines = yaml ? [] : ['{'];
    const origins = new Map();
    const list = (key, entries, fieldsOf, comma) => {
        if (yaml)
            lines.push(entries.length > 0 ? `${key}:` : `${key}: []`);
        else
            lines.push(`  "${key}": [`);
        entries.forEach((entry, index) => {
            const text = inline(fieldsOf(entry), yaml);
            const line = lines.push(yaml ? `  - ${text}` : `    ${text}${index + 1 < entries.length ? ',' : ''}`);
            if (entry.origin)
                origins.set(line, entry.origin);
        });
        if (!yaml)
            lines.push(`  ]${comma}`);
    };
    const single = (key, value) => void lines.push(yaml ? `${key}: ${inline(value, yaml)}` : `  "${key}": ${inline(value, yaml)},`);
    single('imported', imported);
    if (platforms.length > 0)
        single('platforms', platforms.map(({ id, match }) => (match.length > 0 ? { id, match: oneOrList(match) } : id)));
    const preparations = new Set(tests.flatMap((test) => [test, ...test.platforms].flatMap(({ preparation }) => preparation ?? [])));
    if (preparations.size > 0)
        list('preparations', [...preparations].map((id) => ({ id })), (entry) => entry, ',');
    if (requirements.length > 0)
        list('requirements', requirements, (entry) => pick(entry, REQUIREMENT_KEYS), ',');
    list('tests', tests, fieldsOfTest, '');
    if (!yaml)
        lines.push('}');
    return { text: `${lines.join('\n')}\n`, origins };
}
const oneOrList = (items = []) => items.length === 1 ? items[0] : items;
/** A value that all platforms share is written once. */
function fieldsOfTest(test) {
    const { id, title, platforms } = test;
    const valuesOf = (key) => platforms.map((on) => on[key] ?? test[key]);
    const differing = VALUE_KEYS.filter((key) => new Set(valuesOf(key)).size > 1);
    const shared = VALUE_KEYS.map((key) => [key, differing.includes(key) ? test[key] : (valuesOf(key)[0] ?? test[key])]);
    const items = platforms.map((on) => differing.some((key) => on[key] !== undefined) ? pick(on, ['id', ...differing]) : on.id);
    const where = items.length === 1 ? { platform: items[0] } : { platforms: items };
    return { id, title, ...where, ...pick(test, LINK_KEYS), ...Object.fromEntries(shared), match: oneOrList(test.match) };
}
function pick(entry, keys) {
    return Object.fromEntries(keys.map((key) => [key, entry[key]]));
}
/** A JSON string is a YAML string too, and its quotes keep `007` and `no` text for every reader. */
function inline(value, yaml) {
    if (Array.isArray(value))
        return `[${value.map((item) => inline(item, yaml)).join(', ')}]`;
    if (typeof value !== 'object' || value === null) {
        return JSON.stringify(value).replace(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    }
    const fields = Object.entries(value)
        .filter(([, field]) => field !== undefined && !(Array.isArray(field) && field.length === 0))
        .map(([key, field]) => `${yaml ? key : `"${key}"`}: ${inline(field, yaml)}`);
    return `{ ${fields.join(', ')} }`;
}

;// CONCATENATED MODULE: ./src/import/misreadings.ts
// Signs that a table is read otherwise than its author meant it.





/** In a text file, a separator without quotes around it shifts every cell after it. */
function checkWidth({ file, separator }, { names }, body, warnings) {
    const width = names.findLastIndex(Boolean) + 1;
    const extraOf = ({ cells }) => cells.slice(width).map(readers_sheet/* cleaned */.L0).find(Boolean);
    const row = body.find(extraOf);
    if (!row)
        return;
    const start = `The cell ${(0,errors/* show */.WU)(extraOf(row))} lies beyond the last heading`;
    if (separator !== undefined) {
        throw new problem/* InputError */.d({
            file,
            line: row.line,
            message: `${start}. Put a cell that holds ${(0,errors/* show */.WU)(separator)} in double quotes, or give the column a heading.`,
        });
    }
    warnings.push({ file, line: row.line, message: `${start}, and is not read. To use it, give the column a heading.` });
}
/** A traceability matrix has a row for each requirement. Read as tests, its "ID" would turn requirements into tests. */
function refuseMatrix(origin, names, { fields }, body) {
    const [id] = fields.get('id');
    const tests = names.find((name, index) => index !== id.index && (likelyField(name) === 'verifiedBy' || import_columns/* TEST_NAMES */.mR.map(import_columns/* fold */.AU).includes((0,import_columns/* fold */.AU)(name))));
    if (id.isChosen || tests === undefined || /test/i.test(names[id.index]))
        return;
    const mostly = (index, pattern) => {
        const cells = body.map((row) => (0,readers_sheet/* cleaned */.L0)(row.cells[index ?? -1] ?? '')).filter(Boolean);
        return cells.filter((cell) => pattern.test(cell)).length > cells.length / 2;
    };
    const isRequirementId = mostly(id.index, /^(?:\w+[-_])?(?:req|n?fr|srs?|s[wy]s?r|[hl]lr)[-_ .\d]/i) && !mostly(id.index, /test|\btc/i);
    if (!isRequirementId && !mostly(fields.get('partiallyVerifies')?.[0].index, /^(?:[^\s\d]+ ){4}/))
        return;
    const heading = names[id.index];
    const message = `This looks like a matrix with a row for each requirement: ${(0,errors/* show */.WU)(heading)} holds ids such as ${(0,errors/* show */.WU)((0,readers_sheet/* cleaned */.L0)(body[0].cells[id.index] ?? ''))}, and ${(0,errors/* show */.WU)(tests)} names tests. Give it with --requirements and --column ${(0,errors/* show */.WU)(`verifiedBy=${tests}`)}. If the rows are tests, give --column ${(0,errors/* show */.WU)(`tests.id=${heading}`)}.`;
    throw new problem/* InputError */.d({ ...origin, message });
}
function warnOfUnread({ file, objects }, { names, line }, kind, consulted, body, warnings) {
    const isFilled = (index) => body.some(({ cells }) => cells[index]);
    const unread = [...names.keys()].filter((index) => names[index] !== '' && !consulted.has(index) && (!objects || isFilled(index)));
    const namesOf = (indexes) => [...new Set(indexes.map((index) => names[index]))];
    // A column `x_back` only mirrors `x`.
    const isLink = (index) => !/_back$|^Outline Parent$/.test(names[index]) &&
        (objects?.linkColumns.has(index) ||
            /link/i.test(objects ? '' : names[index]) ||
            (kind === 'requirements' && !objects && likelyField(names[index]) !== undefined)) &&
        body.some(({ cells }) => !/^(?:true|false|yes|no)?$/i.test(cells[index] ?? ''));
    const links = namesOf(unread.filter(isLink));
    const others = namesOf(unread).filter((name) => !links.includes(name));
    if (others.length > 0) {
        warnings.push({
            file,
            line,
            message: `These columns are not read: ${(0,errors/* showAll */.Ps)(others, 10)}. To use one, give --column FIELD=HEADING.`,
        });
    }
    if (others.includes('Prefixed ID')) {
        const message = 'The ids are the numbers of the objects, without the prefix of their module. If tests name them with the prefix, give --column "id=Prefixed ID".';
        warnings.push({ file, message });
    }
    if (links.length === 0)
        return;
    const example = links.find(kind === 'tests' ? (name) => /verif|valid|test|cover/i.test(name) : likelyField) ?? links[0];
    const field = kind === 'tests' ? 'partiallyVerifies' : (likelyField(example) ?? 'satisfies');
    const meaning = {
        partiallyVerifies: 'the requirements that the test checks',
        verifiedBy: 'the tests of the requirement',
        requires: 'the parts that the requirement needs',
        satisfies: 'broader requirements, each of which holds only if the row does',
    }[field];
    const message = `These columns seem to hold links, and are not read: ${(0,errors/* showAll */.Ps)(links, 10)}. If ${(0,errors/* show */.WU)(example)} names ${meaning}, give --column ${(0,errors/* show */.WU)(`${field}=${example}`)}.`;
    warnings.push({ file, line, message });
}

;// CONCATENATED MODULE: ./src/import/table.ts
// Reads a source's sheets as a table of requirements or of tests: picks the sheets, the columns and the rows.









/** ReqIF has no one place for a title. */
const OBJECT_TITLES = ['ReqIF.Name', 'ReqIF.ChapterName', 'ReqIF.Text', 'LONG-NAME'];
const LONGEST_TITLE = 200;
/** `taken` holds rows that the other table has read from the same source. */
function tableOf(sheets, file, kind, options, warnings) {
    const [first, ...others] = pickSheets(sheets, file, kind, options, warnings).map(({ sheet, header }) => readSheet(sheet, header, kind, options, warnings));
    for (const { headings, file: other } of others) {
        if (headings.duration === first.headings.duration)
            continue;
        throw new problem/* InputError */.d({
            file: other,
            message: `names its durations otherwise than ${first.file} does, so their units may differ. Give both sheets the same heading.`,
        });
    }
    const all = (of) => [first, ...others].flatMap(of);
    const table = {
        ...first,
        file: others.length > 0 ? file : first.file,
        used: all(({ used }) => used),
        rows: all(({ rows }) => rows),
        leftOut: all(({ leftOut }) => leftOut),
    };
    if (table.rows.length === 0 && table.leftOut.length > 0) {
        throw new problem/* InputError */.d({
            file,
            message: `has ${(0,wording/* count */.U9)(table.leftOut.length, 'row')}, and none is left for the ${kind}. Check --where against "testplan init --inspect", which lists each column's values.`,
        });
    }
    return table;
}
function readSheet(sheet, header, kind, options, warnings) {
    const { file, separator, objects } = sheet;
    const { names } = header;
    const origin = { file, line: header.line };
    const columns = (0,import_columns/* columnsIn */.Jb)(names, kind, options.columns, objects?.identifierColumn);
    const { fields, rivals } = columns;
    if (rivals) {
        const [first, second] = rivals.indexes.map((index) => `${index + 1} (${(0,errors/* show */.WU)(names[index])})`);
        throw new problem/* InputError */.d({
            ...origin,
            message: `Columns ${first} and ${second} could both be ${(0,errors/* show */.WU)(rivals.field)}. Rename or remove one.`,
        });
    }
    const read = [...fields.values()].flat().map(({ index }) => index);
    const body = sheet.rows.slice(header.at + 1).filter(({ cells, isAbsent }) => (kind === 'tests' || !isAbsent) &&
        cells.some(readers_sheet/* cleaned */.L0) &&
        // Paged exports repeat the header.
        (objects || !read.every((index) => (0,readers_sheet/* cleaned */.L0)(cells[index] ?? '') === names[index])));
    if (!objects)
        checkWidth(sheet, header, body, warnings);
    if (kind === 'tests' && !objects)
        refuseMatrix(origin, names, columns, body);
    const conditions = (options.where ?? []).filter(({ table = kind, heading }) => table === kind && (0,import_columns/* columnsNamed */.Tf)(names, heading).length > 0);
    const meets = (0,where/* rowFilter */.zX)(names, conditions);
    const isPicked = objects && kind === 'tests' && !conditions.some(({ isNegated }) => !isNegated)
        ? (0,where/* testsByType */.Zb)(origin, names, body, meets, warnings)
        : (row) => meets(row) && !options.taken?.has(row);
    const titles = objects && !options.columns.some(({ field }) => field === 'title')
        ? OBJECT_TITLES.flatMap((name) => (0,import_columns/* columnsNamed */.Tf)(names, name))
        : [];
    const consulted = [
        ...read,
        ...titles,
        objects?.identifierColumn,
        ...conditions.flatMap(({ heading }) => (0,import_columns/* columnsNamed */.Tf)(names, heading)),
    ];
    warnOfUnread(sheet, header, kind, new Set(consulted), body.filter(isPicked), warnings);
    const readers = [...fields].flatMap(([field, of]) => of.map(({ index, role, isChosen }) => {
        const cellOf = ({ cells }) => (0,readers_sheet/* cleaned */.L0)(cells[index] ?? '');
        if (!(0,import_columns/* isLinkField */.P4)(field))
            return { field, cellOf };
        const heading = names[index];
        const reversal = isChosen && reversalWarning(kind, field, role ?? heading, role ? `${heading}:${role}` : heading);
        if (reversal)
            warnings.push({ ...origin, message: reversal });
        const filter = objects?.linkColumns.has(index)
            ? undefined
            : roleFilter(body.map(cellOf), { field, heading, role, origin }, warnings);
        return { field, cellOf: filter ? (row) => filter(cellOf(row)) : cellOf };
    }));
    const rowOf = (source) => {
        const cells = {};
        for (const { field, cellOf } of readers) {
            const cell = cellOf(source);
            if (cell !== '')
                cells[field] = cells[field] === undefined ? cell : `${cells[field]}\n${cell}`;
        }
        const title = cells.title ?? titles.map((index) => (0,readers_sheet/* cleaned */.L0)(source.cells[index] ?? '')).find(Boolean);
        if (objects && title !== undefined)
            cells.title = (0,wording/* clip */.$Q)(title, LONGEST_TITLE);
        const identifier = source.cells[objects?.identifierColumn ?? -1];
        return { origin: { file: source.file ?? file, line: source.line }, cells, source, identifier };
    };
    const table = {
        kind,
        file,
        separator,
        hasObjects: objects !== undefined,
        names,
        headings: Object.fromEntries([...fields].map(([field, [{ index }]]) => [field, names[index]])),
        exact: new Set([...fields].flatMap(([field, of]) => (of.every(({ index }) => objects?.linkColumns.has(index)) ? [field] : []))),
        used: [...columns.used, ...conditions],
        rows: [],
        leftOut: [],
    };
    for (const source of body)
        (isPicked(source) ? table.rows : table.leftOut).push(rowOf(source));
    fallBackOnIdentifiers(table, warnings);
    return table;
}
function fallBackOnIdentifiers({ rows, leftOut, headings }, warnings) {
    const nameless = rows.filter(({ cells, identifier }) => cells.id === undefined && identifier !== undefined);
    for (const { cells, identifier } of rows.concat(leftOut))
        if (identifier !== undefined)
            cells.id ??= identifier;
    if (nameless.length === 0)
        return;
    const cause = headings.id === undefined
        ? 'No attribute is named like an id'
        : `${(0,errors/* show */.WU)(headings.id)} is empty for ${(0,wording/* count */.U9)(nameless.length, 'object')}`;
    const message = `${cause}, so the tool's IDENTIFIER serves as the id, as in ${(0,errors/* show */.WU)(nameless[0].identifier)}. To use an attribute, give --column id=NAME. To leave objects out, give --where.`;
    warnings.push({ ...nameless[0].origin, message });
}
/** Links between objects name their ends by key. This puts the ids in their place, across both tables. */
function resolveKeys(tables) {
    const idsOf = (rows) => rows.map(({ source, cells }) => [source.key, cells.id]);
    for (const table of tables.filter(({ exact }) => exact.size > 0)) {
        // A later entry replaces an earlier one: a picked row counts before one that was left out.
        const ordered = [...tables.filter((other) => other !== table), table];
        const ids = new Map([
            ...ordered.flatMap(({ leftOut }) => idsOf(leftOut)),
            ...ordered.flatMap(({ rows }) => idsOf(rows)),
        ]);
        const fields = import_columns/* LINK_FIELDS */.V9.filter((field) => table.exact.has(field));
        for (const { cells } of table.rows.concat(table.leftOut)) {
            for (const field of fields)
                cells[field] &&= cells[field].replace(/.+/g, (key) => ids.get(key) ?? key);
        }
    }
}

// EXTERNAL MODULE: ./src/import/durations.ts
var durations = __webpack_require__(2240);
;// CONCATENATED MODULE: ./src/import/tests-table.ts






/** `requirements` holds the ids of the table of requirements, if there is one. */
function testsFromTable(table, requirements, given, warnings) {
    const entries = new Entries(table, warnings);
    const all = new Set([...entries.byId.keys(), ...(requirements ?? [])]);
    const valuesOf = valueReader(table, entries, given, warnings);
    const spellings = new Map();
    const platformsOf = ({ cells }) => {
        const names = cells.platform?.split(/[,;\n]/).map((name) => name.trim()) ?? [];
        return names
            .filter((name) => !(0,id_lists/* isPlaceholder */.wK)(name))
            .map((name) => {
            if (!spellings.has(name.toLowerCase()))
                spellings.set(name.toLowerCase(), name);
            return spellings.get(name.toLowerCase());
        });
    };
    const { partiallyVerifies: trace } = table.headings;
    const isChosen = table.used.some((flag) => 'field' in flag && flag.field === 'partiallyVerifies');
    if (trace !== undefined && (0,import_columns/* fold */.AU)(trace) !== 'partiallyverifies' && !isChosen) {
        const message = `The column ${(0,errors/* show */.WU)(trace)} is read as "partiallyVerifies". If each test passes exactly when its requirements hold, give --column ${(0,errors/* show */.WU)(`verifies=${trace}`)}.`;
        warnings.push({ file: table.file, message });
    }
    /** One check proves the same on every platform. A platform whose rows name nothing takes the links of the others. */
    function refuseUnlikeRows(id, byPlatform) {
        for (const field of ['verifies', 'requires']) {
            const linked = [...byPlatform]
                .filter(([, rows]) => rows.some(({ cells }) => cells.verifies ?? cells.partiallyVerifies ?? cells.requires))
                .map(([platform, rows]) => ({
                platform,
                rows,
                ids: entries
                    .ids(rows, field, field === 'verifies' ? requirements : all)
                    .sort()
                    .join('\n'),
            }));
            const other = linked.find(({ ids }) => ids !== linked[0].ids);
            if (!other)
                continue;
            entries.refuse(other.rows[0], `${(0,errors/* show */.WU)(id)} has other ids under "${field}" on ${(0,errors/* show */.WU)(other.platform)} than on ${(0,errors/* show */.WU)(linked[0].platform)}, so it is not one check on both. Make the rows agree, or give each platform a test id of its own.`);
        }
    }
    // One type of link may lead from a test both to requirements and to other tests, such as its test method.
    const toTests = new Set();
    const requirementsIn = (rows, field) => entries.ids(rows, field, requirements).filter((id) => {
        const isTest = table.exact.has(field) && entries.byId.has(id) && !requirements?.has(id);
        if (isTest)
            toTests.add(id);
        return !isTest;
    });
    const tests = entries.map((id, rows) => {
        const byPlatform = new Map();
        for (const row of rows)
            for (const name of platformsOf(row))
                if (!byPlatform.get(name)?.push(row))
                    byPlatform.set(name, [row]);
        const isCheck = byPlatform.size > 1;
        if (isCheck)
            refuseUnlikeRows(id, byPlatform);
        return {
            id,
            title: entries.one(rows, 'title', id_lists/* oneLine */.TN),
            platforms: [...byPlatform].map(([name, own]) => ({ id: name, ...(isCheck ? valuesOf(own) : {}) })),
            verifies: requirementsIn(rows, 'verifies'),
            partiallyVerifies: requirementsIn(rows, 'partiallyVerifies'),
            requires: entries.ids(rows, 'requires', all),
            ...valuesOf(isCheck ? rows.filter((row) => platformsOf(row).length === 0) : rows),
            origin: rows[0].origin,
        };
    });
    if (toTests.size > 0) {
        const message = `Some links lead to other tests, and are dropped: those to ${(0,errors/* showAll */.Ps)([...toTests])}. If a test passes only when another does, give it "requires".`;
        warnings.push({ file: table.file, message });
    }
    return tests;
}
function valueReader(table, entries, given, warnings) {
    const style = durationStyleOf(table, given);
    const { unit } = (0,import_columns/* splitHeading */.zQ)(table.headings.duration ?? '');
    if (unit && !style.unit && table.rows.some(({ cells }) => /^[\d.,]+$/.test(cells.duration ?? ''))) {
        const message = `${(0,errors/* show */.WU)(unit)} in the heading of the durations is no known unit, so plain numbers are read as seconds. If they are not, give --duration-unit.`;
        warnings.push({ file: table.file, message });
    }
    const readSeconds = (cell, row) => {
        const reading = (0,id_lists/* isPlaceholder */.wK)(cell) ? undefined : (0,durations/* readDuration */.$7)(cell, style);
        return typeof reading === 'string' ? entries.refuse(row, reading) : reading;
    };
    const readExpect = (cell, row) => {
        if ((0,id_lists/* isPlaceholder */.wK)(cell))
            return undefined;
        const remedy = 'Write pass, fail or unknown, or leave the column out with --column expect=';
        return ((0,words/* readWord */.pS)(cell, { ...words/* RESULT_WORDS */.kC, unknown: [] }) ??
            entries.refuse(row, `The expectation ${(0,errors/* show */.WU)(cell)} is not understood. ${remedy}`));
    };
    return (rows) => ({
        seconds: entries.one(rows, 'duration', readSeconds),
        expect: entries.one(rows, 'expect', readExpect),
        preparation: entries.one(rows, 'preparation', (cell) => ((0,id_lists/* isPlaceholder */.wK)(cell) ? undefined : (0,id_lists/* oneLine */.TN)(cell))),
    });
}
function durationStyleOf({ headings, rows, separator = ',' }, given) {
    const heading = headings.duration ?? '';
    const cells = rows.map((row) => row.cells.duration?.normalize('NFKC') ?? '');
    // Where the comma is the decimal mark, spreadsheets do not separate cells with it. Other formats store numbers with a point.
    const plain = separator === ',' && !cells.some((cell) => cell.includes(','));
    const { name, unit = name } = (0,import_columns/* splitHeading */.zQ)(heading);
    return {
        unit: given.unit ?? (0,words/* readWord */.pS)(unit.replace(/\.$/, ''), durations/* UNIT_WORDS */.xY),
        decimal: given.decimal ?? (0,durations/* decimalMarkOf */.Oq)(cells) ?? (plain ? '.' : undefined),
    };
}

// EXTERNAL MODULE: ./src/junit/parse.ts + 2 modules
var junit_parse = __webpack_require__(4210);
// EXTERNAL MODULE: ./src/spec/mistakes.ts
var mistakes = __webpack_require__(2738);
;// CONCATENATED MODULE: ./src/commands/init.ts
























/** Writes a spec from its sources. `warnings` fills as it goes, since a warning may explain the error that follows it. */
async function init(options, warnings) {
    const { cwd, spec: file, command } = options;
    const target = (0,external_node_path_.resolve)(cwd, file);
    const exists = (0,external_node_fs_.existsSync)(target);
    if (exists && !options.force) {
        throw new problem/* InputError */.d({
            file,
            message: 'exists already. Name another file with --spec, or replace it with --force.',
        });
    }
    const reports = await findEveryReport(options);
    if ([options.requirements, options.tests, ...reports].some((path) => path && (0,external_node_path_.resolve)(cwd, path) === target)) {
        throw new problem/* InputError */.d({ file, message: 'is one of the files to read. Name another with --spec.' });
    }
    const draft = await draftOf(options, reports, warnings);
    const links = replacing_linksIn(draft);
    const written = specText(draft, { command, links: fingerprintOf(links) }, /\.ya?ml$/i.test(file));
    const spec = await validated(written, file);
    if (exists && !options.dropLinks)
        await checkReplacing(readSource(file, 'spec', cwd), file, links, warnings);
    // The spec has the tests of a check in the order of their platforms, as the draft does.
    const measured = draft.tests.flatMap((test) => (test.platforms.length > 1 ? test.platforms : [test]).map((on) => on.measured));
    const timed = spec.tests.map((test, index) => ({ ...test, seconds: test.seconds ?? measured[index] }));
    const { skippable, seconds, saved } = await savingsIfAllPass({ ...spec, tests: timed });
    (0,write_whole/* writeWhole */.f)(target, written.text);
    for (const mistake of (0,mistakes/* likelyMistakes */.u)(spec))
        warnings.push(mistake);
    return {
        spec: file,
        tests: spec.tests.length,
        requirements: spec.requirements.length,
        linked: draft.tests.reduce((sum, test) => sum + (test.platforms.length > 1 ? test.platforms.length : Number(linksOf(test).length > 0)), 0),
        skippable,
        seconds: timed.some((test) => test.seconds !== undefined) ? { total: seconds, saved } : undefined,
        claims: claimsOf(spec),
    };
}
/** What a table or a report holds. */
async function inspect(file, options, warnings) {
    const bytes = readSource(file, 'inspect', options.cwd);
    if ((0,formats/* containerOf */.t8)(bytes, file) === 'xml' && /^(?:testsuites?|robot)$/.test((0,formats/* rootOf */.I5)(bytes, file) ?? '')) {
        const report = await reportOf(bytes, file);
        if (report)
            return [inspectReport(report)];
    }
    const sheets = await (0,formats/* readSheets */.Z4)(bytes, file, { ...options, score: eitherScore(options.columns), warnings });
    return sheets.map((sheet) => inspectSheet(sheet, options.columns));
}
async function findEveryReport({ reports: patterns, cwd }) {
    const missing = [];
    for (const pattern of patterns) {
        if (!pattern.startsWith('!') && (await (0,find_reports/* findReports */.zJ)([pattern], cwd)).length === 0)
            missing.push(pattern);
    }
    if (missing.length === 0)
        return (0,find_reports/* findReports */.zJ)(patterns, cwd);
    const message = `No report was found for ${(0,errors/* showAll */.Ps)(missing)}. Run the tests with a JUnit XML reporter, and name the files that it writes.`;
    throw new problem/* InputError */.d({ message });
}
async function draftOf(options, paths, warnings) {
    const tables = await loadTables(options, warnings);
    const reports = await loadReports(options, paths, warnings);
    const testIds = new Set(tables.tests?.rows.flatMap(({ cells }) => cells.id ?? []));
    const { requirements, listings = [] } = tables.requirements
        ? requirementsFromTable(tables.requirements, testIds, warnings)
        : {};
    const ids = requirements && new Set(requirements.map(({ id }) => id));
    const tests = tables.tests ? testsFromTable(tables.tests, ids, options, warnings) : [];
    const reported = testsFromReports(reports, options, ids ?? [], warnings);
    return combine({ requirements, listings, tests, reported }, options, warnings);
}
async function loadTables(options, warnings) {
    const tables = {};
    const read = new Map();
    // The tests come first: of a file of objects that holds both, the requirements are what the tests leave.
    for (const kind of ['tests', 'requirements']) {
        const file = options[kind];
        if (file === undefined)
            continue;
        const path = (0,external_node_path_.resolve)(options.cwd, file);
        const score = headerScore(kind, options.columns);
        const sheets = read.get(path) ?? (await (0,formats/* readSheets */.Z4)(readSource(file, kind, options.cwd), file, { ...options, score, warnings }));
        read.set(path, sheets);
        const { tests } = tables;
        const taken = tests?.hasObjects && tests.leftOut.length > 0 ? new Set(tests.rows.map(({ source }) => source)) : undefined;
        tables[kind] = tableOf(sheets, file, kind, { ...options, taken }, warnings);
    }
    const all = Object.values(tables);
    const unused = [...options.columns, ...(options.where ?? [])].find((flag) => !all.some(({ used }) => used.includes(flag)));
    if (unused) {
        const names = [...new Set(all.flatMap((table) => table.names.filter(Boolean)))];
        const present = names.length > 0 ? ` The columns are ${(0,errors/* showAll */.Ps)(names, 20)}.` : '';
        const message = 'field' in unused
            ? `No table has the column ${(0,errors/* show */.WU)(unused.heading)} to read as ${(0,errors/* show */.WU)(unused.field)}. Check --column against the header, and that the field belongs to this kind of table.${present}`
            : `No table has the column ${(0,errors/* show */.WU)(unused.heading)} that --where names.${present}`;
        throw new problem/* InputError */.d({ message });
    }
    if (options.sheets?.length && ![...read.values()].some(([first]) => first?.name !== undefined)) {
        throw new problem/* InputError */.d({ message: '--sheet names a sheet, but no table is a workbook. Leave the flag out.' });
    }
    resolveKeys(all);
    return tables;
}
async function loadReports(options, paths, warnings) {
    const reports = [];
    for (const path of paths) {
        const bytes = (0,load_report/* readReportBytes */.CL)(path, options.cwd);
        if (/\.(?:[ct]sv|xls[xm]?|reqifz?)$|needs\.json$/i.test(path) || (0,formats/* rootOf */.I5)(bytes, path) === 'REQ-IF') {
            throw new problem/* InputError */.d({ file: path, message: 'is a table. Give it with --requirements or --tests.' });
        }
        const report = await reportOf(bytes, path);
        if (report)
            reports.push(report);
        else
            warnings.push({ file: path, message: 'is not a JUnit report, and was passed over.' });
    }
    if (options.reports.length > 0 && reports.every(({ cases }) => cases.length === 0)) {
        const message = `There is no test case in ${(0,errors/* showAll */.Ps)(options.reports)}. Name the JUnit reports of a full run.`;
        throw new problem/* InputError */.d({ message });
    }
    return reports;
}
async function reportOf(bytes, path) {
    if ((0,formats/* rootOf */.I5)(bytes, path) !== 'robot')
        return (0,junit_parse/* parseReport */.M)(bytes, path);
    return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(1582)]).then(__webpack_require__.bind(__webpack_require__, 1582))).readRobotOutput(bytes, path);
}
function readSource(file, flag, cwd) {
    const path = (0,external_node_path_.resolve)(cwd, file);
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (stats.isFile() && stats.size <= limits/* MAX_REPORT_BYTES */.WA)
            return (0,external_node_fs_.readFileSync)(path);
    }
    catch (error) {
        const cause = error.code ?? String(error);
        throw new problem/* InputError */.d({ file, message: `cannot be read (${cause}). Check the path after --${flag}.` });
    }
    const message = `is not a file of at most ${limits/* MAX_REPORT_BYTES */.WA / 2 ** 20} MB, which is the limit. Name a file after --${flag}, exported with only the rows and columns that are needed.`;
    throw new problem/* InputError */.d({ file, message });
}
/** Errors are told at the row that they come from, as the spec that has them is never written. */
async function validated({ text, origins }, file) {
    try {
        return (await (0,parse/* parseSpec */.F)(Buffer.from(text), file)).spec;
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.d))
            throw error;
        throw new problem/* InputError */.d(error.problems.map(({ message, line }) => ({ message, file, ...origins.get(line ?? 0) })));
    }
}

// EXTERNAL MODULE: ./src/render/shell.ts
var shell = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/render/text/duration.ts
var duration = __webpack_require__(3008);
;// CONCATENATED MODULE: ./src/import/closing-words.ts




/** What was written, what it saves, and what to do next. `reports` are the patterns that the user gave. */
function closingWords(summary, reports) {
    const { spec, tests, requirements, linked, skippable, seconds, claims } = summary;
    const specFlag = spec === 'testplan.json' ? '' : ` --spec ${quoted(spec)}`;
    const few = reports.length > 0 && reports.length <= 3;
    const results = few ? reports.map((pattern) => `--results ${quoted(pattern)}`).join(' ') : '--results REPORTS';
    const time = seconds?.total
        ? `: ${(0,duration/* formatDuration */.a)(seconds.saved)} of ${(0,duration/* formatDuration */.a)(seconds.total)} (${Math.floor((100 * seconds.saved) / seconds.total)}%)`
        : '';
    const saving = skippable > 0
        ? `If every test passes, ${(0,wording/* numeral */.Dx)(skippable)} of ${(0,wording/* count */.U9)(tests, 'test')} could be skipped now${time}.`
        : `No test could be skipped yet: ${linked > 0 ? "by these links, no test's pass follows from the others" : 'that takes links between tests'}.`;
    const first = tests === 0
        ? 'Add tests: run init again with --force and --tests FILE, or with reports.'
        : skippable > 0
            ? 'Check each "verifies": the test must pass exactly when those requirements hold. If in doubt, use "partiallyVerifies".'
            : 'Add links. Where a test can only pass if another does, give it "requires": ["the other test"]. Where it passes exactly when a requirement holds, give it "verifies".';
    return [
        `Wrote ${spec}: ${(0,wording/* count */.U9)(tests, 'test')} (${(0,wording/* numeral */.Dx)(linked)} with links) and ${(0,wording/* count */.U9)(requirements, 'requirement')}.`,
        saving,
        '',
        'Next:',
        `  1. ${first}`,
        '  2. Hold the links against the reports of a full run:',
        `       testplan audit${specFlag} ${results}`,
        '  3. See what would run:',
        `       testplan plan${specFlag} --expect pass`,
        '',
        ...(claims.length > 0
            ? [
                'The spec now claims, for example:',
                ...claims.map((claim) => `  - ${claim}`),
                'If a claim is false, or the wrong way round, correct the source or the flags: skips rest on these claims.',
                '',
            ]
            : []),
    ]
        .map(log_text/* logText */.k)
        .join('\n');
}
const quoted = (word) => (0,shell/* shellWords */.C)([word]);

// EXTERNAL MODULE: ./src/settings/flags.ts
var settings_flags = __webpack_require__(5490);
// EXTERNAL MODULE: ./src/settings/init.ts
var settings_init = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/settings/row.ts
var row = __webpack_require__(6621);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var cli_terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/init.ts









async function initCommand(args, terminal) {
    const line = (0,settings_flags/* readCommandLine */.y)('init', settings_init.INIT_FLAGS, args);
    const reader = new row/* Reader */.mP(line);
    const { json, results, previous, decimal, inspect: source, ...flags } = reader.read(settings_init.INIT_FLAGS);
    reader.finish();
    const warnings = [];
    const warn = () => warnings.forEach((0,cli_terminal/* hostOf */.w)(terminal).warn);
    const print = (document, text) => {
        terminal.stdout.write(json ? `${JSON.stringify({ ...document, warnings }, null, 2)}\n` : text());
        return 0;
    };
    if (source !== undefined) {
        const sheets = await inspect(source, { ...flags, cwd: terminal.cwd }, warnings).finally(warn);
        return print({ sheets }, () => describeInspected(sheets));
    }
    const reports = [...line.operands, ...results, ...previous];
    if (reports.length === 0 && flags.requirements === undefined && flags.tests === undefined) {
        throw new problem/* InputError */.d({
            message: 'init needs JUnit reports, as in "testplan init junit.xml", or tables: --requirements and --tests. See "testplan init --help".',
        });
    }
    // These switches do not change what is written, so the file is the same with and without them.
    const command = (0,shell/* shellWords */.C)([
        'testplan',
        'init',
        ...args.filter((word) => !/^--(?:force|drop-links|json)$/.test(word)),
    ]);
    const summary = await init({ ...flags, cwd: terminal.cwd, reports, command, decimal: decimal && (decimal === 'point' ? '.' : ',') }, warnings).finally(warn);
    return print({ ...summary, claims: undefined }, () => closingWords(summary, reports));
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   Z4: () => (/* binding */ readSheets),
/* harmony export */   t8: () => (/* binding */ containerOf)
/* harmony export */ });
/* unused harmony export startOf */
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9220);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1747);



/** The first characters of a text file, in whatever encoding. */
const startOf = (bytes, file) => (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes.subarray(0, 8192), file).text;
/** What kind of file this is, by its content alone. `office` is the container of .xls, .doc and encrypted workbooks. */
function containerOf(bytes, file) {
    const magic = Buffer.from(bytes.subarray(0, 4)).toString('hex');
    if (magic === '504b0304' || magic === '504b0506')
        return 'zip';
    if (magic === 'd0cf11e0')
        return 'office';
    if (/^(?:25504446|1f8b|89504e47|ffd8ff|377abcaf|52617221|7f454c46)/.test(magic))
        return 'binary';
    const start = startOf(bytes, file).trimStart();
    if (/^<(?:[?!]|[a-z_][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/?>\s*(?:<|$)))/i.test(start))
        return 'xml';
    return /^(?:\{\s*["}]|\[\s*(?:[{[\]]|"[^"]*"\s*[,\]]))/.test(start) ? 'json' : 'text';
}
/** The name of an XML file's outermost element, without its prefix. */
function rootOf(bytes, file) {
    const start = startOf(bytes, file).replace(/<!--[^]*?-->/g, '');
    return /<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(start)?.[1];
}
const READ = 'Export CSV, xlsx, ReqIF or needs.json.';
/** Formats that are not read, by their outermost element, with the remedy. */
const OTHER_XML = {
    testsuites: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
    testsuite: 'is a JUnit report, not a table. Give it without a flag, as in "testplan init junit.xml".',
    robot: 'is the output.xml of Robot Framework, not a table. Give it without a flag, and name its link tags with --tags.',
    html: 'is an HTML page, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
    table: 'is an HTML table, which some tools export under the name .xls. Open it in a spreadsheet, and save it as .xlsx or CSV.',
    workbook: 'is a workbook in the XML format of Excel 2003. Save it as .xlsx or CSV.',
    rif: 'is RIF, the forerunner of ReqIF, which is not read. Export ReqIF 1.0 or later.',
};
/** Archives that are not read, by a file in them. */
const OTHER_ZIP = {
    'content.xml': 'is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.',
    'xl/workbook.bin': 'is a binary workbook (.xlsb). Save it as .xlsx or CSV.',
    'word/document.xml': `is a Word document. ${READ}`,
};
/** Loads only the reader that the content calls for. A format that has none is refused by its name. */
async function readSheets(bytes, file, options) {
    const refuse = (message) => {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file, message });
    };
    const container = containerOf(bytes, file);
    if (container !== 'xml' && bytes.length > _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SPEC_BYTES */ .p) {
        refuse(`is larger than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SPEC_BYTES */ .p / 2 ** 20} MB, which is the limit. Export only the rows and columns that are needed.`);
    }
    switch (container) {
        case 'text':
            if (startOf(bytes, file).startsWith('version https://git-lfs'))
                refuse('is a pointer of Git LFS. Run "git lfs pull".');
            return [(await Promise.all(/* import() */[__webpack_require__.e(5175), __webpack_require__.e(7278)]).then(__webpack_require__.bind(__webpack_require__, 7278))).readCsv(bytes, file, options)];
        case 'json':
            return [(await __webpack_require__.e(/* import() */ 3035).then(__webpack_require__.bind(__webpack_require__, 3035))).readNeeds(bytes, file)];
        case 'xml': {
            const root = rootOf(bytes, file) ?? '';
            if (root === 'REQ-IF')
                return [(await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(8033)]).then(__webpack_require__.bind(__webpack_require__, 8033))).readReqif([[file, bytes]], file, options.warnings)];
            const known = Object.hasOwn(OTHER_XML, root.toLowerCase()) && OTHER_XML[root.toLowerCase()];
            return refuse(known || `is XML that starts with <${root}>, and not ReqIF. ${READ}`);
        }
        case 'zip': {
            const { namesInZip, unpack } = await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(1677)]).then(__webpack_require__.bind(__webpack_require__, 1677));
            const names = namesInZip(bytes, file);
            if (names.includes('xl/workbook.xml'))
                return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(1306), __webpack_require__.e(8055), __webpack_require__.e(8763)]).then(__webpack_require__.bind(__webpack_require__, 8763))).readXlsx(bytes, file);
            // macOS adds a file `._NAME` beside each file that it packs.
            const isReqif = (name) => /\.reqif$/i.test(name) && !/(?:^|\/)\._/.test(name);
            if (!names.some(isReqif)) {
                const known = Object.keys(OTHER_ZIP).find((name) => names.includes(name));
                refuse(known
                    ? OTHER_ZIP[known]
                    : 'is a zip archive, but no workbook, and it holds no .reqif file. Unpack it, and name the table.');
            }
            const members = Object.entries(unpack(bytes, file, isReqif)).map(([name, content]) => [`${file}/${name}`, content]);
            return [(await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(8033)]).then(__webpack_require__.bind(__webpack_require__, 8033))).readReqif(members, file, options.warnings)];
        }
        case 'office':
            return refuse('is an old Office file, such as .xls, or a workbook with a password. Save the sheet as CSV, or as .xlsx without a password.');
        case 'binary':
            return refuse(`is ${startOf(bytes, file).startsWith('%PDF') ? 'a PDF document' : 'an image, a program or a packed file'}. ${READ}`);
    }
}


/***/ }),

/***/ 4320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ strongParts),
/* harmony export */   J: () => (/* binding */ cyclesOf)
/* harmony export */ });
/** Names the strongly connected part of each node by the lowest node in it. Tarjan's algorithm, without recursion. */
function strongParts(nodes, from, to) {
    const firstEdge = new Int32Array(nodes).fill(-1);
    const nextEdge = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) {
        nextEdge[edge] = firstEdge[from[edge]];
        firstEdge[from[edge]] = edge;
    }
    const parts = new Int32Array(nodes).fill(-1);
    // A node's place in `unassigned`, counted from one, serves as its visiting number.
    const unassigned = [];
    const places = new Int32Array(nodes);
    const reach = new Int32Array(nodes);
    const path = [];
    for (let root = 0; root < nodes; root++) {
        if (places[root] === 0)
            path.push(root);
        while (path.length > 0) {
            const node = path[path.length - 1];
            if (places[node] === 0)
                reach[node] = places[node] = unassigned.push(node);
            const edge = firstEdge[node];
            if (edge < 0) {
                path.pop();
                if (reach[node] < places[node])
                    continue;
                const members = unassigned.splice(places[node] - 1);
                const lowest = members.reduce((a, b) => Math.min(a, b));
                for (const member of members)
                    parts[member] = lowest;
            }
            else if (places[to[edge]] === 0) {
                path.push(to[edge]);
            }
            else {
                if (parts[to[edge]] < 0)
                    reach[node] = Math.min(reach[node], reach[to[edge]]);
                firstEdge[node] = nextEdge[edge];
            }
        }
    }
    return parts;
}
/** The sets of two or more nodes that all reach each other, each in ascending order. */
function cyclesOf(successors) {
    const from = successors.flatMap((targets, node) => targets.map(() => node));
    const cycles = new Map();
    strongParts(successors.length, from, successors.flat()).forEach((lowest, node) => {
        if (lowest !== node && !cycles.get(lowest)?.push(node))
            cycles.set(lowest, [lowest, node]);
    });
    return [...cycles.values()].sort((a, b) => a[0] - b[0]);
}


/***/ }),

/***/ 2738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ likelyMistakes)
/* harmony export */ });
/* harmony import */ var _cycles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4320);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7800);
/* harmony import */ var _hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4379);



/** The mistakes of one kind that are told one by one. The rest are counted, so that no kind drowns the next. */
const MOST_OF_A_KIND = 20;
/** How many times slower than a broad test a narrow one must be to cast doubt on it. */
const SUSPECT_SPEED = 10;
/** What is legal but probably not meant. Whatever can make a skip wrong comes before what only wastes time. */
function likelyMistakes(spec) {
    const hierarchy = (0,_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .hierarchyOf */ .X)(spec);
    const kinds = [
        ['groups of tests that stand in for each other', standIns(spec)],
        ['requirements that are verified both fully and in part by one test', doubleLinks(spec)],
        ['quick tests that skip far slower ones', hastyProofs(spec)],
        ['patterns that fit every case', catchAlls(spec)],
        ['cycles', cycles(spec)],
        ['links that say nothing', emptyLinks(spec)],
        ['types that make no dependency', idleTypes(spec, hierarchy)],
        ['unused requirements', unusedRequirements(spec)],
        ['preparations that cost nothing', freePreparations(spec)],
        ['missing lists', missingTests(spec)],
    ];
    const { file } = spec;
    const problems = [];
    for (const [kind, mistakes] of kinds) {
        let count = 0;
        for (const { path, message } of mistakes) {
            if (++count <= MOST_OF_A_KIND)
                problems.push({ ...spec.placeOf(path), message });
        }
        if (count > MOST_OF_A_KIND)
            problems.push({ file, message: `has more ${kind} (${count - MOST_OF_A_KIND}).` });
    }
    return problems;
}
function setKey(ids) {
    return ids.length < 2 ? (ids[0] ?? '') : [...new Set(ids)].sort().join('\n');
}
function append(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
/** Such a test passes exactly when its `verifies` hold. */
function onlyVerifies(test) {
    return test.partiallyVerifies.length + test.requires.length + test.requiresAny.length === 0;
}
function* standIns({ tests }) {
    const groups = new Map();
    tests.forEach((test, index) => {
        if (test.verifies.length > 0)
            append(groups, `${test.platform ?? ''}\n${setKey(test.verifies)}`, index);
    });
    const several = [...groups.values()].filter((group) => group.length > 1);
    for (const group of several.sort((a, b) => b.length - a.length)) {
        // Only a test without further conditions follows from the others, and none follows that always runs.
        if (!group.some((index) => onlyVerifies(tests[index]) && !tests[index].alwaysRun))
            continue;
        const { verifies, platform } = tests[group[0]];
        const ids = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(group.map((index) => tests[index].id));
        const where = platform === undefined ? '' : ` on ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(platform)}`;
        yield {
            path: ['tests', group[1], 'verifies'],
            message: `Tests ${ids} each verify ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)([...new Set(verifies)])}${where}, so they stand in for each other: one pass can skip the rest. If each checks only a part, use "partiallyVerifies".`,
        };
    }
}
function* doubleLinks({ tests }) {
    for (const [index, { id, verifies, partiallyVerifies }] of tests.entries()) {
        if (verifies.length === 0 || partiallyVerifies.length === 0)
            continue;
        const whole = new Set(verifies);
        const both = partiallyVerifies.filter((requirement) => whole.has(requirement));
        if (both.length === 0)
            continue;
        yield {
            path: ['tests', index, 'partiallyVerifies'],
            message: `Test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} has ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(both)} under both "verifies" and "partiallyVerifies", and its pass counts as full proof. Keep the one that is true.`,
        };
    }
}
/**
 * A broad test that replaces narrow ones is what the planner is for. It is suspect only when it is the quicker by far,
 * since it can then hardly check all that they do.
 */
function* hastyProofs({ requirements, tests }) {
    const keyOf = ({ platform }, requirement) => `${platform ?? ''}\n${requirement}`;
    const slower = (a, b) => ((b?.seconds ?? 0) > (a?.seconds ?? 0) ? b : a);
    const partial = new Map();
    const single = new Map();
    for (const test of tests) {
        const links = test.verifies.length + test.partiallyVerifies.length + test.requires.length + test.requiresAny.length;
        const requirement = test.verifies[0] ?? test.partiallyVerifies[0];
        if (links !== 1 || requirement === undefined || test.alwaysRun)
            continue;
        const key = keyOf(test, requirement);
        single.set(key, slower(single.get(key), test));
        if (test.verifies.length === 0)
            partial.set(key, slower(partial.get(key), test));
    }
    const refinements = new Map(requirements.filter((r) => r.requires.length > 0).map((r) => [r.id, r.requires]));
    const slowest = new Map();
    for (const [index, test] of tests.entries()) {
        if (test.seconds === undefined)
            continue;
        for (const [at, requirement] of test.verifies.entries()) {
            const key = keyOf(test, requirement);
            if (!slowest.has(key)) {
                const parts = (refinements.get(requirement) ?? []).map((id) => single.get(keyOf(test, id)));
                slowest.set(key, parts.reduce(slower, partial.get(key)));
            }
            const part = slowest.get(key);
            if (!part || part.seconds < Math.max(test.seconds, 1) * SUSPECT_SPEED)
                continue;
            const what = part.verifies[0] ?? part.partiallyVerifies[0];
            const share = what === requirement ? 'a part of it' : `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(what)}, which it requires`;
            yield {
                path: ['tests', index, 'verifies', at],
                message: `Test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(test.id)} verifies all of ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(requirement)} in ${test.seconds} s, so its pass skips ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(part.id)}, which takes ${part.seconds} s for ${share}. Unless it catches all that the slower test does, use "partiallyVerifies".`,
            };
            break;
        }
    }
}
function* catchAlls({ tests }) {
    if (tests.length < 2)
        return;
    for (const [index, { id, match }] of tests.entries()) {
        const at = match.findIndex((pattern) => Object.values(pattern).every((value) => /^\*+$/.test(value)));
        if (at < 0)
            continue;
        yield {
            path: ['tests', index, 'match', at],
            message: `The "match" of test ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} is only "*", so the test stands for every case, new ones included. Narrow the pattern.`,
        };
    }
}
function* cycles({ requirements, tests }) {
    for (const [list, entries] of [
        ['tests', tests],
        ['requirements', requirements],
    ]) {
        // Only an entry that requires something can lie on a cycle.
        const numbers = new Map();
        entries.forEach(({ id, requires }, index) => requires.length > 0 && numbers.set(id, index));
        if (numbers.size < 2)
            continue;
        const successors = entries.map(({ requires }) => requires.flatMap((id) => numbers.get(id) ?? []));
        const effect = list === 'tests' ? 'one result decides them all' : 'they hold or fail together';
        for (const cycle of (0,_cycles_js__WEBPACK_IMPORTED_MODULE_2__/* .cyclesOf */ .J)(successors)) {
            yield {
                path: [list, cycle[0], 'requires'],
                message: `The ${list} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(cycle.map((index) => entries[index].id))} require each other in a cycle, so ${effect}. Unless they are equivalent, remove a link.`,
            };
        }
    }
}
function* emptyLinks({ requirements, tests, rules }) {
    for (const [list, entries] of [
        ['requirements', requirements],
        ['tests', tests],
    ]) {
        for (const [index, { id, requires, requiresAny }] of entries.entries()) {
            const key = requires.includes(id) ? 'requires' : requiresAny.some((ids) => ids.includes(id)) && 'requiresAny';
            if (!key)
                continue;
            yield {
                path: [list, index, key],
                message: `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} names itself in "${key}", which says nothing. Name the id that was meant.`,
            };
        }
    }
    for (const [index, rule] of rules.entries()) {
        const premises = new Set(rule.if);
        const both = rule.thenAny.find((id) => premises.has(id));
        if (both === undefined)
            continue;
        yield {
            path: ['rules', index, 'thenAny'],
            message: `Rule number ${index + 1} has ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(both)} under both "if" and "thenAny", so it says nothing. Remove it from one.`,
        };
    }
}
/** A hierarchy may stop at any level, so only a child that neither depends nor is depended on stands out. */
function* idleTypes({ requirements }, hierarchy) {
    const targets = new Set();
    for (const ids of new Set([...hierarchy.values()].map(({ to }) => to)))
        for (const id of ids)
            targets.add(id);
    for (const [index, { id, type, parent }] of requirements.entries()) {
        if (type === undefined || hierarchy.has(index) || targets.has(id))
            continue;
        if (type === 'VF' && parent === undefined)
            continue;
        const steps = Object.entries(_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .HIERARCHY */ ._).flatMap(([from, step]) => step && (from === type || step.on === type) ? `${from} requires ${step.on} as a ${step.among.join(' or ')}` : []);
        const place = parent === undefined ? 'without a parent' : `under ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(parent)}`;
        yield {
            path: ['requirements', index, 'type'],
            message: `Requirement ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .show */ .WU)(id)} has the type ${type}, which makes no dependency ${place}: ${steps.join(', and ')}. Check its "type" and "parent".`,
        };
    }
}
/** One that has links of its own, or a place in a hierarchy, is part of the model even if no test names it yet. */
function* unusedRequirements({ requirements, tests, rules }) {
    const bare = new Map();
    requirements.forEach(({ id, type, parent, requires, requiresAny }, index) => {
        const placed = type !== undefined && parent !== undefined;
        if (!placed && requires.length + requiresAny.length === 0)
            bare.set(id, index);
    });
    const use = (ids) => ids.forEach((id) => bare.delete(id));
    for (const { parent, requires, requiresAny } of requirements) {
        if (parent !== undefined)
            bare.delete(parent);
        [requires].concat(requiresAny).forEach(use);
    }
    for (const test of tests)
        [test.verifies, test.partiallyVerifies, test.requires].concat(test.requiresAny).forEach(use);
    for (const rule of rules)
        [rule.if, rule.thenAny].forEach(use);
    if (bare.size === 0)
        return;
    const [subject, them] = bare.size === 1 ? ['requirement', 'it'] : ['requirements', 'them'];
    yield {
        path: ['requirements', bare.values().next().value],
        message: `No test or link names the ${subject} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)([...bare.keys()])}. Link ${them} to a test, or remove ${them}.`,
    };
}
function* freePreparations({ preparations }) {
    const free = preparations.filter(({ seconds }) => seconds === 0);
    if (free.length === 0)
        return;
    yield {
        path: ['preparations', preparations.indexOf(free[0])],
        message: `A plan takes ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .showAll */ .Ps)(free.map(({ id }) => id))} to cost no time. Give each preparation its "seconds".`,
    };
}
function* missingTests({ tests }) {
    if (tests.length > 0)
        return;
    yield {
        path: ['tests'],
        message: 'The spec names no test, so nothing can be skipped. "testplan init" lists the tests of a report.',
    };
}


/***/ })

};
