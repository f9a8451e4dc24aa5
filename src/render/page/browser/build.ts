import { explainRequirement, type RequirementExplanation } from '../../../analysis/explain-requirement.js';
import { levelOf, testedBy } from '../../../analysis/requirement-basis.js';
import { encode, type Encoding } from '../../../logic/encode.js';
import type { Derivation } from '../../../logic/link.js';
import { Prover } from '../../../logic/prover.js';
import type { Plan, RequirementStatus, Result, Skip } from '../../../plan/plan.js';
import type { Requirement, Spec, Test } from '../../../spec/spec.js';
import type { State } from '../../test-rows.js';
import { linkingStyle } from '../../../text/html-text.js';
import type { Witnesses } from '../../sentences/reason.js';
import { fromColumns, type PageData, wordAt } from '../data.js';

/** A test with all that the build knows of it. */
export interface TestEntry extends Test {
  state: State;
  skip?: Skip;
  expectation?: Result;
  cost: number;
  estimated: boolean;
}

/** A requirement on one platform. Without a status, `planned` says that a test which is still to run verifies it there. */
export type Cell =
  { status: RequirementStatus['status']; basis: 'tested' | 'inferred' } | { status?: undefined; planned: boolean };

const NEEDS_NOTHING = { id: '', requires: [], requiresAny: [] };
const BLANK_TEST: Test = {
  ...NEEDS_NOTHING,
  plainId: '',
  verifies: [],
  partiallyVerifies: [],
  sources: [],
  match: [],
  alwaysRun: false,
  setUp: false,
};

/** The build that the page shows, unpacked from the page's data. */
export class ShownBuild {
  readonly spec: Spec;
  /** In the order of the rows, so the tests to run come first. */
  readonly tests: TestEntry[];
  readonly toRun: TestEntry[];
  /** The spec's platforms, or one without a name. */
  readonly levels: readonly (string | undefined)[];
  readonly style = linkingStyle((id) => this.testsById.has(id) || this.requirementNumbers.has(id));
  readonly witnesses: Witnesses;
  readonly remarks = new Map<string, string[]>();
  readonly signatures;
  private readonly testsById: Map<string, TestEntry>;
  private readonly requirementNumbers: Map<string, number>;
  private readonly executed: Plan['executed'];
  private readonly witnessOf;
  private readonly planned: Set<string>[];
  private logic?: { encoding: Encoding; prover: Prover };

  constructor(readonly data: PageData) {
    const { file, platforms, preparations, rules } = data;
    const tests = fromColumns(data.tests, BLANK_TEST).map((test, at): TestEntry => {
      const because = data.because[at];
      return Object.assign(test, {
        state: wordAt(data.states, at)!,
        skip: because ? { id: test.id, result: wordAt(data.follows, at)!, because } : undefined,
        expectation: wordAt(data.expectations, at),
        cost: data.seconds[at],
        estimated: wordAt(data.estimated, at)!,
      });
    });
    const requirements = fromColumns<Requirement>(data.requirements, NEEDS_NOTHING);
    const places = { file, files: [file], placeOf: () => ({ file }) };
    this.spec = { ...places, sources: [], platforms, platformMatches: [], preparations, rules, tests, requirements };
    this.levels = platforms.length > 0 ? platforms : [undefined];
    this.tests = data.order.map((at) => tests[at]);
    this.toRun = this.tests.slice(0, data.toRun);
    this.testsById = new Map(tests.map((test) => [test.id, test]));
    this.requirementNumbers = new Map(requirements.map(({ id }, at) => [id, at]));
    this.signatures = new Map(data.signatures);
    for (const [remark, ids] of data.remarks)
      for (const id of ids) this.remarks.set(id, [...(this.remarks.get(id) ?? []), remark]);

    const inconclusive = new Map(data.inconclusive.map((test) => [test.id, test]));
    this.executed = tests.flatMap(
      ({ id, state }) => inconclusive.get(id) ?? (state === 'pass' || state === 'fail' ? { id, result: state } : []),
    );
    this.witnessOf = testedBy(this.spec, this.executed, (id) => this.test(id));
    this.planned = this.levels.map(
      (level) =>
        new Set(
          this.toRun.flatMap((test) =>
            test.state === 'run' && levelOf(this.spec, test) === level ? test.verifies : [],
          ),
        ),
    );
    this.witnesses = {
      resultOf: (id) => {
        const { state } = this.test(id)!;
        return !data.isAudit && (state === 'pass' || state === 'fail') ? state : undefined;
      },
      platformOf: (id) => this.test(id)?.platform,
      isTest: (id) => this.testsById.has(id),
      otherwise: data.isAudit ? 'supposed' : 'expected',
    };
  }

  test(id: string): TestEntry | undefined {
    return this.testsById.get(id);
  }

  requirement(id: string): Requirement | undefined {
    return this.spec.requirements[this.requirementNumbers.get(id) ?? -1];
  }

  /** One cell for each of `levels`. */
  cellsOf(id: string): Cell[] {
    const first = this.requirementNumbers.get(id)! * this.levels.length;
    return this.levels.map((platform, level) => {
      const status = wordAt(this.data.statuses, first + level);
      if (!status) return { planned: this.planned[level].has(id) };
      return { status, basis: this.witnessOf({ id, platform, status }) === undefined ? 'inferred' : 'tested' };
    });
  }

  /** The chain of links from the tests that the skip names, with their results or else their expectations. */
  derive({ id, result, because }: Skip): Derivation | undefined {
    const given = because.map((other) => {
      const outcome = this.witnesses.resultOf(other) ?? this.test(other)!.expectation ?? result;
      return [other, outcome === 'pass'] as const;
    });
    return this.encoded().prover.prove({ kind: 'test', id, holds: result === 'pass' }, given)?.derivation;
  }

  explainRequirement(id: string): RequirementExplanation {
    const requirements = this.cellsOf(id).flatMap(({ status }, level) =>
      status ? { id, platform: this.levels[level], status } : [],
    );
    return explainRequirement(this.encoded().encoding, { executed: this.executed, requirements }, id);
  }

  private encoded(): { encoding: Encoding; prover: Prover } {
    if (!this.logic) {
      const encoding = encode(this.spec);
      this.logic = { encoding, prover: new Prover(encoding) };
    }
    return this.logic;
  }
}
