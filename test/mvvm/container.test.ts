import { expect, test } from 'vitest';
import { Container, inject, Messenger, serviceKey, viewModelLocator } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

class Log {
  lines = [];
  dispose() {
    this.lines.push('log');
  }
}
class Basket {
  log = inject(Log);
  [Symbol.dispose]() {
    this.log.lines.push('basket');
  }
}
class Till {
  basket = inject(Basket);
  title = 'Till';
  dispose() {
    this.basket.log.lines.push('till');
  }
}

const wired = () => new Container().singleton(Log).scoped(Basket).transient(Till);

test('a key stands for a type that is no class, and a factory is given the scope that asks', () => {
  const basketOf = serviceKey<() => Basket>('BasketOf');
  const scope = wired()
    .transient(basketOf, (container) => () => container.get(Basket))
    .createScope();
  expect(scope.get(basketOf)()).toBe(scope.get(Basket));
  expect(() => new Container().get(basketOf)).toThrow('BasketOf is not registered.');
});

test('a singleton is shared by all scopes, a scoped service within one, and a transient by nobody', () => {
  const root = wired();
  const [one, other] = [root.createScope(), root.createScope()];
  expect(one.get(Till)).not.toBe(one.get(Till));
  expect(one.get(Till).basket).toBe(one.get(Basket));
  expect(one.get(Basket)).not.toBe(other.get(Basket));
  expect(one.get(Log)).toBe(other.get(Log));
});

test('a scope disposes what it made, newest first, and leaves the singletons to the root', () => {
  const root = wired();
  const [one, other] = [root.createScope(), root.createScope()];
  const { lines } = one.get(Till).basket.log;
  other.get(Basket);
  one.dispose();
  expect(lines).toEqual(['till', 'basket']);
  root.dispose();
  expect(lines).toEqual(['till', 'basket', 'basket', 'log']);
  expect(() => other.get(Log)).toThrow('This container has been disposed.');
});

test('a singleton that is handed on under another key does not end with the scope', () => {
  class Audit {}
  const root = wired().transient(Audit, () => inject(Log));
  const scope = root.createScope();
  const { lines } = scope.get(Audit);
  scope.dispose();
  expect(lines).toEqual([]);
});

test("a double replaces a service, and a scope's double does not leak into a singleton", () => {
  class Report {
    log = inject(Log);
  }
  const double = { lines: ['double'] };
  expect(
    wired()
      .singleton(Log, () => double)
      .create(Report).log,
  ).toBe(double);
  const scope = wired()
    .singleton(Report)
    .createScope()
    .singleton(Log, () => double);
  expect([scope.get(Basket).log === double, scope.get(Report).log === double]).toEqual([true, false]);
});

test('a missing service, a cycle and a captive scoped service are each named with their chain', () => {
  class Hen {
    egg = inject(Egg);
  }
  class Egg {
    hen = inject(Hen);
  }
  expect(() => new Container().scoped(Basket).create(Till)).toThrow('Log is not registered (Till → Basket → Log).');
  expect(() => new Container().singleton(Hen).transient(Egg).get(Hen)).toThrow('need each other: Hen → Egg → Hen.');
  expect(() => wired().singleton(Till).createScope().get(Till)).toThrow(
    'The singleton Till would outlive the scoped Basket',
  );
});

test('each container has a messenger of its own, and the default one serves objects made with new', () => {
  class Sender {
    messenger = inject(Messenger);
    container = inject(Container);
  }
  const container = new Container();
  expect(new Sender().messenger).toBe(Container.default.get(Messenger));
  expect(container.createScope().create(Sender).messenger).toBe(container.get(Messenger));
  expect(container.get(Messenger)).not.toBe(Container.default.get(Messenger));
  expect(container.create(Sender).container).toBe(container);
});

test('a locator that is a resource gives a view its view model', () => {
  class Locator extends viewModelLocator(wired(), { till: Till }) {}
  const shown = showXaml(
    `<Grid>
      <Grid.Resources><local:Locator x:Key="Locator"/></Grid.Resources>
      <TextBlock Name="text" DataContext="{Binding Till, Source={StaticResource Locator}}" Text="{Binding Title}"/>
    </Grid>`,
    { types: { Locator } },
  );
  expect(shown.find('text').text).toBe('Till');
});
