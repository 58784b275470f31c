import type { Text } from './text.ts';

/**
 * Symbols are written in a small part of TeX that needs no typesetter: Unicode letters, primes,
 * `_` and `^`, `\sqrt{}`, `\mathrm{}`, `\max` and `\min`. Labels, charts and messages show them from here.
 */

export interface SymbolPart {
  text: string;
  level: 'base' | 'sub' | 'sup';
}

export function symbolParts(symbol: string): SymbolPart[] {
  const flat = symbol
    .replace(/\\mathrm\{([^{}]*)\}/g, '$1')
    .replace(/\\sqrt\{([^{}]*)\}/g, '√$1')
    .replace(/\\(max|min)\b/g, '$1')
    .replaceAll("'", '′');
  return [...flat.matchAll(/([_^])(?:\{([^{}]*)\}|(.))|[^_^]+/gu)].map(([matched, mark, group, single]) => ({
    text: mark ? (group ?? single ?? '') : matched,
    level: mark === '_' ? 'sub' : mark === '^' ? 'sup' : 'base',
  }));
}

export function plainSymbol(symbol: string): string {
  return symbolParts(symbol)
    .map(({ text, level }) => (level === 'sup' ? `^${text}` : text))
    .join('');
}

const SYMBOL = /\$([^$]+)\$/g;

/** Splits wording at its dollar signs: symbols stand at the odd places. */
export function splitSymbols(wording: string): string[] {
  return wording.split(SYMBOL);
}

/** Wording for attributes and plain files, with `$S_{ut}$` written as `Sut`. */
export function plainText(wording: string): string {
  return wording.replace(SYMBOL, (_, symbol: string) => plainSymbol(symbol));
}

/** A symbol alone as wording, the same in every language. */
export function symbolText(symbol: string): Text {
  return { en: `$${symbol}$`, es: `$${symbol}$` };
}
