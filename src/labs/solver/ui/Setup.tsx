import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Choice } from '../../../components/controls/Choice.tsx';
import { useReader, useSay } from '../../../components/settings/reader.tsx';
import { changeSettings } from '../../../components/settings/store.ts';
import { DEFAULT_METHOD, type MethodChoice, type MethodName } from '../../../engine/method.ts';
import type { Text } from '../../../i18n/text.ts';
import { OwnMethod } from '../../../reference/ui/OwnMethod.tsx';
import { METHOD_LABELS } from '../../../sheet/method-labels.ts';
import { KINDS } from '../kinds.ts';
import { useKeyed } from '../../../components/use-keyed.ts';

const words = {
  kind: { en: 'Kind of problem', es: 'Tipo de problema' },
  method: { en: 'Method', es: 'Método' },
  choices: { en: 'Adjust the method', es: 'Ajustes del método' },
  changed: { en: 'changed', es: 'con cambios' },
  units: { en: 'Units', es: 'Unidades' },
};
const UNITS = {
  si: { en: 'SI: MPa, mm, N', es: 'SI: MPa, mm, N' },
  us: { en: 'US: kpsi, in, lbf', es: 'EE. UU.: kpsi, in, lbf' },
};

/** Every sheet by chapter, with the widget whose pictures it borrows. Made by the build. */
export type Catalogue = readonly {
  title: Text;
  sheets: readonly { id: string; title: Text; widget?: string }[];
}[];

interface SetupProps {
  catalogue: Catalogue;
  sheet: string;
  method: MethodChoice;
  onSheet(id: string): void;
  onMethod(method: MethodChoice): void;
  children?: ComponentChildren;
}

export function Setup({ catalogue, sheet, method, onSheet, onMethod, children }: SetupProps): JSX.Element {
  const say = useSay();
  const { preset = DEFAULT_METHOD, ...changes } = typeof method === 'string' ? { preset: method } : method;
  const all = catalogue.flatMap(({ sheets }) => sheets);
  const option = ({ id, title }: (typeof all)[number]): JSX.Element => (
    <option value={id}>{say(title)}</option>
  );
  const options = useKeyed(say(words.kind), () => (
    <>
      {KINDS.flatMap((kind) => all.filter(({ id }) => id === kind)).map(option)}
      {catalogue.map(({ title, sheets }) => (
        <optgroup label={say(title)}>{sheets.filter(({ id }) => !KINDS.includes(id)).map(option)}</optgroup>
      ))}
    </>
  ));
  const [isAdjusting, setAdjusting] = useState(false);
  return (
    <div class="solver-setup card">
      <div class="control" data-control="sheet">
        <label for="solver-sheet">{say(words.kind)}</label>
        <select id="solver-sheet" value={sheet} onInput={({ currentTarget }) => onSheet(currentTarget.value)}>
          {options}
        </select>
      </div>
      <Choice<MethodName>
        id="solver-method"
        name="method"
        label={words.method}
        options={METHOD_LABELS}
        value={preset}
        onChange={onMethod}
      />
      <Choice
        id="solver-units"
        name="units"
        label={words.units}
        options={UNITS}
        value={useReader().units}
        onChange={(units) => changeSettings({ units })}
      />
      {children}
      <details onToggle={({ currentTarget }) => setAdjusting(currentTarget.open)}>
        <summary>
          {say(words.choices)}
          {Object.keys(changes).length > 0 && <span class="tag">{say(words.changed)}</span>}
        </summary>
        {isAdjusting && (
          <OwnMethod
            own={{ preset, changes }}
            onChange={(own) =>
              onMethod(
                Object.keys(own.changes).length > 0 ? { preset: own.preset, ...own.changes } : own.preset,
              )
            }
          />
        )}
      </details>
    </div>
  );
}
