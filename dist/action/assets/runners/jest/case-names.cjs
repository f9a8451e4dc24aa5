// The names that a report may give a Jest test: our own, and those of jest-junit.
'use strict';
const path = require('node:path');

/** @typedef {string | ((variables: Record<string, string | undefined>) => string)} Template */
/**
 * The options of jest-junit that bear on names.
 * @typedef {object} Naming
 * @property {Template} classNameTemplate
 * @property {Template} titleTemplate
 * @property {Template} suiteNameTemplate
 * @property {string} ancestorSeparator
 * @property {string} [filePathPrefix]
 * @property {string} [addFileAttribute]
 */
/** @typedef {{ file: string, project?: string, firstSuite?: string }} Home */
/** @typedef {[classname: string, name: string]} Pair */

/**
 * jest-junit replaces the first use of each variable, and lets `$&` in a value stand for the variable's name.
 * @param {Template} template
 * @param {Record<string, string | undefined>} variables
 */
function fill(template, variables) {
  if (typeof template === 'function') return template(variables);
  return Object.entries(variables).reduce(
    (text, [name, value]) => text.replace(`{${name}}`, `${value}`),
    `${template}`,
  );
}

/**
 * @param {Naming} naming
 * @param {Home} home
 */
function pathsOf({ filePathPrefix = '' }, { file }) {
  return { filepath: path.posix.join(filePathPrefix, file), filename: path.posix.basename(file) };
}

/**
 * @param {Naming} naming
 * @param {Home} home
 * @param {string[]} titles
 * @returns {Pair}
 */
function junitName(naming, home, titles) {
  const variables = {
    ...pathsOf(naming, home),
    suitename: home.firstSuite,
    classname: titles.slice(0, -1).join(naming.ancestorSeparator),
    title: titles[titles.length - 1],
    displayName: home.project,
  };
  return [fill(naming.classNameTemplate, variables), fill(naming.titleTemplate, variables)];
}

/**
 * @param {Naming} naming
 * @param {Home} home
 */
const junitSuite = (naming, home) =>
  fill(naming.suiteNameTemplate, { ...pathsOf(naming, home), title: home.firstSuite, displayName: home.project });

/**
 * @param {string[]} titles
 * @returns {Pair}
 */
function usualName(titles) {
  const usual = `${titles.slice(0, -1).join(' ')} ${titles[titles.length - 1]}`;
  return [usual, usual];
}

/**
 * The name under the user's jest-junit, if there is one. Then our own name, jest-junit's default, and its "{classname}"
 * and "{title}" with the usual separators.
 * @param {Naming | undefined} naming
 * @param {Home} home
 * @param {string[]} titles
 * @returns {Pair[]}
 */
function namesOf(naming, home, titles) {
  const [outer, title] = [titles.slice(0, -1), titles[titles.length - 1]];
  return [
    ...(naming ? [junitName(naming, home, titles)] : []),
    [home.file, titles.join(' > ')],
    usualName(titles),
    ...[' ', ' \u203a ', ' > '].map((separator) => /** @type {Pair} */ ([outer.join(separator), title])),
  ];
}

/**
 * For each of `namesOf`, what fits every case that a file may hold inside these groups.
 * @param {Naming | undefined} naming
 * @param {string} file
 * @param {string[]} groups
 * @returns {import('../javascript/plugin-record.js').NamePattern[]}
 */
function namePatterns(naming, file, groups) {
  const inside = (/** @type {string} */ separator) => [...groups, '*'].join(separator);
  /** @type {import('../javascript/plugin-record.js').NamePattern[]} */
  const usual = [[file, inside(' > ')], ['*', inside(' ')], null, null, null];
  if (!naming) return usual;
  if ([naming.classNameTemplate, naming.titleTemplate].some((template) => typeof template === 'function'))
    return [null, ...usual];
  const outer = `${groups.join(naming.ancestorSeparator)}*`;
  return [junitName(naming, { file, project: '*', firstSuite: '*' }, [outer, '*']), ...usual];
}

module.exports = { junitSuite, namePatterns, namesOf, pathsOf, usualName };
