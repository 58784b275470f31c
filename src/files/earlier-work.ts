/** Which of the documents that a lab has replaced it keeps. */
export interface EarlierWork<T> {
  most: number;
  isSame(first: T, second: T): boolean;
  /** False of one that costs nothing to lose, such as a blank one. */
  isOwnWork(work: T): boolean;
}

/**
 * `saved` is the work in hand and then the earlier work, latest first. Gives it with `present` in hand. What that
 * `replaces` outright, rather than edits, joins the earlier work.
 */
export function withPresent<T>(
  { most, isSame, isOwnWork }: EarlierWork<T>,
  [, ...earlier]: readonly T[],
  present: T,
  replaces?: T,
): T[] {
  if (replaces === undefined) return [present, ...earlier];
  const kept = [replaces, ...earlier.filter((other) => !isSame(other, replaces))].filter(
    (other) => isOwnWork(other) && !isSame(other, present),
  );
  return [present, ...kept.slice(0, most)];
}
