/** Keeps the memory from growing with a long visit. */
const LIMIT = 500;

/** A pure function that works each answer out once. Equal keys must mean equal answers. */
export function remembered<Given extends unknown[], Answer>(
  keyOf: (...given: Given) => string,
  compute: (...given: Given) => Answer,
): (...given: Given) => Answer {
  const answers = new Map<string, Answer>();
  return (...given) => {
    const key = keyOf(...given);
    const answer = answers.get(key) ?? compute(...given);
    if (answers.size >= LIMIT) answers.clear();
    answers.set(key, answer);
    return answer;
  };
}
