export const id = 6807;
export const ids = [6807];
export const modules = {

/***/ 6807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readReports: () => (/* binding */ readReports)
/* harmony export */ });
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5838);
/* harmony import */ var _files_load_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9726);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1747);



async function readReports(patterns, cwd, host) {
    const paths = await (0,_files_find_reports_js__WEBPACK_IMPORTED_MODULE_0__/* .findReports */ .zJ)(patterns, cwd);
    if (paths.length === 0) {
        const names = patterns.map((pattern) => JSON.stringify(pattern)).join(', ');
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d({ message: `No file matches ${names} in ${cwd}. Name JUnit XML files, folders or globs.` });
    }
    const reports = [];
    for (const path of paths) {
        const report = await (0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .loadReport */ .N1)(path, cwd);
        if (report)
            reports.push(report);
        else
            host.warn((await (0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .passedOver */ .Jn)((0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_1__/* .readReportBytes */ .CL)(path, cwd), path)).warning);
    }
    return reports;
}


/***/ })

};
