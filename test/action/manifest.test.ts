import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/index';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { generated, GENERATED_FILES } from '../../scripts/generated.js';
import { isThisAction, manifest, manifestText } from '../support/manifest.js';
import { root } from '../support/product.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const list = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => ending.test(name) && !name.includes('node_modules'))
    .map((name) => `${folder}/${name}`);
const messages = ({ context }) => context.errors.getErrors().map(({ message }) => message);

describe('action.yml', () => {
  it("passes GitHub's parser", () => {
    expect(messages(parseAction({ name: 'action.yml', content: manifestText }, new NoOperationTraceWriter()))).toEqual(
      [],
    );
  });

  it('meets the rules that the parser leaves out', () => {
    expect(manifest.description.length).toBeLessThan(125);
    const described = { description: expect.any(String) };
    for (const { default: fallback = '', ...rest } of Object.values(manifest.inputs)) {
      expect([typeof fallback, rest]).toEqual(['string', described]);
    }
    for (const output of Object.values(manifest.outputs)) expect(output).toEqual(described);
  });

  it.each(GENERATED_FILES)('%s holds what "npm run generate" writes', async (file) => {
    expect(read(file)).toBe(await generated(file));
  });
});

/** The docs also show steps and jobs alone. */
function asWorkflow(text) {
  const part = parse(text);
  if (part.on && part.jobs) return text;
  const steps = Array.isArray(part) ? part : part.steps;
  const jobs =
    part.jobs ?? (steps ? { test: { 'runs-on': 'ubuntu-latest', ...(part.steps ? part : { steps }) } } : part);
  return stringify({ on: 'push', ...(part.jobs && part), jobs });
}

async function problemsOf(content) {
  const parsed = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (parsed.value) await convertWorkflowTemplate(parsed.context, parsed.value);
  const problems = messages(parsed);
  if (content.includes('continue-on-error')) problems.push('continue-on-error hides a failure');

  const { jobs } = parse(content);
  for (const job of Object.values(jobs)) {
    const steps = job.steps ?? [];
    for (const step of steps.filter(({ uses }) => isThisAction(uses))) {
      for (const key of Object.keys(step.with ?? {})) if (!manifest.inputs[key]) problems.push(`no input ${key}`);
    }
    const text = JSON.stringify(job);
    for (const [, id, output] of text.matchAll(/\bsteps\.([\w-]+)(?:\.outputs\.([\w-]+))?/g)) {
      const step = steps.find((each) => each.id === id);
      if (!step) problems.push(`no step ${id}`);
      else if (output && isThisAction(step.uses) && !manifest.outputs[output]) problems.push(`no output ${output}`);
    }
    for (const [, name, output] of text.matchAll(/\bneeds\.([\w-]+)\.outputs\.([\w-]+)/g)) {
      const reachable = [job.needs].flat().includes(name) && jobs[name]?.outputs?.[output];
      if (!reachable) problems.push(`no output ${output} of job ${name}`);
    }
  }
  return problems;
}

const files = [...list('.github/workflows', /\.ya?ml$/), ...list('examples/workflows', /\.ya?ml$/)];
const pages = [
  ...readdirSync(root).filter((name) => name.endsWith('.md')),
  ...list('docs', /\.md$/),
  ...list('examples', /\.md$/),
];
const snippets = pages.flatMap((page) =>
  [...read(page).matchAll(/^( *)```ya?ml\n([\s\S]*?)^\1```/gm)]
    .map(([, indent, text], i) => [`${page}, block ${i + 1}`, text.replace(new RegExp(`^${indent}`, 'gm'), '')])
    .filter(([, text]) => /\b(uses|run):/.test(text)),
);

describe('workflows', () => {
  it.each([...files.map((path) => [path, read(path)]), ...snippets])('%s is valid', async (_, text) => {
    expect(await problemsOf(asWorkflow(text))).toEqual([]);
  });

  it.each([
    ['runs-on:', 'runs-at:', 'runs-at'],
    ['fromJSON(', 'fromJSON((', 'fromJSON'],
    ['shard: ', 'chard: ', 'no input chard'],
    ['outputs.results-file', 'outputs.result-file', 'no output result-file'],
    ['steps.plan.', 'steps.plans.', 'no step plans'],
    ['needs.plan.outputs.matrix', 'needs.plan.outputs.shards', 'no output shards of job plan'],
  ])('the check notices %s turned into %s', async (right, wrong, problem) => {
    const problems = await problemsOf(read('examples/workflows/matrix.yml').replace(right, wrong));
    expect(problems.join('\n')).toContain(problem);
  });
});
