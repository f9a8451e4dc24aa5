import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { init } from '../../src/commands/init.js';
import { readColumnChoice } from '../../src/import/columns.js';
import { readPlatformMatch } from '../../src/import/platforms.js';
import { readLinkChoice } from '../../src/import/report-links.js';
import { readCondition } from '../../src/import/where.js';
import { describeProblem, InputError } from '../../src/input/problem.js';
import { folder } from '../support/product.js';

/** Runs init on `files`: req.csv and tests.csv are the tables, in whatever format, and XML files the reports. */
export async function firstSpec(files, flags = {}, cwd = folder(files)) {
  const { columns = [], where = [], properties = [], tags = [], platformMatches = [], ...options } = flags;
  const warnings = [];
  const given = {
    cwd,
    spec: 'testplan.json',
    force: false,
    by: 'case',
    reports: Object.keys(files).filter((name) => name.endsWith('.xml')),
    requirements: 'req.csv' in files ? 'req.csv' : undefined,
    tests: 'tests.csv' in files ? 'tests.csv' : undefined,
    columns: columns.map(readColumnChoice),
    where: where.map(readCondition),
    properties: properties.map(readLinkChoice),
    tags: tags.map(readLinkChoice),
    platformMatches: platformMatches.map(readPlatformMatch),
    ...options,
  };
  const summary = await init(given, warnings);
  const text = readFileSync(join(cwd, given.spec), 'utf8');
  const spec = given.spec.endsWith('.json') ? JSON.parse(text) : {};
  return { ...spec, text, summary, warnings: warnings.map(describeProblem).join('\n') };
}

/** The message of a refusal, which must leave no spec behind. */
export async function refusal(files, options = {}) {
  const cwd = folder(files);
  const error = await firstSpec(files, options, cwd).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(existsSync(join(cwd, 'testplan.json'))).toBe(false);
  return error.message;
}

const escape = (text) => String(text).replace(/[&<"\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each case is its attributes, its `properties` and, as `inner`, any other XML. */
export function report(...cases) {
  const elements = cases.map(({ properties = {}, inner = '', ...attributes }) => {
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
    const listed = Object.entries(properties).map(([name, value]) => `<property name="${name}" value="${value}"/>`);
    return `<testcase${written.join('')}><properties>${listed.join('')}</properties>${inner}</testcase>`;
  });
  return `<testsuite name="s">${elements.join('\n')}</testsuite>`;
}
