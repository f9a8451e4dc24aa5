import { Budget } from './budget.js';
import type { Formula } from './formula.js';

export interface EffortOptions {
  /** False sends every question to logic-solver. The answers are the same, only slower. */
  fastPaths?: boolean;
  /** False leaves reasons as they are found, for a plan of which only `run` is wanted. */
  minimalReasons?: boolean;
  /** Multiplies every budget. */
  scale?: number;
  /** Called now and then while a stage works. */
  onProgress?(stage: string, done: number, total: number): void;
}

const STEPS_PER_STAGE = 300_000_000;
const STEPS_PER_LITERAL = 200;
const STEPS_FOR_HARD_QUESTIONS = 1_000_000_000;
const STEPS_FOR_HITTING_SETS = 1_000_000_000;
/** Inside one hard question, progress is told again after so many steps. */
const STEPS_PER_PULSE = 1_000_000;
const CALLS_PER_PULSE = 64;

/** The budgets of one plan. Each stage has its own, so that a hard stage does not starve the next. */
export class Effort {
  readonly fastPaths: boolean;
  readonly minimalReasons: boolean;
  /** For questions that a short local search cannot answer. Easy ones are still answered when it is spent. */
  readonly hard: Budget;
  readonly hittingSets: Budget;
  stage = new Budget(0);
  private stageName = '';
  private done = 0;
  private total = 1;
  private nextPulse = Infinity;
  private readonly stageSteps: number;

  constructor(
    formula: Formula,
    private readonly options: EffortOptions = {},
  ) {
    const { fastPaths = true, minimalReasons = true, scale = 1 } = options;
    this.fastPaths = fastPaths;
    this.minimalReasons = minimalReasons;
    const pulse = (): void => {
      if (this.hard.left + this.hittingSets.left > this.nextPulse) return;
      this.nextPulse = this.hard.left + this.hittingSets.left - STEPS_PER_PULSE;
      this.progress(this.done, this.total);
    };
    this.hard = new Budget(scale * STEPS_FOR_HARD_QUESTIONS, pulse);
    this.hittingSets = new Budget(scale * STEPS_FOR_HITTING_SETS, pulse);
    this.stageSteps = scale * (STEPS_PER_STAGE + STEPS_PER_LITERAL * formula.literals.length);
  }

  begin(stage: string): void {
    this.stageName = stage;
    this.stage = new Budget(this.stageSteps);
    this.progress(0, 1);
  }

  /** Fills every budget again, for a solver that lives as long as a build. */
  renew(): void {
    const { scale = 1 } = this.options;
    this.hard.left = scale * STEPS_FOR_HARD_QUESTIONS;
    this.hittingSets.left = scale * STEPS_FOR_HITTING_SETS;
    this.stage = new Budget(this.stageSteps);
  }

  /** For work with budgets of its own: a function to call as it spends them. */
  pulse(stage: string): () => void {
    let calls = 0;
    return () => {
      if (calls++ % CALLS_PER_PULSE === 0) this.options.onProgress?.(stage, 0, 1);
    };
  }

  progress(done: number, total: number): void {
    this.done = done;
    this.total = total;
    this.options.onProgress?.(this.stageName, done, total);
  }
}
