import { remembered } from '../../../components/remembered.ts';
import { withPresent } from '../../../files/earlier-work.ts';
import { storable } from '../../../files/json-file.ts';
import { isRecord, type Format } from '../../../files/record-store.ts';
import type { ShaftDesign } from '../design.ts';
import { EXAMPLE_SHAFTS, emptyShaft } from '../examples.ts';
import { SHAFT_FORMAT } from './shaft-file.ts';

export const SAVED_SHAFTS_KEY = 'fatigue-notebook:shaft';

/** The shaft on the bench, and then those that it replaced, latest first. */
export interface SavedShafts {
  version: number;
  shafts: unknown[];
}

/** Every keystroke saves, and so reads all the saved shafts again. */
const readSaved = remembered(
  (shaft: unknown, version: number) => `${version} ${JSON.stringify(shaft)}`,
  (shaft, version) => SHAFT_FORMAT.read(shaft, version),
);

export function shaftsIn(saved: SavedShafts | undefined): ShaftDesign[] {
  return saved?.shafts.flatMap((shaft) => readSaved(shaft, saved.version) ?? []) ?? [];
}

export const SAVED_SHAFTS: Format<SavedShafts> = {
  version: SHAFT_FORMAT.version,
  is: (value): value is SavedShafts =>
    isRecord(value) &&
    (value.version === 1 || value.version === SHAFT_FORMAT.version) &&
    Array.isArray(value.shafts) &&
    value.shafts.every((shaft) => readSaved(shaft, value.version as number)),
};

/** Reading puts the fields in one order. */
export function isSameShaft(first: ShaftDesign, second: ShaftDesign): boolean {
  const [one, other] = [first, second].map((design) =>
    JSON.stringify(storable(SHAFT_FORMAT.read(storable(design), SHAFT_FORMAT.version) ?? design)),
  );
  return one === other;
}

function isOwnWork(design: ShaftDesign): boolean {
  // A new shaft of version 1 ran both methods.
  const empty = { ...emptyShaft(design.method), routes: design.routes };
  return ![empty, ...Object.values(EXAMPLE_SHAFTS)].some((given) => isSameShaft(given, design));
}

const EARLIER = { most: 5, isSame: isSameShaft, isOwnWork };

export function withShaft(
  saved: SavedShafts | undefined,
  design: ShaftDesign,
  replaces?: ShaftDesign,
): SavedShafts {
  const shafts = withPresent(EARLIER, shaftsIn(saved), design, replaces);
  return { version: SHAFT_FORMAT.version, shafts: storable(shafts) };
}
