import { Storyboard } from '../animation/index.js';
import { Application, type Window, windowFor } from '../controls/index.js';
import { DocumentPageView, FlowDocument, preparePages } from '../documents/index.js';
import { TimeSpan } from '../format/index.js';
import {
  $nameScope,
  layoutQueue,
  onProblem,
  ResourceDictionary,
  UIElement,
  type ViewHost,
} from '../framework/index.js';
import { XamlReader } from '../markup/index.js';
import { Point, Size } from '../media/index.js';
import { type DependencyProperty, describeValue, parseText } from '../properties/index.js';
import { ObservableCollection } from '../reactive/index.js';
import { suggest } from '../syntax/index.js';
import { follow, modelOf } from './case-data.js';
import type { CaseSettings, CaseStep } from './case-settings.js';
import { boxOf, captureFrame, type SnapshotFrame, propertyNamed } from './frames.js';

/** Where a case runs: a browser's page, or nothing at all. */
export interface CaseDevice {
  loadResources(): Promise<unknown>;
  loadView(): Promise<unknown>;
  open(window: Window, size: Size): ViewHost;
  resize(host: ViewHost, size: Size): Promise<void>;
  press(host: ViewHost, keys: string): Promise<void>;
  click(host: ViewHost, point: Point, keys: string | undefined): Promise<void>;
  /** Runs after the last frame, while the view is still shown. */
  finish?(host: ViewHost): Promise<void>;
}

/** Shows a case's view and takes its steps. Returns a frame for the start and for each step. */
export async function runCase(settings: CaseSettings, device: CaseDevice): Promise<SnapshotFrame[]> {
  const errors: unknown[] = [];
  const listening = onProblem(({ severity, cause }) => severity === 'error' && errors.push(cause));
  let application = new Application();
  try {
    const resources = await device.loadResources();
    if (resources instanceof Application) application = resources;
    else if (resources instanceof ResourceDictionary) application.resources = resources;
    const loaded = await device.loadView();
    const size = new Size(...(settings.size ?? [800, 600]));
    if (loaded instanceof FlowDocument) return await runDocument(loaded, size, modelOf(settings.data), device);
    const view = loaded;
    if (!(view instanceof UIElement))
      throw new Error(`The root of a case must be an element, and this is ${describeValue(view)}.`);
    const data = modelOf(settings.data);
    if (data !== undefined) view.dataContext = data;

    // The window of a case has no frame, and so none that its template would draw.
    const window = Object.assign(windowFor(view), {
      windowStyle: 'None',
      resizeMode: 'NoResize',
      windowState: 'Normal',
    });
    const host = device.open(window, size);
    const frames: SnapshotFrame[] = [];
    for (const step of [undefined, ...(settings.steps ?? [])]) {
      if (step) await takeStep(step, { view, data, host, device });
      await layoutQueue.settled();
      if (errors.length > 0) throw errors[0];
      frames.push(captureFrame(host.root, settings.watch));
    }
    await device.finish?.(host);
    return frames;
  } finally {
    (Application.current ?? application).shutdown();
    await layoutQueue.settled();
    listening.dispose();
  }
}

/** A document's one frame has its number of pages, and its picture is the first of them. */
async function runDocument(
  document: FlowDocument,
  size: Size,
  data: unknown,
  device: CaseDevice,
): Promise<SnapshotFrame[]> {
  if (data !== undefined) document.dataContext = data;
  const view = new DocumentPageView();
  const host = device.open(windowFor(view), size);
  const { paginator } = await preparePages(document, { pageSize: size });
  view.documentPaginator = paginator;
  await layoutQueue.settled();
  await device.finish?.(host);
  return [{ document: [{ pages: paginator.pageCount }] }];
}

interface Subject {
  readonly view: UIElement;
  readonly data: unknown;
  readonly host: ViewHost;
  readonly device: CaseDevice;
}

async function takeStep(step: CaseStep, { view, data, host, device }: Subject): Promise<unknown> {
  switch (step.do) {
    case 'resize':
      return device.resize(host, new Size(...step.size));
    case 'set':
    case 'setCurrent': {
      const [element, property] = targetOf(view, step);
      return element[step.do === 'set' ? 'setValue' : 'setCurrentValue'](
        property,
        parseText(property.type, step.value),
      );
    }
    case 'clear': {
      const [element, property] = targetOf(view, step);
      return element.clearValue(property);
    }
    case 'resource': {
      const { resources } = elementOf(view, step.element);
      return step.xaml === undefined
        ? resources.delete(step.key)
        : resources.set(step.key, XamlReader.parse(step.xaml));
    }
    case 'data': {
      const path = step.path.split('.');
      return Reflect.set(follow(data, path.slice(0, -1)), path.at(-1)!, modelOf(step.value));
    }
    case 'insert':
      return listAt(data, step.path).insert(step.index, modelOf(step.value));
    case 'remove':
      return listAt(data, step.path).removeAt(step.index);
    case 'move':
      return listAt(data, step.path).move(step.index, step.to);
    case 'seek': {
      const storyboard = view.findResource(step.key);
      if (!(storyboard instanceof Storyboard)) throw new Error(`The resource '${step.key}' is not a storyboard.`);
      const playback = storyboard.getPlayback(view) ?? storyboard.begin(view);
      playback.pause();
      // .NET cuts a time down to whole ticks of 100 ns.
      return playback.seek(new TimeSpan(Math.trunc(step.seconds * 1e7) / 1e4));
    }
    case 'press':
      return device.press(host, step.keys);
    case 'click': {
      const box = boxOf(elementOf(view, step.element));
      const [x, y] = step.at ?? [box.width / 2, box.height / 2];
      return device.click(host, new Point(box.x + x, box.y + y), step.keys);
    }
    default: {
      const name = String((step as { do?: unknown }).do);
      const known = [
        'resize',
        'set',
        'setCurrent',
        'clear',
        'resource',
        'data',
        'insert',
        'remove',
        'move',
        'seek',
        'press',
        'click',
      ];
      throw new Error(`There is no step '${name}'.${suggest(name, known)}`);
    }
  }
}

function elementOf(view: UIElement, name: string): UIElement {
  const element = view.findName<UIElement>(name);
  if (!element)
    throw new Error(
      `A step names '${name}', and no element has that name.${suggest(String(name), view[$nameScope]?.keys() ?? [])}`,
    );
  return element;
}

function targetOf(
  view: UIElement,
  step: { readonly element: string; readonly property: string },
): [UIElement, DependencyProperty] {
  const element = elementOf(view, step.element);
  const property = propertyNamed(element, step.property);
  if (!property) throw new Error(`A step names the property '${step.property}', and '${step.element}' has none such.`);
  return [element, property];
}

function listAt(data: unknown, path: string): ObservableCollection<unknown> {
  const list = follow(data, path.split('.'));
  if (!(list instanceof ObservableCollection)) throw new Error(`The data at '${path}' is not a collection.`);
  return list;
}
