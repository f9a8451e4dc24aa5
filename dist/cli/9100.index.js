export const id = 9100;
export const ids = [9100];
export const modules = {

/***/ 9100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderCases: () => (/* binding */ renderCases)
/* harmony export */ });
/* harmony import */ var _text_columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(689);
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3008);
/* harmony import */ var _text_log_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8214);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4302);




const TITLES = ['outcome', 'time', 'suite', 'classname', 'name'];
/** One long name does not push every other row aside. */
const WIDEST = 48;
const OUTCOMES = { pass: 'passed', fail: 'failed', skipped: 'skipped', flaky: 'flaky' };
/** Every case with its names in full, since people copy them into a spec. */
function renderCases(reports) {
    if (reports.length === 0)
        return 'No reports.\n';
    return `${reports.map(reportText).join('\n\n')}\n`;
}
function reportText({ path, cases, suiteErrors }) {
    const totals = Object.entries(OUTCOMES).flatMap(([outcome, word]) => {
        const total = cases.filter((item) => item.outcome === outcome).length;
        return total > 0 ? `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .numeral */ .Dx)(total)} ${word}` : [];
    });
    const heading = (0,_text_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .k)(`${path}: ${[(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(cases.length, 'case'), ...totals].join(', ')}`);
    const errors = suiteErrors.map(({ suite, message }) => (0,_text_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .k)(`  error in suite ${suite}: ${message}`));
    return [heading].concat(cases.length > 0 ? caseLines(cases) : [], errors).join('\n');
}
function caseLines(cases) {
    const rows = cases.map(({ outcome, seconds, suite, classname, name }) => [
        outcome,
        seconds === undefined ? '-' : (0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(seconds),
        (0,_text_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .k)(suite),
        (0,_text_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .k)(classname),
        (0,_text_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .k)(name),
    ]);
    const columns = TITLES.map((title, at) => ({
        at,
        width: rows.reduce((widest, row) => Math.max(widest, Math.min(WIDEST, (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .widthOf */ .qz)(row[at]))), title.length),
    })).filter(({ at }) => rows.some((row) => row[at] !== ''));
    const line = (row) => columns.map(({ at, width }) => `  ${at === TITLES.length - 1 ? row[at] : (0,_text_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .pad */ .eV)(row[at], width, at === 1)}`).join('');
    return [TITLES].concat(rows).map(line);
}


/***/ })

};
