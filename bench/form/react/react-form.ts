import { createElement, type ReactElement, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FIELD_NAMES } from '../fields.js';

const ROW = { display: 'grid', gridTemplateColumns: '100px 1fr 90px 70px', margin: 4, font: '12px Arial' };

function Field({ name }: { readonly name: string }): ReactElement {
  const id = useId();
  const [text, setText] = useState(name);
  const [isNeeded, setNeeded] = useState(false);
  const check = createElement('input', { type: 'checkbox', checked: isNeeded, onChange: () => setNeeded(!isNeeded) });
  return createElement(
    'div',
    { style: ROW },
    createElement('label', { htmlFor: id }, name),
    createElement('input', { id, value: text, onChange: ({ target }) => setText(target.value) }),
    createElement('label', null, check, 'Needed'),
    createElement('button', { disabled: !text, onClick: () => setText('') }, 'Clear'),
  );
}

export async function openForm(container: HTMLElement): Promise<() => void> {
  const root = createRoot(container);
  flushSync(() => root.render(FIELD_NAMES.map((name) => createElement(Field, { key: name, name }))));
  return () => root.unmount();
}
