import { mount } from 'xamlet';
import { command, observable } from 'xamlet/mvvm';
import { FIELD_NAMES } from './fields.js';
import { FormView } from './FormView.xaml';

class Field {
  @observable accessor text: string;
  @observable accessor isNeeded = false;
  readonly clearCommand = command(() => void (this.text = ''), { canExecute: () => this.text !== '' });

  constructor(readonly name: string) {
    this.text = name;
  }
}

/** The view model outlives every view. */
const fields = FIELD_NAMES.map((name) => new Field(name));

export async function openForm(container: HTMLElement): Promise<() => void> {
  const shown = await mount(Object.assign(new FormView(), { dataContext: fields }), container);
  return () => shown.dispose();
}
