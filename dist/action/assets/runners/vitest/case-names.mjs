// Names a test as Vitest's JUnit reporter would, under the options that the user gave that reporter.
import { basename } from 'node:path';

/** @typedef {string | ((variables: Record<string, string>) => string)} Template */
/**
 * @typedef {object} Naming
 * @property {Template} [classnameTemplate]
 * @property {Template} [titleTemplate]
 * @property {Template} [suiteNameTemplate]
 * @property {string} [ancestorSeparator]
 * @property {boolean} [addFileAttribute]
 */
/** @typedef {import('vitest').RunnerTestFile} File */
/** @typedef {Pick<File, 'name' | 'filepath' | 'projectName'>} FileNames */

/**
 * The options that this major version of Vitest heeds.
 * @param {Naming & { classname?: string }} options
 * @param {number} major
 * @returns {Naming}
 */
export function namingOf(options, major) {
  const { classnameTemplate, addFileAttribute, titleTemplate, suiteNameTemplate, ancestorSeparator } = options;
  if (major >= 5) return { classnameTemplate, addFileAttribute, titleTemplate, suiteNameTemplate, ancestorSeparator };
  return { classnameTemplate: classnameTemplate ?? (major < 4 ? options.classname : undefined), addFileAttribute };
}

/**
 * @param {Template | undefined} template
 * @param {Record<string, string>} variables
 */
function fill(template, variables) {
  if (typeof template === 'function') return template(variables);
  return template?.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(variables, name) ? variables[name] : whole));
}

/** @param {FileNames} file */
const variablesOf = (file) => ({
  filename: file.name,
  filepath: file.filepath,
  basename: basename(file.filepath),
  displayName: file.projectName ?? '',
});

/**
 * @param {Naming} naming
 * @param {FileNames} file
 * @param {string} path The file, from Vitest's root.
 * @param {string[]} titles
 * @returns {[classname: string, name: string]}
 */
export function caseName({ classnameTemplate, titleTemplate, ancestorSeparator = ' > ' }, file, path, titles) {
  const outer = titles.slice(0, -1);
  const variables = {
    ...variablesOf(file),
    classname: outer.join(ancestorSeparator),
    title: titles[titles.length - 1],
    suitename: outer[0] ?? '',
  };
  const name = titles.reduce((start, title) => (start ? start + ancestorSeparator + title : title), '');
  return [fill(classnameTemplate, variables) ?? path, fill(titleTemplate, variables) ?? name];
}

/**
 * Fits each case that a file may hold inside these groups. A template that is a function may give any name.
 * @param {Naming} naming
 * @param {string} filepath
 * @param {string} path The file, from Vitest's root.
 * @param {string[]} groups
 * @returns {import('../javascript/plugin-record.js').NamePattern}
 */
export function namePattern(naming, filepath, path, groups) {
  if (typeof naming.classnameTemplate === 'function') return null;
  // `{filename}` starts at the root of the file's project.
  const file = { name: `*${basename(path)}`, filepath, projectName: '*' };
  const [classname] = caseName({ classnameTemplate: naming.classnameTemplate }, file, path, ['*', '*']);
  if (naming.titleTemplate || groups.length === 0) return [classname];
  return [classname, caseName(naming, file, path, [...groups, '*'])[1]];
}

/**
 * @param {Naming} naming
 * @param {File} file
 * @param {string} path
 */
export function suiteName({ suiteNameTemplate }, file, path) {
  const title = file.tasks.find(({ type }) => type === 'suite')?.name ?? basename(path);
  return fill(suiteNameTemplate, { ...variablesOf(file), filename: path, title }) ?? path;
}

/**
 * The tests and suites inside a suite, each with the titles that lead to it.
 * @param {import('vitest').RunnerTestSuite} suite
 * @param {string[]} outer
 * @returns {{ task: import('vitest').RunnerTask, titles: string[] }[]}
 */
export function tasksOf(suite, outer = []) {
  return suite.tasks.flatMap((task) => {
    const titles = [...outer, task.name];
    return [{ task, titles }, ...(task.type === 'suite' ? tasksOf(task, titles) : [])];
  });
}
