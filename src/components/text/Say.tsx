import type { JSX } from 'preact';
import { citationIn, say, type Sayable } from '../../i18n/say.ts';
import { splitSymbols, symbolParts } from '../../i18n/symbol.ts';
import type { Tone } from '../../sheet/sheet.ts';
import { pageUrl } from '../page-url.ts';
import { useReader } from '../settings/reader.tsx';
import { useKeyed } from '../use-keyed.ts';

export function MathSymbol({ symbol, tone }: { symbol: string; tone?: Tone }): JSX.Element {
  return useKeyed(`${tone} ${symbol}`, () => (
    <span class={tone ? `symbol tone-${tone}` : 'symbol'}>
      {symbolParts(symbol).map(({ text, level }) =>
        level === 'base' ? text : level === 'sub' ? <sub>{text}</sub> : <sup>{text}</sup>,
      )}
    </span>
  ));
}

function withSymbols(said: string): (string | JSX.Element)[] {
  return splitSymbols(said).map((piece, index) => (index % 2 ? <MathSymbol symbol={piece} /> : piece));
}

/** A message in the reader's language and units, with its `$symbols$` set as symbols and its citation as a link. */
export function Say({ text }: { text: Sayable }): JSX.Element {
  const reader = useReader();
  const said = say(text, reader);
  return useKeyed(said, () => {
    const citation = citationIn(text);
    const name = citation?.[reader.language] ?? '';
    const start = said.indexOf(name);
    if (!citation || start < 0) return <>{withSymbols(said)}</>;
    // A new tab, since the values or the file that led to the message may not be saved.
    return (
      <>
        {withSymbols(said.slice(0, start))}
        <a href={pageUrl(reader.language, citation.page)} target="_blank">
          {name}
        </a>
        {withSymbols(said.slice(start + name.length))}
      </>
    );
  });
}
