import { unsetValue } from '../../properties/index.js';
import { absent, describeAbsence, readStep } from '../binding/path-access.js';
import { PropertyPath } from '../binding/property-path.js';
import { isXmlSource, selectXml } from '../binding/xml-source.js';
import { reportUncaught, warnOnce } from '../dispatch/problems.js';
import { $steps } from '../internals.js';

/** Reads a path from an item, tracked; from an XML node it is an XPath. What is not there is null. */
export function itemReader(path: string, purpose: string): (item: unknown) => unknown {
  let parsed: PropertyPath | undefined;
  const read = (item: unknown): unknown => {
    const [start, steps] =
      path && isXmlSource(item)
        ? item[selectXml](path, [], undefined)
        : [item, (parsed ??= new PropertyPath(path))[$steps]];
    let value = start;
    for (const step of steps) {
      if (value === null || value === undefined) break;
      const holder = value;
      value = readStep(holder, step);
      if (value === unsetValue) return null;
      if (value !== absent) continue;
      if (step.kind !== 'index') warnOnce(`${purpose} '${path}' failed. ${describeAbsence(holder, step)}`);
      return null;
    }
    return value ?? null;
  };
  return (item) => attempt(() => read(item), null);
}

/** Runs users' code in the middle of a change to a view, which an exception would leave out of step with its source. */
export function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch (error) {
    reportUncaught(error);
    return otherwise;
  }
}
