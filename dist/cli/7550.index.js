export const id = 7550;
export const ids = [7550];
export const modules = {

/***/ 562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLibraryFile),
/* harmony export */   f: () => (/* binding */ readAsset)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
const bundled = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, 'assets');
/** The text of a file that runs outside our process, by its path below `src/`. A bundle has these files in `assets/`. */
function readAsset(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(here), path), 'utf8');
}
/** The text of a library's file that we load ourselves, by its path below `node_modules/`. */
function readLibraryFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '..', '..', 'node_modules'), path), 'utf8');
}


/***/ }),

/***/ 7550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _files_assets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(562);
/* harmony import */ var _files_find_reports_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5838);
/* harmony import */ var _files_load_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9726);
/* harmony import */ var _files_write_whole_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9174);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1747);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8870);
/* harmony import */ var _starts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2374);
// Our side of the shim. For each start, shim.cjs sends how it was called, gets what to start, and says when that has ended.












const PLACE = '{args}';
const quoted = (word) => `'${word.replaceAll("'", `'"'"'`)}'`;
/** The user's own arguments, with a mark in the place of the arguments that we gave to the whole command. */
function withPlace(args, ours, before) {
    const at = ours.length === 0 ? -1 : args.findIndex((_, start) => ours.every((arg, step) => args[start + step] === arg));
    const own = at < 0 ? [...args] : args.toSpliced(at, ours.length);
    const end = own.findIndex((arg) => arg === before);
    return own.toSpliced(end >= 0 ? end : own.length, 0, PLACE);
}
/** Changes whenever a file is written. By absolute path. */
async function versionsOf(patterns, cwd) {
    const paths = (await (0,_files_find_reports_js__WEBPACK_IMPORTED_MODULE_6__/* .findReports */ .zJ)(patterns, cwd)).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(cwd, path));
    return new Map(paths.map((path) => [path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true, throwIfNoEntry: false })?.ctimeNs]));
}
/** `unseen` is what the whole command is given, for the case that it passes the shim by. Nothing, if no shim can be set up. */
async function serve(program, selection, round, unseen) {
    let starts = 0;
    async function playStart(call, start) {
        const env = { ...call.env };
        for (const [name, value] of Object.entries(unseen.env))
            if (env[name] === value)
                env[name] = round.env[name];
        const words = withPlace(call.args, unseen.args, program.before);
        const placed = (args) => words.flatMap((word) => (word === PLACE ? args : word));
        if (!program.runsTests(placed([])))
            return start({ ...call, args: placed([]), env }).then(() => ({ starts: [] }));
        const { cwd } = call;
        const probe = (args, more = {}) => (0,_programs_js__WEBPACK_IMPORTED_MODULE_10__/* .askProgram */ .aP)([call.program, ...placed(args)], { cwd, env: { ...env, ...more } });
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(round.folder, `start-${++starts}`);
        const command = { words: [call.program, ...words], probe };
        const context = { cwd, folder, env, command, root: round.root, isAlone: true, isExact: true };
        (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_8__/* .writeWhole */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'command.json'), JSON.stringify({ cwd, words: command.words }), { durable: false });
        const invocation = await program.prepare(selection, context);
        const before = await versionsOf(invocation.reports, cwd);
        await start({ ...call, args: placed(invocation.args), env: { ...env, ...invocation.env } });
        const reports = [];
        for (const [path, version] of await versionsOf(invocation.reports, cwd)) {
            const report = before.get(path) === version ? undefined : await (0,_files_load_report_js__WEBPACK_IMPORTED_MODULE_7__/* .loadReport */ .N1)((0,_starts_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(round.root, path), round.root);
            if (report)
                reports.push(report);
        }
        const seen = await program.look(reports, selection, context);
        const theirs = reports.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(round.root, path)).filter((path) => !path.startsWith(folder));
        const attachments = [invocation, seen].flatMap(({ artefacts }) => artefacts?.attachments ?? []);
        return {
            ...seen,
            notes: invocation.notes.concat(seen.notes ?? []),
            artefacts: {
                reports: theirs,
                attachments: attachments.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(path) ? path : `${(0,_starts_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(round.root, cwd) || '.'}/${path}`),
            },
        };
    }
    async function meet(socket) {
        const reader = (0,node_readline__WEBPACK_IMPORTED_MODULE_4__.createInterface)({ input: socket });
        // A start that is killed ends its connection, and that is all we need to know of it.
        for (const source of [socket, reader])
            source.on('error', () => { });
        const closed = new Promise((done) => socket.on('close', () => done(undefined)));
        const nextLine = () => Promise.race([closed, new Promise((done) => reader.once('line', done))]);
        try {
            const call = await nextLine();
            if (call === undefined)
                return { starts: [] };
            return await playStart(JSON.parse(call), (changed) => {
                socket.write(`${JSON.stringify(changed)}\n`);
                return nextLine();
            });
        }
        catch (error) {
            const cause = error instanceof _input_problem_js__WEBPACK_IMPORTED_MODULE_9__/* .InputError */ .d ? error.message : String(error);
            return { starts: [], problems: [`A start of ${program.name} could not be followed. ${cause}`] };
        }
        finally {
            socket.destroy();
        }
    }
    const meetings = new Map();
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.createServer)((socket) => meetings.set(socket, meet(socket))).unref();
    // The path of a socket must be short, and only the owner may enter this folder.
    let home;
    const removeHome = () => void (home && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(home, { recursive: true, force: true }));
    try {
        home = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'testplan-shim-'));
        const [script, address, shim] = ['shim.cjs', 'socket', program.name].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(home, name));
        const start = [process.execPath, script, address, home, program.name].map(quoted).join(' ');
        (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_8__/* .writeWhole */ .f)(script, (0,_files_assets_js__WEBPACK_IMPORTED_MODULE_5__/* .readAsset */ .f)('runners/shim/shim.cjs'), { durable: false });
        (0,_files_write_whole_js__WEBPACK_IMPORTED_MODULE_8__/* .writeWhole */ .f)(shim, `#!/bin/sh\nexec ${start} "$@"\n`, { durable: false });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(shim, 0o755);
        await new Promise((listening, failed) => server.on('error', failed).listen(address, listening));
    }
    catch {
        return void removeHome();
    }
    process.once('exit', removeHome);
    return {
        env: { PATH: `${home}${node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter}${round.env.PATH}` },
        close() {
            server.close();
            process.off('exit', removeHome);
            removeHome();
            // The command has ended, so a start that still runs is in the background, and nobody waits for it.
            for (const socket of meetings.keys())
                socket.destroy();
            return Promise.all(meetings.values());
        },
    };
}


/***/ })

};
