export const id = 2134;
export const ids = [2134];
export const modules = {

/***/ 2134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runner: () => (/* binding */ runner)
/* harmony export */ });
/* harmony import */ var _javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6604);


const REPORTER = 'jest/reporter.cjs';
const FILE_FILTER = 'jest/file-filter.cjs';
const files = [REPORTER, FILE_FILTER, 'jest/test-runner.cjs', 'jest/case-names.cjs', 'jest/installation.cjs'];
const fileOf = ({ file, classname, suite }) => file || ([classname, suite].find((text) => /^\S+\.[cm]?[jt]sx?$/.test(text)) ?? '');
/** Jest refuses a second `--filter`. The flag is added only where the command shows Jest's own flags, and has none. */
function takesFilter({ words }) {
    const at = words.findLastIndex((word) => /(^|[\\/])jest(\.c?js|\.cmd)?$/.test(word));
    return at >= 0 && !words.slice(at).some((word) => /^--filter(=|$)/.test(word));
}
const runner = {
    async prepare(selection, context) {
        const { folder, command } = context;
        const known = selection.run.concat(selection.skip);
        // Ids that were written for jest-junit's names would match nothing under ours.
        const usualNames = known.length > 0 && known.every(({ classname, name }) => classname === name);
        const reports = (0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .preparePlugin */ .Pg)({ files, fileOf, settings: { usualNames } }, selection, context);
        // `--reporters` takes every word up to the next flag, so a flag has to follow it.
        const args = [`--reporters=${(0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginPath */ .ho)(folder, REPORTER)}`, '--watchAll=false'];
        if (selection.by === 'inclusion' && command && takesFilter(command)) {
            args.push(`--filter=${(0,_javascript_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginPath */ .ho)(folder, FILE_FILTER)}`);
        }
        return { args, env: {}, reports, notes: [] };
    },
    observe: async (reports, context) => (0,_javascript_observe_js__WEBPACK_IMPORTED_MODULE_0__/* .observeStarts */ .k)('Jest', reports, context),
};


/***/ })

};
