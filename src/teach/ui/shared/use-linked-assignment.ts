import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ASSIGNMENT } from '../../assignment/assignment-format.ts';
import type { Opened } from '../../../files/format.ts';
import { pack, unpack } from '../../../files/pack.ts';
import type { Language } from '../../../i18n/text.ts';
import type { Assignment } from '../../assignment/assignment.ts';
import { pageUrl } from '../../../components/page-url.ts';

/** Safari throws if the address is replaced too often. */
const SETTLE_MS = 350;

/** Links to this copy of the site then open nowhere else. */
export const isServedLocally = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** The query of a link to the builder whose assignment is new, and so has not been handed out. */
export const UNSENT = '?new';

/** The assignment travels in the fragment, which browsers send to no server. */
export function linkTo(page: string, language: Language, assignment: Assignment): string {
  return new URL(`${pageUrl(language, page)}#${pack(ASSIGNMENT, assignment)}`, location.href).href;
}

/** The assignment in the page's address, kept there so that it outlasts a reload or a change of language. */
export function useLinkedAssignment(): [
  Opened<Assignment> | undefined,
  (next: Opened<Assignment> | undefined) => void,
] {
  const [opened, setOpened] = useState<Opened<Assignment>>();
  const address = useRef({ fragment: '', changed: 0, timer: 0 }).current;
  const write = (): void =>
    history.replaceState(null, '', location.pathname + location.search + address.fragment);

  useLayoutEffect(() => {
    function read(): void {
      const found = unpack(ASSIGNMENT, location.hash);
      // Another fragment is an anchor on the page, such as that of "Skip to content".
      if (!found.ok && found.reason === 'foreign') return void (address.fragment && write());
      address.fragment = location.hash;
      setOpened(found);
    }
    read();
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
    // oxlint-disable-next-line exhaustive-deps -- `address` never changes
  }, []);

  function change(next: Opened<Assignment> | undefined): void {
    setOpened(next);
    address.fragment = next?.ok ? `#${pack(ASSIGNMENT, next.value)}` : '';
    clearTimeout(address.timer);
    address.timer = window.setTimeout(
      () => {
        address.changed = Date.now();
        write();
      },
      // A timer keeps 32 bits of its delay, so a hugely negative one can turn into weeks.
      Math.max(0, address.changed + SETTLE_MS - Date.now()),
    );
  }

  return [opened, change];
}
