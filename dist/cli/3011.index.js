export const id = 3011;
export const ids = [3011];
export const modules = {

/***/ 2114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Io: () => (/* binding */ mayExpand),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   oW: () => (/* binding */ placesOfReport),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3382);
// Finds the user's own settings in their test command, so that a runner can keep them.


/** The last value given to any of `flags`, as `--flag=value` or `--flag value`. */
function flagValue(words, ...flags) {
    let value;
    words.forEach((word, at) => {
        for (const flag of flags) {
            if (word === flag)
                value = words[at + 1] ?? '';
            else if (word.startsWith(`${flag}=`))
                value = word.slice(flag.length + 1);
        }
    });
    return value;
}
/** A variable as the runner will see it: `NAME=value` in the command goes before the environment. */
function variable(context, name) {
    const assignment = context.command?.words.findLast((word) => word.startsWith(`${name}=`));
    return assignment?.slice(name.length + 1) ?? context.env[name];
}
/** Whether a shell may turn the word into something else. */
const mayExpand = (word) => /[$`]|^~/.test(word);
/**
 * Where to look for a report that the user named. A relative path starts wherever the runner ends up (after a `cd`,
 * or in a build tree), so it is sought at any depth.
 */
function placesOfReport(path, cwd) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path))
        return [path];
    const tail = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path).replace(/^(\.\.\/)+/, '');
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path), `**/${(0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__/* .escapePath */ .ft)(tail)}`];
}


/***/ }),

/***/ 3011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runner: () => (/* binding */ runner)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _command_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2114);
/* harmony import */ var _javascript_observe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(454);
/* harmony import */ var _javascript_prepare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6604);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(427);
// A reporter's `preprocess` removes single tests. `--test-list-invert` cannot: each of its lines also takes whatever
// nests under that title, and misses titles with outer spaces or line breaks.






const REPORTER = 'playwright/reporter.cjs';
const files = [REPORTER, 'playwright/cut-tests.cjs'];
/** Whether the installed Playwright has `--add-reporter`. One that is not installed yet is taken as new. */
function canAddReporter(cwd) {
    for (let folder = cwd;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const test = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'node_modules/@playwright/test');
        // pnpm keeps a package's dependencies beside its real folder.
        const home = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(test)
            ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(test), '../../playwright')
            : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'node_modules/playwright');
        const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, 'lib/program.js');
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(program))
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program, 'utf8').includes('--add-reporter');
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            return true;
    }
}
/** The classname is the file from `testDir`. A `file` attribute tells packages apart, unless it names a helper module. */
function fileOf({ classname, file }, cwd) {
    const isSame = `/${file}`.endsWith(`/${classname.replaceAll('\\', '/')}`);
    return isSame && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)) ? file : classname;
}
const runner = {
    async prepare(selection, context) {
        const { cwd, folder, command } = context;
        const reports = (0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_4__/* .preparePlugin */ .Pg)({ files, fileOf: (known) => fileOf(known, cwd) }, selection, context);
        const reporter = (0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_4__/* .pluginPath */ .ho)(folder, REPORTER);
        // Every version reads the variable, but step by step it would reach all later steps.
        if (command && !(0,_command_words_js__WEBPACK_IMPORTED_MODULE_2__/* .variable */ .bv)(context, 'PW_TEST_REPORTER')) {
            return { args: [], env: { PW_TEST_REPORTER: reporter }, reports, notes: [] };
        }
        if (!canAddReporter(cwd)) {
            const reason = 'this Playwright has no --add-reporter, through which the planner reaches it. Update Playwright.';
            if (!command)
                return { args: [], env: {}, reports, notes: (0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .runAnyway */ .HG)(selection.skip, reason) };
            // Our reporter takes the variable's place, and passes nothing on.
            const note = 'The reporter in PW_TEST_REPORTER is off, as this Playwright has no --add-reporter. Update Playwright.';
            return { args: [], env: { PW_TEST_REPORTER: reporter }, reports, notes: [note] };
        }
        const theirs = (0,_command_words_js__WEBPACK_IMPORTED_MODULE_2__/* .flagValue */ .y6)(command?.words ?? [], '--add-reporter');
        return { args: [`--add-reporter=${theirs ? `${theirs},` : ''}${reporter}`], env: {}, reports, notes: [] };
    },
    observe: async (reports, context) => (0,_javascript_observe_js__WEBPACK_IMPORTED_MODULE_3__/* .observeStarts */ .k)('Playwright', reports, context),
};


/***/ })

};
