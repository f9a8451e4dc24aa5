import type { Name } from './start.js';

export function asReported(text: string): string;
export function keyOf(name: Name): string;
