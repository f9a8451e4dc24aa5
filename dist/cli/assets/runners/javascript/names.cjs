// The form in which text survives a JUnit report. The plugins and the planner both compare names in this form.
'use strict';

/**
 * XML has no control characters, and reads line breaks in an attribute as spaces.
 * @param {string} text
 */
const asReported = (text) =>
  text
    // eslint-disable-next-line no-control-regex
    .replace(/[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/gu, '')
    .replace(/\r\n|[\t\n\r]/g, ' ');

/**
 * Vitest's report drops a few more characters, and on Windows a file's name in a classname has backslashes.
 * @param {import('./plugin-record.js').Name} name
 */
function keyOf([classname, name]) {
  /** @param {string} text */
  const plain = (text) => asReported(text).replace(/[\ufffd\ufdd0-\ufdef]/g, '');
  return JSON.stringify([classname && plain(classname).replace(/\\/g, '/'), plain(name)]);
}

/**
 * The line of a failure's message that says what went wrong. Jest puts a line such as `● cart › adds` before it.
 * @param {string} message
 */
const headlineOf = (message) =>
  message
    // eslint-disable-next-line no-control-regex
    .replace(/\x1b\[[\d;]*m/g, '')
    .split('\n')
    .find((line) => /^\s*[^\s\u25cf]/.test(line))
    ?.trim();

module.exports = { asReported, headlineOf, keyOf };
