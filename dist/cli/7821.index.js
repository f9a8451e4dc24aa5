export const id = 7821;
export const ids = [7821];
export const modules = {

/***/ 7821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runner: () => (/* binding */ runner)
/* harmony export */ });
/* harmony import */ var _javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6604);


const REPORTER = 'vitest/reporter.mjs';
const files = [
    REPORTER,
    'vitest/test-runner.mjs',
    'vitest/case-names.mjs',
    'vitest/users-reporters.mjs',
    'vitest/list-projects.mjs',
];
/** The classname follows the user's template, whereas the suite is usually named after the file. */
const fileOf = ({ file, suite, classname }) => [file, suite].find(_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .isScript */ .Kh) ?? classname;
/**
 * `--run` keeps Vitest from watching for changes, and Vitest refuses a second one. So the flag is added only where the
 * command shows Vitest's own call, and has none. Elsewhere our reporter ends the watching.
 */
function takesRun({ words }) {
    const isCall = (word, at) => /(^|node_modules[\\/].*)vitest(\.mjs|\.cmd)?$/.test(word) && (at === 0 || /^(npx|node|exec)$/.test(words[at - 1]));
    return words.some(isCall) && !words.some((word) => /^--run(=|$)/.test(word));
}
const runner = {
    async prepare(selection, context) {
        const reports = (0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .preparePlugin */ .Pg)({ files, fileOf }, selection, context);
        const once = context.command && takesRun(context.command) ? ['--run'] : [];
        return { args: [...once, `--reporter=${(0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginPath */ .ho)(context.folder, REPORTER)}`], env: {}, reports, notes: [] };
    },
    observe: async (reports, context) => (0,_javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__/* .observeStarts */ .k)('Vitest', reports, context),
};


/***/ })

};
