import type { RefObject } from 'preact';
import { useEffect, useReducer, useRef } from 'preact/hooks';

const PAUSE_MS = 200;

/** How to draw again each thing that was passed over. */
const behind = new Set<() => void>();
let pause: ReturnType<typeof setTimeout> | undefined;

/** The reader turns to something else, which must then be up to date. */
const TURNS = ['pointerdown', 'focusin'];

function catchUp(): void {
  clearTimeout(pause);
  pause = undefined;
  for (const turn of TURNS) removeEventListener(turn, catchUp, true);
  for (const redraw of behind) redraw();
  behind.clear();
}

/** Call as a control changes: until the changes pause, only what is in view follows them. */
export function holdUnseen(): void {
  if (pause === undefined) for (const turn of TURNS) addEventListener(turn, catchUp, true);
  clearTimeout(pause);
  pause = setTimeout(catchUp, PAUSE_MS);
}

/** What `draw` gives; or what it last gave, while `root` is out of view and a control is moving. */
export function useWhileSeen<T>(root: RefObject<Element>, draw: () => T): T {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const isSeen = useRef(true);
  const drawn = useRef<T>();

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      isSeen.current = entries.at(-1)?.isIntersecting ?? true;
      if (isSeen.current && behind.delete(redraw)) redraw();
    });
    observer.observe(root.current as Element);
    return () => {
      observer.disconnect();
      behind.delete(redraw);
    };
  }, [root]);

  // What has the focus may have been scrolled to before the observer has said so.
  if (pause !== undefined && !isSeen.current && !root.current?.contains(document.activeElement))
    behind.add(redraw);
  else drawn.current = draw();
  return drawn.current as T;
}
