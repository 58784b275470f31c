import { decodeText, NotTextError } from './decode-text.ts';
import { refuse, validate, type Format, type Opened } from './format.ts';

export const JSON_TYPE = 'application/json';

const labelOf = ({ name }: Format<unknown>): string => `fatigue-notebook/${name}`;

/** `{ "format": "fatigue-notebook/NAME", "version": 1, … }`, indented for people to read. */
export function writeJsonFile<T extends object>(format: Format<T>, value: T): string {
  return `${JSON.stringify({ format: labelOf(format), version: format.version, ...value }, null, 2)}\n`;
}

/** Whether a text is, or holds, a file of this format. */
export const holdsFile = (format: Format<unknown>, text: string): boolean =>
  text.includes(`"${labelOf(format)}"`);

/** Words before and after the JSON, as in a message that it was pasted into, are passed over. */
export function readJsonText<T>(format: Format<T>, text: string): Opened<T> {
  if (!holdsFile(format, text)) return refuse('foreign');
  if (text.length > format.limit) return refuse('too-large');
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch {
    return refuse(text.split('{').length > text.split('}').length ? 'cut-off' : 'damaged');
  }
  const { format: label, version, ...data } = Object(parsed) as Record<string, unknown>;
  if (label !== labelOf(format)) return refuse('foreign');
  if (typeof version !== 'number') return refuse('damaged');
  return version > format.version ? refuse('newer') : validate(format, data, version);
}

/** Reads a file in any usual encoding with `read`, which by default takes it as the format's JSON. */
export function readFile<T>(format: Format<T>, bytes: Uint8Array, read = readJsonText<T>): Opened<T> {
  if (bytes.length > 2 * format.limit) return refuse('too-large');
  try {
    return read(format, decodeText(bytes).text);
  } catch (error) {
    if (error instanceof NotTextError) return refuse('foreign');
    throw error;
  }
}

/** A copy in which each number that JSON lacks, such as an infinite life, is its name in text. */
export function storable<T>(value: T): T {
  const spelt = JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'number' && !Number.isFinite(part) ? String(part) : part,
  );
  return JSON.parse(spelt) as T;
}
