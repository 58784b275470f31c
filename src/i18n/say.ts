import { formatNumber, givenDigits } from '../quantity/format.ts';
import { withDecimalMark } from './decimals.ts';
import { formatQuantity, type Display, type Shown } from './display.ts';
import { PLACEHOLDER, type Text } from './text.ts';

/** Words that name a page of the site. As a message's value they become a link on screen, and stay words elsewhere. */
export type Citation = Text & { page: string };

export type MessageValue = string | number | Shown | Text | Citation | Message;

/** Wording with the values for its placeholders, ready to be said in any language and units. */
export interface Message {
  text: Text;
  values: Readonly<Record<string, MessageValue>>;
}

export type Sayable = Text | Message;

export function message(text: Text, values: Message['values']): Message {
  return { text, values };
}

/** Text that is not an author's wording, such as a name that a user typed or a message already said. */
export function verbatim(text: string): Message {
  return message({ en: '{text}', es: '{text}' }, { text });
}

/** The first citation among a message's values, however deep. */
export function citationIn(value: MessageValue | undefined): Citation | undefined {
  if (typeof value !== 'object') return undefined;
  if ('page' in value) return value;
  return 'values' in value ? Object.values(value.values).map(citationIn).find(Boolean) : undefined;
}

function sayValue(value: MessageValue, display: Display): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number')
    return formatNumber(value, { decimal: display.decimal, digits: givenDigits(value, 10) });
  return 'kind' in value ? formatQuantity(value, display) : say(value, display);
}

/** Words a message. Its decimal points become the reader's mark; a string among its values is left as it is. */
export function say(sayable: Sayable, display: Display): string {
  const { text, values } = 'text' in sayable ? sayable : { text: sayable, values: undefined };
  const written = text[display.language];
  const marked = display.isMarkedLater ? written : withDecimalMark(written, display.decimal);
  if (!values) return marked;
  return marked.replace(PLACEHOLDER, (placeholder, name: string) => {
    const value = values[name];
    return value === undefined ? placeholder : sayValue(value, display);
  });
}
