import { openForm } from './react-form.js';

await openForm(document.querySelector<HTMLElement>('#app')!);
