import { test } from 'vitest';
import { useGallery } from '../support/gallery.js';

const livePage = useGallery();

test('the result follows the XAML and the data, and outlasts a fault in either', async () => {
  const { live, shows, field } = await livePage('playground');
  await field('Ship').fill('Tern');
  await shows('The crew of Tern');
  await field('Data, as JSON').fill('{ "Ship": "<b>Skua" }, ');
  await live.getByText(/^The data is not JSON/).waitFor();
  await field('Data, as JSON').fill('{ "Ship": "<b>Skua", "Crew": [] }');
  await shows('The crew of <b>Skua');

  const xaml = await field('XAML').inputValue();
  await field('XAML').fill(xaml.replace('FontSize', 'FontSise'));
  await live.getByText(/^XAML:2:\d+ TextBlock has no property 'FontSise'/).waitFor();
  await shows('The crew of <b>Skua');
  await field('XAML').fill(xaml.replace('The crew of', 'Aboard'));
  await shows('Aboard <b>Skua');
});
