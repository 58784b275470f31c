/** Classes that KaTeX writes and its style sheet never reads. */
export const INERT_CLASSES = /^(?:mord|mtight|mrel|mbin|mopen|mclose|minner|mpunct|mop|text|enclosing)$/;

/** The style sheet picks the children and grandchildren of these by their place, so those must stay where they are. */
const PICKS_BY_PLACE =
  /\b(?:vlist|mfrac|sqrt|delim-size\d|op-limits|katex-(?:accent|inner)|col-align-\w|[lrc]lap)\b/;

interface Open {
  isKept: boolean;
  /** How many levels below it are picked by place. */
  holds: number;
}

/** A lone subscript or exponent, which KaTeX sets as a table of eight to eleven elements. */
const LONE_SCRIPT = new RegExp(
  [
    '<span class="msupsub"><span class="vlist-t[^>]*><span class="vlist-r"><span class="vlist"[^>]*>',
    '<span style="top:(-[\\d.]+)em;(?:margin-left:(-?[\\d.]+)em;)?margin-right:0.05em;"><span class="pstrut" style="height:([\\d.]+)em;"></span>',
    '<span class="katex-sizing reset-size6 size3">((?:[^<]|<span(?: class="math\\w+")?(?: style="margin[^"]*")?>[^<]*</span>)*)</span></span></span>',
    '(?:<span class="vlist-s">[^<]*</span></span><span class="vlist-r"><span class="vlist"[^>]*><span></span></span>)?</span></span></span>',
  ].join(''),
  'g',
);
/** The size of a script. Its own lengths are in its own ems. */
const SCRIPT = 0.7;

function asOneElement(
  _: string,
  top: string,
  left: string | undefined,
  strut: string,
  content: string,
): string {
  const em = (length: number): string => `${(length / SCRIPT).toFixed(3)}em`;
  const margin = left ? `;margin-left:${em(Number(left))}` : '';
  return `<span class="lone-script" style="vertical-align:${em(-Number(top) - Number(strut))}${margin}">${content}</span>`;
}

/** TeX's spaces are 3, 4 or 5 eighteenths of an em. They, and the lengths below, are left to page.css. */
const MU = 18;
const USUAL_LENGTH =
  /(?<="pstrut") style="height:3em;"|(?<="frac-line") style="border-bottom-width:0\.04em;"/g;

/** KaTeX's markup without the wrappers and attributes that change nothing. An element that holds a slot alone stays. */
export function slim(html: string): string {
  const open: Open[] = [];
  return html
    .replace(/<annotation.*<\/annotation>|<\/?semantics>| xmlns="[^"]*"|margin-left:0em;/gs, '')
    .replace(
      /<span(?: class="([^"]*)")?([^>]*)>(?=(SLOT)?)|<\/span>/g,
      (tag, names = '', rest = '', slot) => {
        if (tag === '</span>') return open.pop()?.isKept ? tag : '';
        const classes = (names as string)
          .split(' ')
          .filter((name) => name && !INERT_CLASSES.test(name))
          .join(' ');
        const holds = open.at(-1)?.holds ?? 0;
        const isKept = holds > 0 || Boolean(classes || rest || slot);
        const own = /\b(?:vlist|mfrac)\b(?!-)/.test(classes) ? 2 : PICKS_BY_PLACE.test(classes) ? 1 : 0;
        open.push({ isKept, holds: Math.max(holds - 1, own) });
        return isKept ? `<span${classes && ` class="${classes}"`}${rest}>` : '';
      },
    )
    .replace(LONE_SCRIPT, asOneElement)
    .replace(
      /class="mspace" style="margin-right:(0\.(?:1667|2222|2778))em;"/g,
      (_, width: string) => `class="mu${Math.round(Number(width) * MU)}"`,
    )
    .replace(USUAL_LENGTH, '')
    .replaceAll(';"', '"')
    .replace(
      /<math><mrow><mstyle scriptlevel="0" displaystyle="true">((?:(?!<\/mstyle>).)*)<\/mstyle><\/mrow><\/math>/s,
      '<math displaystyle="true">$1</math>',
    );
}
