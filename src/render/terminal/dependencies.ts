import { logText } from '../../text/log-text.js';

export interface ShownDependencies {
  dependencies: { if: string[]; thenAny: string[] }[];
  constraints: { before: string[]; test: string }[];
  complete: boolean;
  /** The tests of each part that the budget cut short. */
  cut: string[][];
}

const NAMED_PARTS = 20;
const NAMED_TESTS = 5;

/** The paper's steps A and C as text, one statement a line. */
export function renderDependencies({ dependencies, constraints, complete, cut }: ShownDependencies): string {
  const sections = [
    section(
      `Dependencies between test results (${dependencies.length})`,
      dependencies.map(({ if: all, thenAny }) => {
        const verb = all.length === 1 ? 'passes' : 'pass';
        return `If ${listOf(all, 'and')} ${verb}, then ${listOf(thenAny, 'or')} passes.`;
      }),
      complete ? "None: no test's result says anything about another's." : 'None found.',
    ),
    section(
      `Ordering constraints (${constraints.length})`,
      constraints.map(({ before, test }) => `${listOf(before, 'and')} before ${quoted(test)}`),
      complete ? 'None under these results and expectations.' : 'None found.',
    ),
  ];
  if (constraints.length > 0) sections.push('A test need not run if those before it come out as expected.');
  if (!complete) sections.push(incomplete(cut));
  return `${sections.join('\n\n')}\n`;
}

function section(title: string, lines: string[], otherwise: string): string {
  return `${title}\n  ${lines.length > 0 ? lines.join('\n  ') : otherwise}`;
}

function incomplete(cut: string[][]): string {
  const lines = cut.slice(0, NAMED_PARTS).map((tests) => {
    const more = tests.length > NAMED_TESTS ? ` and ${tests.length - NAMED_TESTS} more` : '';
    return `The part with ${tests.slice(0, NAMED_TESTS).map(quoted).join(', ')}${more}`;
  });
  if (cut.length > NAMED_PARTS) lines.push(`Further parts: ${cut.length - NAMED_PARTS}. --json lists them all.`);
  const title =
    'Incomplete: the work budget ran out. All that is listed holds, but in these parts of the spec\n' +
    'some statements may be missing, and long ones may name more tests than they need.';
  return [title].concat(lines).join('\n  ');
}

/** Ids hold spaces, commas and words like "and", so each one is set off. */
function quoted(id: string): string {
  return `"${logText(id)}"`;
}

function listOf(ids: string[], word: string): string {
  const names = ids.map(quoted);
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} ${word} ${names.at(-1)}` : names.join();
}
