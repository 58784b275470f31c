import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { unitLabel } from '../../../i18n/display.ts';
import { message } from '../../../i18n/say.ts';
import type { Text } from '../../../i18n/text.ts';
import type { Kind } from '../../../quantity/kinds.ts';
import { problemAt } from '../../../sheet/explain.ts';
import { MOST_ENTRIES, type ShaftDesign } from '../design.ts';
import { numberAt, withoutEntry, type ListName } from '../edit.ts';
import { NumberField } from '../../../components/controls/NumberField.tsx';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { Say } from '../../../components/text/Say.tsx';
import { fieldId, type Editing } from './editing.ts';
import { entryName, explainShaftProblem, FIELD_LABELS, fieldName, type FieldName } from './entry-words.ts';
import { fieldsOf, type Fields } from './fields.ts';
import { sectionKey } from './result-words.ts';
import { useKeyed } from '../../../components/use-keyed.ts';
import { useWhileSeen } from '../../../components/use-while-seen.ts';

const words = {
  remove: { en: 'Remove: {entry}', es: 'Quitar: {entry}' },
  full: { en: 'At most {count} of these.', es: 'Como máximo {count}.' },
};

/** The field for one number of the shaft, with any problem in it. */
export function PathField({
  editing,
  path,
  kind,
}: {
  editing: Editing;
  path: string;
  kind: Kind;
}): JSX.Element {
  const { design, review, set } = editing;
  const problem = review.designProblems.find((found) => found.path === path);
  const [owner, factor = ''] = path.split('.factors.');
  const section = review.assessment?.sections.find((found) => sectionKey(found) === owner);
  const run = section?.marin?.runs[0];
  const shown = {
    id: fieldId(path),
    label: useSay()(fieldName(design, path)),
    kind,
    value: numberAt(design, path),
    problem: problem ? explainShaftProblem(problem) : run && problemAt(run, factor),
  };
  // While one field is typed in, Preact passes over the others. `set` changes the latest design.
  return useKeyed(JSON.stringify([shown, String(shown.value)]), () => (
    <NumberField {...shown} onChange={(value) => set({ [path]: value })} />
  ));
}

export interface EntryRowProps {
  editing: Editing;
  list: ListName;
  index: number;
}

export function RemoveButton({ editing: { design, change }, list, index }: EntryRowProps): JSX.Element {
  const label = useSay()(message(words.remove, { entry: entryName(design, `${list}.${index}`) }));
  function remove(event: MouseEvent): void {
    // The button is about to go, and the focus must not go with it.
    (event.currentTarget as HTMLElement).closest<HTMLElement>('fieldset')?.focus();
    change(withoutEntry(design, list, index));
  }
  const isLast = list === 'segments' && design.segments.length === 1;
  return (
    <button
      type="button"
      class="entry-remove"
      aria-label={label}
      title={label}
      disabled={isLast}
      onClick={remove}
    >
      ×
    </button>
  );
}

/** What is wrong with an entry as a whole, and with none of its fields. */
export function EntryProblems({ editing, list, index }: EntryRowProps): JSX.Element {
  const problem = editing.review.designProblems.find(({ path }) => path === `${list}.${index}`);
  return (
    <p class="problem" aria-live="polite">
      {problem && <Say text={explainShaftProblem(problem)} />}
    </p>
  );
}

/** A row of a table of segments, features or loads. Messages run under the whole row. */
function EntryRow({ editing, list, index }: EntryRowProps): JSX.Element {
  const { design } = editing;
  const reader = useReader();
  const say = useSay();
  const entry = entryName(design, `${list}.${index}`);
  const fields = fieldsOf(design, list, index);
  // Segments are headed once for all. Any other row is headed unless the one above has the same fields.
  const isNew = list === 'features' || index === 0 || fields !== fieldsOf(design, list, index - 1);
  const headed = list === 'segments' ? (index === 0 ? [...design[list].keys()] : []) : isNew ? [index] : [];
  const heads: Fields = Object.assign({}, ...headed.map((row) => fieldsOf(design, list, row)));
  return (
    <div class="entry" role="group" aria-label={say(entry)}>
      {list === 'features' && <strong class="entry-title">{say(entry)}</strong>}
      {Object.entries(heads).map(([name, kind], column) => (
        <span class="entry-head" style={{ gridColumn: column + 2 }} aria-hidden="true">
          <Say text={FIELD_LABELS[name as FieldName]} />
          {kind !== 'number' && `, ${unitLabel(kind, reader)}`}
        </span>
      ))}
      <span class="entry-number" aria-hidden="true">
        {index + 1}
      </span>
      {Object.entries(fields).map(([name, kind]) => (
        <PathField key={name} editing={editing} path={`${list}.${index}.${name}`} kind={kind} />
      ))}
      <RemoveButton editing={editing} list={list} index={index} />
      <EntryProblems editing={editing} list={list} index={index} />
    </div>
  );
}

interface EntryListProps {
  editing: Editing;
  list: ListName;
  title: Text;
  hint: Text;
  additions: readonly (readonly [label: Text, add: (design: ShaftDesign) => ShaftDesign])[];
  /** In place of a row for each entry. */
  children?: ComponentChildren;
}

export function EntryList({ editing, list, title, hint, additions, children }: EntryListProps): JSX.Element {
  const { design, change } = editing;
  const count = design[list].length;
  const root = useRef<HTMLFieldSetElement>(null);
  return useWhileSeen(root, () => (
    <fieldset ref={root} tabindex={-1}>
      <legend>
        <Say text={title} />
      </legend>
      {count > 0 && (
        <p class="hint">
          <Say text={hint} />
        </p>
      )}
      {children ?? design[list].map((_, index) => <EntryRow editing={editing} list={list} index={index} />)}
      <div class="toolbar">
        {additions.map(([label, add]) => (
          <button type="button" disabled={count >= MOST_ENTRIES} onClick={() => change(add(design))}>
            <Say text={label} />
          </button>
        ))}
        {count >= MOST_ENTRIES && <Say text={message(words.full, { count })} />}
      </div>
    </fieldset>
  ));
}
