import { hydrate } from 'preact';
import { languageOf } from '../../i18n/text.ts';
import { WithSettings } from '../settings/reader.tsx';
import type { WidgetDefinition } from './definition.ts';
import { Widget } from './Widget.tsx';

type Field = HTMLInputElement | HTMLSelectElement;

/** Makes a built widget live, keeping whatever the reader entered while its script was on the way. */
export function hydrateWidget(host: HTMLElement, definition: WidgetDefinition): void {
  const { widget: name = '', passages: groups } = host.dataset;
  // Preact leaves built HTML in place when it hydrates, so the prose need not be sent twice.
  const passages = groups
    ? (JSON.parse(groups) as string[][]).map((steps) => ({ html: '', steps }))
    : undefined;
  const early = [...host.querySelectorAll<Field>('[data-entered]')].map(
    (field) => [field, field.value] as const,
  );
  hydrate(
    <WithSettings language={languageOf(document.documentElement.lang)}>
      <Widget name={name} definition={definition} passages={passages} />
    </WithSettings>,
    host,
  );
  host.dataset.live = '';
  for (const [field, value] of early) {
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
