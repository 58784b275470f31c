import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { HISTORY_LIMITS } from '../files/history.ts';
import { WORKBOOK_LIMITS } from '../../../files/workbook.ts';
import { message } from '../../../i18n/say.ts';
import { DropZone } from '../../../components/files/DropZone.tsx';
import { Say } from '../../../components/text/Say.tsx';
import type { Source } from './session.ts';
import { sampleSource } from './use-lab.ts';

const words = {
  choose: { en: 'Choose a file', es: 'Elige un archivo' },
  limits: {
    en: 'CSV or text, up to {rows} million rows and {size} MB, or .xlsx, up to {unpacked} MB unpacked. It never leaves this device.',
    es: 'CSV o texto, de hasta {rows} millones de filas y {size} MB, o .xlsx, de hasta {unpacked} MB descomprimido. No sale de este dispositivo.',
  },
  paste: { en: 'Or paste the values', es: 'O pega los valores' },
  count: { en: 'Count these', es: 'Contar estos valores' },
  sample: { en: 'Use the generated sample', es: 'Usar la muestra generada' },
};
const LIMITS = message(words.limits, {
  rows: HISTORY_LIMITS.rows / 1e6,
  size: HISTORY_LIMITS.bytes / 1e6,
  unpacked: WORKBOOK_LIMITS.bytes / 1e6,
});
/** Characters. A text box stalls the page on much more, so a longer paste is read without being shown. */
const LONGEST_SHOWN = 200_000;

/** The three ways in: a file, pasted text and the sample. */
export function SourcePanel({ onOpen }: { onOpen(source: Source): void }): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const openText = (text: string): void =>
    onOpen({ origin: 'pasted', name: '', file: new Blob([text]), choices: {} });

  function takeLongPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (text.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    openText(text);
  }

  return (
    <div class="history-sources">
      <DropZone
        label={words.choose}
        hint={LIMITS}
        onFiles={([file]) => onOpen({ origin: 'file', name: file.name, file, choices: {} })}
      />
      <div class="history-paste">
        <label for="history-paste">
          <Say text={words.paste} />
        </label>
        <textarea id="history-paste" ref={box} rows={2} spellcheck={false} onPaste={takeLongPaste} />
        <div class="toolbar">
          <button type="button" onClick={() => openText(box.current?.value ?? '')}>
            <Say text={words.count} />
          </button>
          <button type="button" onClick={() => onOpen(sampleSource())}>
            <Say text={words.sample} />
          </button>
        </div>
      </div>
    </div>
  );
}
