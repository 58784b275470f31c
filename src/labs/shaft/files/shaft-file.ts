import { z } from 'zod';
import { METHOD_NAMES } from '../../../engine/method.ts';
import { isChoice, type Input } from '../../../sheet/sheet.ts';
import {
  COEFFICIENT_FACTORS,
  conditionsSheet,
  LONGEST_TEXT,
  MARIN_FACTORS,
  MEASURED,
  MOST_ENTRIES,
  ROUTES,
  STRENGTH_FACTORS,
  type ShaftDesign,
} from '../design.ts';
import { DRIVE_TYPES, driveInputs } from '../drives/inputs.ts';
import { isRecord } from '../../../files/record-store.ts';
import type { Format, Opened } from '../../../files/format.ts';
import { readFile, readJsonText, storable, writeJsonFile } from '../../../files/json-file.ts';
import { pack, unpack } from '../../../files/pack.ts';

// Any number is taken: a shaft is saved as it was typed, and the workbench says what is wrong with it.
const number = z.union([z.number(), z.enum(['Infinity', '-Infinity']).transform(Number)]);
const text = z.string().max(LONGEST_TEXT);
const list = <Entry extends z.ZodType>(entry: Entry): z.ZodArray<Entry> => z.array(entry).max(MOST_ENTRIES);

const factors = z.partialRecord(z.enum([...MARIN_FACTORS, ...COEFFICIENT_FACTORS]), number);
const axisLoads = list(z.strictObject({ x: number, mean: number, amplitude: number }));

const inPlanes = z.strictObject({ x: number, y: number, z: number });
const angled = z.strictObject({ x: number, magnitude: number, angle: number });
/** Told apart by their keys, so that a fault is named within the shape that was meant. */
const force = z.unknown().transform((value, context) => {
  const parsed = (isRecord(value) && 'magnitude' in value ? angled : inPlanes).safeParse(value);
  parsed.error?.issues.forEach((issue) => context.addIssue({ ...issue }));
  return parsed.data ?? z.NEVER;
});

const fieldsOf = (inputs: readonly Input[]): Record<string, z.ZodType<string | number>> =>
  Object.fromEntries(
    inputs.map((input) => [input.id, isChoice(input) ? z.enum(Object.keys(input.options)) : number]),
  );

const conditions = z.strictObject({
  ...fieldsOf(conditionsSheet.inputs),
  ...Object.fromEntries([...MEASURED, ...STRENGTH_FACTORS].map((name) => [name, number.optional()])),
});

const drives = DRIVE_TYPES.map((type) =>
  z.strictObject({ type: z.literal(type), x: number, ...fieldsOf(driveInputs(type)) }),
);
type DriveSchema = (typeof drives)[number];

const schema = z.strictObject({
  title: text,
  author: text,
  method: z.enum(METHOD_NAMES),
  routes: z.array(z.enum(ROUTES)).min(1).max(ROUTES.length),
  segments: list(z.strictObject({ length: number, diameter: number, fillet: number, factors })).min(1),
  features: list(
    z.discriminatedUnion('type', [
      z.strictObject({ type: z.literal('keyway'), x: number, length: number, factors }),
      z.strictObject({ type: z.literal('groove'), x: number, depth: number, radius: number, factors }),
      z.strictObject({ type: z.literal('hole'), x: number, diameter: number, factors }),
      z.strictObject({ type: z.literal('notch'), x: number, factors }),
    ]),
  ),
  bore: number,
  bearings: z.tuple([number, number]),
  locating: z.enum(['A', 'B']),
  drives: list(z.discriminatedUnion('type', drives as [DriveSchema, ...DriveSchema[]])),
  forces: list(force),
  couples: list(inPlanes),
  torques: axisLoads,
  axialForces: axisLoads,
  conditions,
});

/** Version 1 was a solid shaft with no drives or couples, checked by both methods. */
function upgraded(data: unknown, version: number): unknown {
  if (version > 1 || !isRecord(data) || !isRecord(data.conditions)) return data;
  const added = {
    keywaySection: 'gross',
    psiTable: 'published',
    weakSteel: 'refuse',
    speed: 1450,
    rotation: 'anticlockwise',
  };
  return {
    routes: ROUTES,
    bore: 0,
    drives: [],
    couples: [],
    ...data,
    conditions: { ...added, ...data.conditions },
  };
}

export const SHAFT_FORMAT: Format<ShaftDesign> = {
  name: 'shaft',
  version: 2,
  limit: 200_000,
  read: (data, version) => schema.safeParse(upgraded(data, version)).data,
};

export function writeShaftFile(design: ShaftDesign): string {
  return writeJsonFile(SHAFT_FORMAT, storable(design));
}

/** What someone who edited a file should look at. */
export interface FieldProblem {
  /** The first entry at fault, such as `segments.0.diameter`. */
  field?: string;
  /** It is not JSON. Not every browser says at which line. */
  syntax?: { line?: number };
}

export type OpenedShaft = Opened<ShaftDesign> & FieldProblem;

/** Of a file that was refused before its fields were read: either it is not JSON, or its version is no version. */
function envelopeProblem(json: string): FieldProblem {
  try {
    JSON.parse(json);
    return { field: 'version' };
  } catch (error) {
    const [, line, position] = /\bline (\d+) column|at position (\d+)/.exec(String(error)) ?? [];
    const found = position ? json.slice(0, Number(position)).split('\n').length : Number(line);
    return { syntax: { line: found || undefined } };
  }
}

export function readShaftFile(bytes: Uint8Array): OpenedShaft {
  let problem: FieldProblem | undefined;
  function read(data: unknown, version: number): ShaftDesign | undefined {
    const parsed = schema.safeParse(upgraded(data, version));
    const issue = parsed.error?.issues[0];
    const unknown = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    problem = issue && { field: [...issue.path, ...unknown].join('.').slice(0, LONGEST_TEXT) };
    return parsed.data;
  }
  return readFile({ ...SHAFT_FORMAT, read }, bytes, (format, json) => {
    const opened = readJsonText(format, json);
    return !opened.ok && opened.reason === 'damaged'
      ? { ...opened, ...(problem ?? envelopeProblem(json)) }
      : opened;
  });
}

/** The address of the workbench's page, with the whole shaft in its fragment. */
export function writeShaftLink(page: string, design: ShaftDesign): string {
  return `${page.split('#')[0]}#${pack(SHAFT_FORMAT, storable(design))}`;
}

/** Undefined where the fragment is absent or is an ordinary anchor. */
export function readShaftLink(link: string): Opened<ShaftDesign> | undefined {
  const fragment = link.split('#')[1] ?? '';
  return /^shaft(\.|$)/.test(fragment) ? unpack(SHAFT_FORMAT, `#${fragment}`) : undefined;
}
