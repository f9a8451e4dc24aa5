export const id = 1677;
export const ids = [1677];
export const modules = {

/***/ 1677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   namesInZip: () => (/* binding */ namesInZip),
/* harmony export */   unpack: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1306);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1747);



/** The names of an archive's files. Nothing is unpacked. */
function namesInZip(bytes, file) {
    const names = [];
    unpack(bytes, file, (name) => names.push(name) < 0);
    return names;
}
/** Unpacks the wanted files in memory. None grows beyond the size that it declares, so the sizes can be checked first. */
function unpack(bytes, file, isWanted) {
    let size = 0;
    try {
        return (0,fflate__WEBPACK_IMPORTED_MODULE_1__/* .unzipSync */ .AO)(bytes, {
            filter: ({ name, originalSize, size: packedSize }) => {
                if (!isWanted(name))
                    return false;
                if ((size += Math.max(originalSize, packedSize)) <= _input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPORT_BYTES */ .WA)
                    return true;
                const message = `is larger than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPORT_BYTES */ .WA / 2 ** 20} MB when it is unpacked, which is the limit. Export fewer rows or columns.`;
                throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
            },
        });
    }
    catch (error) {
        if (error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d)
            throw error;
        const message = `is a zip archive, but it is damaged, cut short or encrypted (${error.message}). Export it again. Save the sheet as CSV if that fails too.`;
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d({ file, message });
    }
}


/***/ })

};
