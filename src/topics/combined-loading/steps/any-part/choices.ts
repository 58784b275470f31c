// What a statement says of its part and its loads, and the choices of the lessons' steps that follow from that.
import type { Load } from '../../../../engine/marin/load.ts';
import type { NotchLoad } from '../../../../engine/notches/geometry.ts';
import { choiceInput, type Scope, type Sheet } from '../../../../sheet/sheet.ts';
import { both, chosen, not, type When } from '../../../../sheet/variants.ts';
import { LOAD_LABELS } from '../../../marin-factors/steps/marin.ts';
import { geometryInput } from '../../../notches/steps/stress-concentration.ts';
import { PART_LABEL, PLAIN_PARTS } from '../../../static-failure/steps/section-properties.ts';

export const partInput = choiceInput<string>({
  id: 'part',
  label: PART_LABEL,
  default: 'round',
  options: {
    ...PLAIN_PARTS,
    ...geometryInput.options,
    'tube-hole': { en: 'Tube with a cross hole', es: 'Tubo con agujero transversal' },
    'bent-strip': {
      en: 'Strip with a hole, bent out of its plane',
      es: 'Fleje con agujero, flexionado fuera de su plano',
    },
  },
});

export const SOLID_ROUNDS = [
  'round',
  'shoulder-shaft',
  'grooved-shaft',
  'cross-hole',
  'sharp-shoulder',
  'keyseat',
];
export const STEPPED_BARS = ['filleted-bar', 'notched-bar'];
export const HOLED_PLATES = ['plate-hole', 'plate-ellipse'];
export const FLATS = [...STEPPED_BARS, ...HOLED_PLATES, 'bent-strip'];

export const isPart = (...parts: string[]): When => chosen('part', ...parts);
export const hasDiameter = not(isPart('rectangle', ...FLATS));
export const isPlain = isPart(...Object.keys(PLAIN_PARTS));

export const loadsInput = choiceInput<string>({
  id: 'loads',
  label: { en: 'Loads', es: 'Cargas' },
  default: 'bending',
  options: {
    bending: LOAD_LABELS.bending,
    axial: LOAD_LABELS.axial,
    torsion: LOAD_LABELS.torsion,
    'bending-torsion': { en: 'Bending and torsion', es: 'Flexión y torsión' },
    'bending-axial': { en: 'Bending and axial', es: 'Flexión y axial' },
    'axial-torsion': { en: 'Axial and torsion', es: 'Axial y torsión' },
    'bending-axial-torsion': { en: 'Bending, axial and torsion', es: 'Flexión, axial y torsión' },
  },
});

export const acts =
  (load: NotchLoad): When =>
  ({ loads }) =>
    String(loads).includes(load);

/** Several loads, or a torque that the method judges on von Mises stress. */
export const isCombined: When = ({ loads }, method) =>
  String(loads).includes('-') || (loads === 'torsion' && method.torsion === 'von-mises');

/** One load, whose own stress meets the strengths. */
export const actsAlone = (load: NotchLoad): When => both(chosen('loads', load), not(isCombined));

export const rotationInput = choiceInput({
  id: 'rotation',
  label: { en: 'For the size factor', es: 'Para el factor de tamaño' },
  default: 'rotating',
  options: {
    rotating: { en: 'Rotating or twisted: de = d', es: 'Gira o trabaja a torsión: de = d' },
    still: { en: 'Not rotating: de = 0.37 d', es: 'No gira: de = 0.37 d' },
  },
  when: hasDiameter,
});

export const placeInput = choiceInput({
  id: 'place',
  label: { en: 'Place to check (check both)', es: 'Punto que se comprueba (prueba los dos)' },
  default: 'hole',
  options: {
    hole: { en: 'At the hole', es: 'En el agujero' },
    edge: { en: 'At the outer edge', es: 'En el borde exterior' },
  },
  when: both(isPart(...HOLED_PLATES), acts('bending')),
});

export const isAtEdge = chosen('place', 'edge');

const LIKE: Readonly<Record<string, string>> = { 'tube-hole': 'cross-hole', 'bent-strip': 'plate-hole' };

export const IMPLIED: Sheet['implied'] = {
  load: ({ loads }): Load => (String(loads).includes('-') ? 'combined' : (loads as Load)),
  geometry: ({ part }: Scope) => LIKE[String(part)] ?? String(part),
  section(values) {
    if (['rectangle', ...FLATS].includes(String(values.part))) return 'rectangle';
    return values.rotation === 'still' ? 'non-rotating-round' : 'rotating-round';
  },
};
