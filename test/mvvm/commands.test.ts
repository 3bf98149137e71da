import { expect, test, vi } from 'vitest';
import { command, CompositeCommand, observable, watch } from 'xamlet/mvvm';
import { deferred } from '../support/deferred.js';
import { showXaml } from '../support/xaml.js';

const aborted = (signal) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

test('an asynchronous command is running, and cannot run again, until its action ends', async () => {
  const gate = deferred();
  const action = vi.fn(() => gate.promise);
  const save = command(action);
  const run = save.execute('draft');
  await save.execute('again');
  expect([save.isRunning, save.canExecute('again'), action.mock.calls.map(([name]) => name)]).toEqual([
    true,
    false,
    ['draft'],
  ]);
  gate.resolve();
  await run;
  expect([save.isRunning, save.canExecute('again')]).toEqual([false, true]);
});

test('progress is observable, and starts at 0 with each run', async () => {
  const seen = [];
  const copy = command(async (_, { report }) => [30, 100].forEach((percent) => report(percent)));
  using _ = watch(
    () => copy.progress,
    (percent) => seen.push(percent),
  );
  await copy.execute();
  await copy.execute();
  expect(seen).toEqual([30, 100, 0, 30, 100]);
});

test('cancelling aborts the signal, is no error, and leaves the next run a fresh signal', async () => {
  const signals = [];
  const search = command((_, { signal }) => aborted(signals[signals.push(signal) - 1]));
  expect(search.cancelCommand.canExecute()).toBe(false);
  for (const count of [1, 2]) {
    const run = search.execute();
    expect([search.cancelCommand.canExecute(), signals[count - 1].aborted]).toEqual([true, false]);
    search.cancelCommand.execute();
    await run;
    expect(search.isRunning).toBe(false);
  }
});

test('a real failure after a cancel is still an error, and so is an abort that nobody asked for', async () => {
  const cleanUp = command((_, { signal }) => aborted(signal).catch(() => Promise.reject(new Error('Disk full'))));
  const run = cleanUp.execute();
  cleanUp.cancel();
  await expect(run).rejects.toThrow('Disk full');
  await expect(command(async () => AbortSignal.abort().throwIfAborted()).execute()).rejects.toThrow('aborted');
});

test('onError takes the errors of an action, whether it throws or rejects', async () => {
  const errors = [];
  const fail = () => JSON.parse('{');
  for (const action of [fail, async () => fail()])
    await command(action, { onError: (error) => errors.push(error.name) }).execute();
  expect(errors).toEqual(['SyntaxError', 'SyntaxError']);
});

test("an error that nothing handles surfaces from the button's click", async () => {
  const shown = showXaml('<Button Name="go" Command="{Binding Go}"/>', {
    data: { go: command(() => Promise.reject(new Error('No network'))) },
  });
  shown.click('go');
  await expect(shown.settled()).rejects.toThrow('No network');
});

class Document {
  @observable accessor isDirty = false;
  readonly save = command(() => (this.isDirty = false), { canExecute: () => this.isDirty });
}

test('a composite needs every part by default, or some of them, and follows parts that come and go', async () => {
  const [first, second] = [new Document(), new Document()];
  const [every, some] = [new CompositeCommand(), new CompositeCommand({ needs: 'some' })];
  const seen = [];
  using _ = watch(
    () => `${every.canExecute()} ${some.canExecute()}`,
    (now) => seen.push(now),
  );
  first.isDirty = true;
  every.add(first.save);
  some.add(first.save);
  const added = every.add(second.save);
  some.add(second.save);
  added.dispose();
  await some.execute();
  expect(seen).toEqual(['true false', 'true true', 'false true', 'true true', 'false false']);
  expect(first.isDirty).toBe(false);
});

test('a part that fails does not stop the others, and every error surfaces', async () => {
  const all = new CompositeCommand();
  const last = vi.fn();
  all.add({ canExecute: () => true, execute: () => JSON.parse('{') });
  all.add(command(() => Promise.reject(new RangeError('Too large'))));
  all.add(command(last));
  await expect(all.execute()).rejects.toMatchObject({ errors: [{ name: 'SyntaxError' }, { name: 'RangeError' }] });
  expect(last).toHaveBeenCalledOnce();
});
