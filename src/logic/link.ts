/** One statement of the spec. */
export interface Link {
  /**
   * - `requires`: `from` needs every one of `to`; `requiresAny`: at least one of them.
   * - `verifies`, `partiallyVerifies`: test `from` has `to` under that key.
   * - `rule`: if all of `from` hold, one of `to` does.
   * - `platform`: a requirement that holds on platform `from` holds on the lower platform `to`.
   */
  kind: 'requires' | 'requiresAny' | 'verifies' | 'partiallyVerifies' | 'rule' | 'platform';
  from: string[];
  to: string[];
  /** Set when the link is not written out but follows from `type` and `parent`. */
  hierarchy?: true;
  /** Set on a `requires` that is not written out: `from` and `to` are one check, and `from` is on the higher platform. */
  sameCheck?: true;
  /** Set only where the link stands in an included file, and not in `spec.file`. */
  file?: string;
  line?: number;
}

/** A test passes or fails; a requirement holds or does not, on a platform where the spec has them. */
export interface Fact {
  kind: 'test' | 'requirement';
  id: string;
  platform?: string;
  holds: boolean;
}

/** By `link`, the premises give the conclusion. Without a conclusion they are impossible, which closes a case. */
export interface Deduction {
  kind: 'deduction';
  link: Link;
  premises: Fact[];
  conclusion?: Fact;
}

/** The cases cover every possibility, and each ends in the derivation's conclusion or is impossible. */
export interface CaseSplit {
  kind: 'split';
  /** The link that offers the cases. Without one they are a fact and its opposite. */
  link?: Link;
  cases: { assumed: Fact; steps: DerivationStep[] }[];
}

export type DerivationStep = Deduction | CaseSplit;

/** The chain of links from test results to a test's result, in reading order. A split is the last step of its list. */
export interface Derivation {
  evidence: Fact[];
  steps: DerivationStep[];
  conclusion: Fact;
}
