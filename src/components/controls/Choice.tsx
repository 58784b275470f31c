import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { say, type Sayable } from '../../i18n/say.ts';
import { plainText } from '../../i18n/symbol.ts';
import { useReader } from '../settings/reader.tsx';
import { Say } from '../text/Say.tsx';
import './controls.css';

interface ChoiceProps<Option extends string> {
  id: string;
  name?: string;
  label: Sayable;
  options: Readonly<Record<Option, Sayable>>;
  value: Option;
  onChange(value: Option): void;
}

export function Choice<Option extends string>({
  id,
  name,
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Option>): JSX.Element {
  const reader = useReader();
  const list = useMemo(
    () =>
      Object.entries<Sayable>(options).map(([option, text]) => (
        <option value={option}>{plainText(say(text, reader))}</option>
      )),
    [options, reader],
  );
  return (
    <div class="control" data-control={name}>
      <label for={id}>
        <Say text={label} />
      </label>
      <select id={id} value={value} onInput={({ currentTarget }) => onChange(currentTarget.value as Option)}>
        {list}
      </select>
    </div>
  );
}
