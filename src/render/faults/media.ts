import type { Problem } from '../../input/problem.js';
import { renderJson } from '../json.js';
import { fitted, headlineMarkdown, paragraphs, sectionMarkdown } from '../markdown/layout.js';
import { layOutPage, type ReadAsset } from '../page/layout.js';
import { layOutTerminal } from '../terminal/terminal.js';
import { HTML } from '../../text/html-text.js';
import { describeLink } from '../sentences/links.js';
import { MARKDOWN } from '../../text/markdown-text.js';
import { TERMINAL, UNESCAPED } from '../../text/wording.js';
import { type AuditedSpec, describeEdit, falseLinkDetails, faultOutline } from './outline.js';

/** The rows of a section. Each medium has room for all the candidates. */
const ROWS = { terminal: 20, markdown: 200, page: 2000 };
/** A job summary may have 1 MiB, and a character takes at most three bytes. */
const SUMMARY_CHARACTERS = 330_000;

export const faultsJson = ({ audit }: AuditedSpec): string =>
  renderJson({
    version: 1,
    ...audit,
    falseLinks: audit.falseLinks.map((found) => ({ ...found, remedy: describeEdit(found, UNESCAPED) })),
  });

export const faultsTerminal = (audited: AuditedSpec, options: { colour: boolean }): string =>
  layOutTerminal(faultOutline(audited, TERMINAL, ROWS.terminal), options);

export const faultsPage = (audited: AuditedSpec, readAsset: ReadAsset): string =>
  layOutPage(faultOutline(audited, HTML, ROWS.page), readAsset);

/** The job summary or, with a smaller `limit` and a link to the run, the comment. */
export function faultsMarkdown(audited: AuditedSpec, limit = SUMMARY_CHARACTERS, runUrl?: string): string {
  const closing = runUrl && `[See the run for the full summary](<${encodeURI(runUrl)}>)`;
  const render = (rows: number): string => {
    const { headline, provisos, sections } = faultOutline(audited, MARKDOWN, rows);
    return `${paragraphs([headlineMarkdown(headline, provisos), ...sections.map(sectionMarkdown), closing])}\n`;
  };
  const room = { actionItems: ROWS.markdown, tests: 0, skips: 0, reference: 0 };
  return (
    fitted(
      room,
      ({ actionItems }) => render(actionItems),
      (text) => text.length <= limit,
    ) ?? render(0)
  );
}

/** Each false link as a problem on its line of the spec. */
export const falseLinkProblems = ({ audit, spec }: AuditedSpec, most: number): Problem[] =>
  audit.falseLinks.slice(0, most).map((found) => ({
    file: found.link.file ?? spec.file,
    line: found.link.line,
    message: [
      `False link: ${describeLink(found.link, TERMINAL.term)}.`,
      ...falseLinkDetails(found, spec, TERMINAL),
    ].join(' '),
  }));
