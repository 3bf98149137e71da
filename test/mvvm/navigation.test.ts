import { expect, test } from 'vitest';
import { MemoryHistory, PageNavigator } from 'xamlet/mvvm';
import { deferred } from '../support/deferred.js';

function navigatorAt(address) {
  const log = [];
  const page = (name) => ({
    name,
    onNavigatedTo: () => log.push(`to ${name}`),
    onNavigatedFrom: () => log.push(`from ${name}`),
  });
  const history = new MemoryHistory(address);
  const routes = { home: () => page('home'), 'orders/:id': ({ id }) => page(id), broken: () => JSON.parse('{') };
  return { navigator: new PageNavigator(routes, history), history, log };
}

test('pages are made from their address, are told of arriving and leaving, and can be gone back to', async () => {
  const { navigator, log } = navigatorAt('');
  expect([navigator.backCommand.canExecute(), await navigator.goBack()]).toEqual([false, false]);
  await navigator.navigate('orders/a%2Fb');
  expect([await navigator.goBack(), navigator.address, navigator.canGoForward]).toEqual([true, 'home', true]);
  await navigator.navigate('orders/100%');
  expect(navigator.canGoForward).toBe(false);
  expect(log).toEqual(['to home', 'from home', 'to a/b', 'from a/b', 'to home', 'from home', 'to 100%']);
});

test('it starts at the address of the history, or at the first route if nothing matches that', () => {
  expect(['orders/7', 'orders/', 'toString'].map((address) => navigatorAt(address).navigator.current.name)).toEqual([
    '7',
    'home',
    'home',
  ]);
});

test('a page that refuses to be left stays, and the history comes back to it', async () => {
  const { navigator, history } = navigatorAt('');
  await navigator.navigate('orders/7');
  const page = Object.assign(navigator.current, { canLeave: async () => false });
  expect([await navigator.navigate('home'), await navigator.goBack()]).toEqual([false, false]);
  expect([navigator.current === page, history.address, history.length]).toEqual([true, 'orders/7', 2]);
});

test('while a page is being asked it is not asked again, and the history may move on', async () => {
  const { navigator, history } = navigatorAt('');
  for (const id of [1, 2]) await navigator.navigate(`orders/${id}`);
  const answer = deferred();
  let askings = 0;
  navigator.current.canLeave = () => (askings++, answer.promise);
  const going = navigator.goBack();
  await history.go(-1);
  expect(await navigator.navigate('orders/9')).toBe(false);
  answer.resolve(true);
  expect([await going, askings, navigator.address, history.position]).toEqual([true, 1, 'home', 0]);
});

test('an unknown address, or a page that cannot be made, is an error that changes nothing', async () => {
  const { navigator, history } = navigatorAt('');
  await expect(navigator.navigate('order/7')).rejects.toThrow(
    "No route matches 'order/7'. The routes are home, orders/:id, broken.",
  );
  await expect(navigator.navigate('broken')).rejects.toThrow(SyntaxError);
  expect([navigator.address, history.length]).toEqual(['home', 1]);
});
