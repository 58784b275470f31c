import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Sayable } from '../../../i18n/say.ts';
import { useSay } from '../../../components/settings/reader.tsx';

export interface Count {
  done: number;
  total: number;
}

const SLICE_MS = 30;

/** With no total yet, the bar only shows that work is going on. */
export function Progress({ label, count: { done, total } }: { label: Sayable; count: Count }): JSX.Element {
  const text = useSay()(label);
  return (
    <p class="progress">
      <span role="status">{text}</span>
      {total > 0 ? <progress aria-label={text} max={total} value={done} /> : <progress aria-label={text} />}
      {total > 0 && `${done} / ${total}`}
    </p>
  );
}

/** `map` for long lists, which lets the page draw between slices. The count is absent while nothing runs. */
export function useSlicedMap(): [
  Count | undefined,
  <T, U>(items: readonly T[], work: (item: T, index: number) => U) => Promise<U[]>,
] {
  const [count, setCount] = useState<Count>();
  async function map<T, U>(items: readonly T[], work: (item: T, index: number) => U): Promise<U[]> {
    const results: U[] = [];
    try {
      while (results.length < items.length) {
        setCount({ done: results.length, total: items.length });
        await new Promise((resolve) => setTimeout(resolve));
        const end = performance.now() + SLICE_MS;
        do results.push(work(items[results.length] as T, results.length));
        while (results.length < items.length && performance.now() < end);
      }
      return results;
    } finally {
      setCount(undefined);
    }
  }
  return [count, map];
}
