import type { ComponentChildren } from 'preact';
import type { Work } from '../work.ts';

/** What a student may use. */
export interface Offers {
  hints: boolean;
  checking: boolean;
  /** The worked solution, and the live widget and the solver, which show as much. */
  solution: boolean;
}

/** What an exercise's card hands to its parts. */
export interface Answering {
  /** Unique on the page. */
  id: string;
  work: Work;
  offers: Offers;
  /** Takes a change and not a value, so that it can be laid over what another tab has saved. Absent: read only. */
  onChange?(change: (before: Work) => Work): void;
  /** Shown with the part at that index, as its key is to an instructor. */
  noteOn?(part: number): ComponentChildren;
}

export function answering(part: string, text: string): (before: Work) => Work {
  return (before) => ({ ...before, answers: { ...before.answers, [part]: text } });
}
