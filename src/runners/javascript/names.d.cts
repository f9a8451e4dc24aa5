import type { Name } from './plugin-record.js';

export function asReported(text: string): string;
export function headlineOf(message: string): string | undefined;
export function keyOf(name: Name): string;
