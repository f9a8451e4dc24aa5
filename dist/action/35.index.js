export const id = 35;
export const ids = [35];
export const modules = {

/***/ 3035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readNeeds: () => (/* binding */ readNeeds)
/* harmony export */ });
/* harmony import */ var _input_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99220);
/* harmony import */ var _input_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97926);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71747);
/* harmony import */ var _spec_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71594);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17800);
/* harmony import */ var _sheet_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70113);
// needs.json, as Sphinx-Needs and ubCode write it.






const BACK = '_back';
function readNeeds(bytes, file) {
    const version = currentVersion(jsonOf(bytes, file), file);
    const needs = new Map(Object.entries((0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(version.needs)).map(([id, need]) => [id, (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(need)]));
    const linkFields = linkFieldsOf(version, [...needs.values()]);
    const sheet = new _sheet_js__WEBPACK_IMPORTED_MODULE_4__/* .ObjectSheet */ .zz();
    const backwards = [];
    for (const [id, need] of needs) {
        const row = sheet.addRow({ key: id });
        sheet.add(row, 'id', id);
        for (const [field, value] of Object.entries(need)) {
            if (!linkFields.has(field)) {
                if (field !== 'id')
                    sheet.add(row, field, textOf(value));
                continue;
            }
            for (const item of [value ?? []].flat()) {
                const target = targetOf(textOf(item), needs);
                sheet.addLink(row, field, target);
                if (field.endsWith(BACK) && !needs.has(target))
                    backwards.push([target, field.slice(0, -BACK.length), id]);
            }
        }
    }
    // In Eclipse S-CORE the tests are no needs of the file. They stand only in the `_back` fields of what they verify.
    const absent = new Map();
    for (const [source, field, target] of backwards.filter(([, name]) => /verif|test/i.test(name))) {
        if (!absent.has(source)) {
            absent.set(source, sheet.addRow({ key: source, isAbsent: true }));
            sheet.add(absent.get(source), 'id', source);
            sheet.add(absent.get(source), 'type', 'testcase');
        }
        sheet.addLink(absent.get(source), field, target);
    }
    for (const field of linkFields)
        sheet.declareLinks(field);
    return sheet.finish(file);
}
function jsonOf(bytes, file) {
    const { text } = (0,_input_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes, file);
    let depth = 0;
    for (let at = 0; at < text.length; at++) {
        const char = text[at];
        if (char === '"')
            while (++at < text.length && text[at] !== '"')
                at += Number(text[at] === '\\');
        else if (char === '}' || char === ']')
            depth--;
        else if ((char === '{' || char === '[') && ++depth > _input_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_DEPTH */ .lr) {
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({
                file,
                message: `nests more than ${_input_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_DEPTH */ .lr} levels deep, which is the limit. Export it again.`,
            });
        }
    }
    try {
        return JSON.parse(text);
    }
    catch (error) {
        const cause = error.message.replace(/\s+/g, ' ').slice(0, 200);
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file, message: `is not valid JSON (${cause}). If it was cut short, export it again.` });
    }
}
function currentVersion(json, file) {
    const refuse = (message) => {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d({ file, message });
    };
    const top = (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(json);
    if (!(0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .isFields */ .Ce)(top.versions)) {
        if (top.format_version !== undefined && Array.isArray(top.needs)) {
            refuse(`is a needs.json in the draft format ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(top.format_version)}, which lists its needs and is not read. Export it in the default format, which has "versions".`);
        }
        if (Array.isArray(top.tests) || Array.isArray(top.requirements)) {
            refuse('looks like a spec, not like a table. To build on a spec, name it under "include" in your own.');
        }
        refuse('is JSON, but no needs.json: it has no "versions". Export CSV, xlsx, ReqIF or needs.json.');
    }
    const versions = new Map(Object.entries((0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(top.versions)));
    const names = [...versions.keys()];
    const version = versions.get(String(top.current_version)) ?? (names.length === 1 ? versions.get(names[0]) : undefined);
    if (version === undefined) {
        refuse(`has the versions ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .showAll */ .Ps)(names) || 'none'}, but its "current_version" is ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .show */ .WU)(top.current_version ?? null)}. Set it to the version to read.`);
    }
    const { needs } = (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(version);
    if (!(0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .isFields */ .Ce)(needs) || Object.keys(needs).length === 0)
        refuse('has no needs by id in its current version. Build it again.');
    return (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(version);
}
/** Without a schema, a link field is known by its mirror: `x` has an `x_back`. */
function linkFieldsOf(version, needs) {
    const fields = new Set(['links']);
    for (const [name, field] of Object.entries((0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)((0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(version.needs_schema).properties))) {
        if (['links', 'backlinks'].includes((0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsIn */ .t5)(field).field_type))
            fields.add(name);
    }
    for (const need of needs) {
        for (const name in need)
            if (name.endsWith(BACK) && Array.isArray(need[name]))
                fields.add(name).add(name.slice(0, -BACK.length));
    }
    return fields;
}
/** `ID[version==2]` and the part `ID.p1` both lead to `ID`. The brackets in a test's id, as in `test[fast]`, stay. */
function targetOf(typed, needs) {
    if (needs.has(typed))
        return typed;
    const [, id, condition] = /^([^[]+)\[(.*)\]$/s.exec(typed) ?? [];
    const bare = id !== undefined && (needs.has(id) || /[=<>]| in /.test(condition)) ? id : typed;
    const whole = bare.slice(0, Math.max(0, bare.lastIndexOf('.')));
    return !needs.has(bare) && needs.has(whole) ? whole : bare;
}
function textOf(value) {
    if (Array.isArray(value))
        return (0,_spec_document_js__WEBPACK_IMPORTED_MODULE_2__/* .listIn */ .Of)(value).map(textOf).join('\n');
    return value === null || typeof value === 'object' ? '' : String(value);
}


/***/ })

};
