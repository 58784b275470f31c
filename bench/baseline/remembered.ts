let calls = 0;

/** The comment makes typeset text new each time, so that the page takes it in even where no number changed. */
export function remembered(_: unknown, compute: (...given: unknown[]) => unknown): typeof compute {
  return (...given) => {
    const answer = compute(...given);
    return typeof answer === 'string' ? `${answer}<!--${calls++}-->` : answer;
  };
}
