import katex from 'katex';
import { SLOT_MARKER, slotMarker } from '../../sheet/equation.ts';
import { remembered } from '../remembered.ts';
import { slim } from './slim.ts';
import { withPlainSubscripts } from './subscripts.ts';

/** KaTeX joins neighbouring text in MathML, such as a slot and the space after it; a slot needs its own element. */
function slotsAsNumbers(text: string): string {
  const pieces = text
    .split(/(SLOT\d+Z)/)
    .map((piece, index) => piece && (index % 2 ? `<mn>${piece}</mn>` : `<mtext>${piece}</mtext>`));
  return `<mrow>${pieces.join('')}</mrow>`;
}

const typesetWithMarkers = remembered(
  (tex: string) => tex,
  (tex) =>
    slim(
      katex.renderToString(`\\displaystyle ${withPlainSubscripts(tex)}`, {
        trust: ({ command }) => command === '\\htmlClass',
        strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
      }),
    ).replace(/<mtext>([^<]*SLOT[^<]*)<\/mtext>/g, (_, text: string) => slotsAsNumbers(text)),
);

const SLOT_ELEMENT = new RegExp(`>${SLOT_MARKER.source}<`, 'g');

/** A decimal, or a whole number of three digits or more, that is not a slot's own number or a TeX length. */
const CONSTANT = /(?<![\w.^])(?:\d+(?:\.|\{,\})\d+|\d{3,})(?![\w.])/g;

/** Gives constants slots too, after the first `used`: those of a fit or a table's rows change as a slider moves. */
export function liftConstants(tex: string, used: number): { tex: string; constants: string[] } {
  const constants: string[] = [];
  const lifted = tex.replace(CONSTANT, (number) =>
    slotMarker(used + constants.push(number.replace('{,}', ',')) - 1),
  );
  return { tex: lifted, constants };
}

/** HTML and MathML for TeX written by the sheets, with the element of each slot marked. Invalid TeX throws. */
export function typeset(
  tex: string,
  slots: readonly string[] = [],
  constants: readonly string[] = [],
): string {
  const numbers = [...slots, ...constants];
  return typesetWithMarkers(tex).replace(
    SLOT_ELEMENT,
    (_, index: string) =>
      ` data-${Number(index) < slots.length ? 'slot' : 'constant'}="${index}">${numbers[Number(index)]}<`,
  );
}
