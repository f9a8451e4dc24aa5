// Joins the files of two rounds from which a runner itself reads results later: Playwright's `.last-run.json`, and
// Vitest's blob reports.

/** What the two files hold from now on. The later one is kept only if it has a text here. */
export interface JoinedFiles {
  earlier: string;
  later?: string;
}

interface LastRun {
  status: string;
  failedTests: string[];
}

/** A blob is a list of values. Inside an object or an array, each text is the place of a value in that list. */
type Entry = Record<string, string>;

function parsed(bytes: Buffer): unknown {
  try {
    return /^[[{]/.test(bytes.toString('latin1', 0, 1)) ? JSON.parse(bytes.toString()) : undefined;
  } catch {
    return undefined;
  }
}

const isLastRun = (value: unknown): value is LastRun =>
  Array.isArray(Object(value).failedTests) && typeof Object(value).status === 'string';

/** The first value lists Vitest's version, the test files, and more. */
const isBlob = (value: unknown): value is Entry[] =>
  Array.isArray(value) && value[0]?.[0] === '1' && /^\d+\.\d+\.\d+/.test(value[1]) && Array.isArray(value[value[0][1]]);

function joinLastRuns(earlier: LastRun, later: LastRun): JoinedFiles {
  const status = earlier.status === 'passed' ? later.status : earlier.status;
  const failedTests = [...new Set([...earlier.failedTests, ...later.failedTests])];
  return { earlier: JSON.stringify({ ...later, status, failedTests }, undefined, 2) };
}

/** If two blobs hold one test file, `vitest --merge-reports` shows only one of them. So all tests move into the earlier. */
function joinBlobs(earlier: Entry[], later: Entry[]): JoinedFiles {
  const offset = earlier.length;
  const shift = (place: string): string => (typeof place === 'string' ? `${Number(place) + offset}` : place);
  function moved(entry: Entry): unknown {
    if (Array.isArray(entry)) return entry.map(shift);
    if (typeof entry !== 'object') return entry;
    return Object.fromEntries(Object.entries(entry).map(([key, place]) => [key, shift(place)]));
  }
  const values = [...earlier, ...later.map(moved)];
  const at = <Value = Entry>(place: string | undefined): Value => values[Number(place)] as Value;
  const weightOf = ({ result }: Entry): number => ['pass', 'fail'].indexOf(at<string>(at(result)?.state));
  const errorsOf = ({ result }: Entry): string[] => at<string[]>(at(result)?.errors) ?? [];

  function joinTasks(kept: string[], added: readonly string[]): void {
    const byId = new Map<string, Entry>(kept.map((place) => [at<string>(at(place).id), at(place)]));
    for (const place of added) {
      const task = at(place);
      const twin = byId.get(at<string>(task.id));
      if (!twin) kept.push(place);
      else if (weightOf(task) > weightOf(twin) || errorsOf(task).length > errorsOf(twin).length)
        Object.assign(twin, { ...task, tasks: twin.tasks, file: twin.file, suite: twin.suite });
      if (twin?.tasks && task.tasks) joinTasks(at(twin.tasks), at(task.tasks));
    }
  }
  joinTasks(at(earlier[0][1]), at(shift(later[0][1])));
  // The later blob keeps its coverage and its unhandled errors.
  return { earlier: JSON.stringify(values), later: JSON.stringify(later.with(Number(later[0][1]), Object([]))) };
}

/** Undefined for files of any other kind. */
export function joinResults(before: Buffer, now: Buffer): JoinedFiles | undefined {
  const [earlier, later] = [parsed(before), parsed(now)];
  if (isLastRun(earlier) && isLastRun(later)) return joinLastRuns(earlier, later);
  return isBlob(earlier) && isBlob(later) ? joinBlobs(earlier, later) : undefined;
}
