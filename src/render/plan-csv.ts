import type { Summary } from '../build/summary.js';

const COLUMNS = 'id,title,platform,preparation,seconds,state,because,result,tester,date,note';

const cell = (text: string): string => `"${text.replace(/^[=+\-@\t\r']/, "'$&").replaceAll('"', '""')}"`;

/** The tests to run, as a table that a tester fills in. */
export function renderPlanCsv({ spec, plan, costOf }: Summary): string {
  const tests = new Map(spec.tests.map((test) => [test.id, test]));
  const rows = plan.run.map((id) => {
    const { title = '', platform = '' } = tests.get(id)!;
    return [id, title, platform, '', String(costOf(id).seconds), 'run', '', '', '', '', ''].map(cell).join(',');
  });
  return `\ufeff${[COLUMNS].concat(rows).join('\r\n')}\r\n`;
}
