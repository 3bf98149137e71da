import { useProject } from './browser.js';

/** Runs the gallery for the tests of one file. Returns a function that opens the page of a folder. */
export function useGallery() {
  const open = useProject('examples/gallery');
  return async (folder, query = '') => {
    const page = await open(`${query}#${folder}`);
    const live = page.getByTestId('live');
    return {
      page,
      live,
      shows: (text) => live.getByText(text, { exact: true }).waitFor(),
      lacks: (text) => live.getByText(text, { exact: true }).waitFor({ state: 'detached' }),
      button: (name) => live.getByRole('button', { name, exact: true }),
      field: (name) => live.getByRole('textbox', { name, exact: true }),
    };
  };
}
