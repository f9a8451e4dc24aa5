// Plays a workflow's jobs one after the other. This Action and `run:` steps are real. Checkout, artifacts and
// actions/cache are copies of folders, and `npm ci` links this project's node_modules.
import { cpSync, existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { job } from './job.js';
import { isThisAction } from './manifest.js';
import { folder, root, write } from './product.js';

function evaluate(source, contexts, healthy = true) {
  const status = { success: healthy, failure: !healthy, cancelled: false, always: true };
  const functions = Object.entries(status).map(([name, value]) => {
    return { name, minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(value) };
  });
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  const result = new Evaluator(tree, values, new Map(functions.map((each) => [each.name, each]))).evaluate();
  return JSON.parse(JSON.stringify(result, data.replacer));
}

const expand = (text, contexts) =>
  String(text).replace(/\$\{\{(.*?)\}\}/gs, (_, source) => String(evaluate(source, contexts) ?? ''));
const expandAll = (map = {}, contexts) =>
  Object.fromEntries(Object.entries(map).map(([name, value]) => [name, expand(value, contexts)]));
const bare = (text) => String(text).replace(/^\$\{\{(.*)\}\}$/s, '$1');

/** A condition that names no status function holds only while nothing has failed. */
function holds(condition = 'true', contexts, healthy) {
  const guarded = /\b(success|failure|cancelled|always)\(/.test(condition);
  return (guarded || healthy) && Boolean(evaluate(bare(condition), contexts, healthy));
}

function upload({ name, path }, workspace, artifacts) {
  const source = resolve(workspace, path);
  if (!path || artifacts.has(name)) return false;
  if (!existsSync(source)) return true;
  artifacts.set(name, folder());
  const target = statSync(source).isDirectory() ? artifacts.get(name) : join(artifacts.get(name), basename(source));
  cpSync(source, target, { recursive: true, filter: (file) => !basename(file).startsWith('.') });
  return true;
}

function download({ name, pattern, path, 'merge-multiple': merge }, workspace, artifacts) {
  const fits = (each) => (name ? each === name : new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(each));
  for (const each of [...artifacts.keys()].filter(fits)) {
    cpSync(artifacts.get(each), resolve(workspace, path, name || merge ? '' : each), { recursive: true });
  }
  return !name || artifacts.has(name);
}

/** The newest entry whose key starts with the restore key. */
function restore({ path, 'restore-keys': prefix, 'fail-on-cache-miss': isNeeded }, workspace, saved) {
  const key = [...saved.keys()].findLast((each) => each.startsWith(prefix));
  return key ? download({ name: key, path }, workspace, saved) : isNeeded !== 'true';
}

async function playStep(step, machine, contexts, { files, artifacts, saved }) {
  const inputs = expandAll(step.with, contexts);
  if (isThisAction(step.uses)) return machine.action(inputs);
  if (step.run && step.run !== 'npm ci') return machine.shell(expand(step.run, contexts));
  const standIns = {
    'npm ci': () => symlinkSync(join(root, 'node_modules'), join(machine.workspace, 'node_modules')),
    'actions/checkout': () => write(machine.workspace, files),
    'actions/setup-node': () => true,
    'actions/upload-artifact': () => upload(inputs, machine.workspace, artifacts),
    'actions/cache/save': () => upload({ name: inputs.key, path: inputs.path }, machine.workspace, saved),
    'actions/cache/restore': () => restore(inputs, machine.workspace, saved),
    'actions/download-artifact': () => download(inputs, machine.workspace, artifacts),
  };
  const worked = standIns[step.run ?? step.uses.split('@')[0]]() !== false;
  return { code: worked ? 0 : 1, outputs: {}, log: worked ? '' : `${step.uses} failed\n` };
}

async function playJob(name, definition, outer, build) {
  const machine = job({}, { event: build.event, env: { ...build.env, ...outer.env, GITHUB_JOB: name } });
  const contexts = { ...outer, steps: {} };
  const results = [];
  const healthy = () => results.every(({ code }) => code === 0);
  for (const step of definition.steps) {
    const result = holds(step.if, contexts, healthy()) ? await playStep(step, machine, contexts, build) : undefined;
    if (result) results.push({ ...result, planner: isThisAction(step.uses) });
    const outcome = !result ? 'skipped' : result.code === 0 ? 'success' : 'failure';
    if (step.id) contexts.steps[step.id] = { outcome, outputs: result?.outputs ?? {} };
  }
  results.push(...(await machine.end()));
  return { healthy: healthy(), outputs: expandAll(definition.outputs, contexts), results };
}

let builds = 0;

/**
 * One run of the workflow at `path` on a repository that holds `files`: a push to main, or pull request 7.
 * `loses(job, matrix)` picks jobs whose machine dies before the first step.
 */
export async function playWorkflow(path, { files, pullRequest = false, cache, github, env, loses = () => false }) {
  const workflow = parse(readFileSync(join(root, path), 'utf8'));
  const refs = [...(pullRequest ? ['refs/pull/7/merge'] : []), 'refs/heads/main'];
  const event = pullRequest ? { pull_request: { number: 7 } } : {};
  const run = { GITHUB_RUN_ID: String(++builds), GITHUB_SHA: String(builds).padStart(40, '0'), GITHUB_REF: refs[0] };
  const variables = { ...run, ...cache.env(refs), GITHUB_API_URL: github.url, npm_config_offline: 'true', ...env };
  const build = { files, event, artifacts: new Map(), saved: (cache.folders ??= new Map()), env: variables };
  const contexts = { github: { event_name: pullRequest ? 'pull_request' : 'push', event, repository: 'o/r' } };
  Object.assign(contexts.github, { run_id: run.GITHUB_RUN_ID, run_attempt: '1' });
  contexts.env = expandAll(workflow.env, contexts);

  const jobs = {};
  const results = [];
  for (const [name, definition] of Object.entries(workflow.jobs)) {
    const needs = Object.fromEntries([definition.needs ?? []].flat().map((needed) => [needed, jobs[needed]]));
    const ready = Object.values(needs).every(({ result }) => result === 'success');
    jobs[name] = { result: 'skipped', outputs: {} };
    if (!holds(definition.if, { ...contexts, needs }, ready)) continue;
    const { include } = definition.strategy ? evaluate(bare(definition.strategy.matrix), { needs }) : { include: [{}] };
    if (include.length === 0) throw new Error(`The matrix of ${name} is empty.`);
    jobs[name].result = 'success';
    for (const matrix of include) {
      const played = loses(name, matrix)
        ? { healthy: false, outputs: {}, results: [] }
        : await playJob(name, definition, { ...contexts, needs, matrix }, build);
      if (!played.healthy) jobs[name].result = 'failure';
      Object.assign(jobs[name].outputs, played.outputs);
      results.push(...played.results);
    }
  }
  const steps = results.filter(({ planner }) => planner);
  return {
    jobs,
    green: Object.values(jobs).every(({ result }) => result !== 'failure'),
    /** The steps that used this Action, and the last of them. */
    steps,
    last: steps.at(-1),
    log: results.map(({ log }) => log).join(''),
  };
}
