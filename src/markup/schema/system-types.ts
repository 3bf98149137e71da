import { CultureInfo, TimeSpan } from '../../format/index.js';
import {
  ArrayList,
  ListSortDirection,
  SortDescription,
  StringComparison,
  SystemEnum,
  SystemStatics,
  SystemType,
} from '../../framework/index.js';
import { uriType } from '../../media/index.js';
import { integerType, type PropertyType } from '../../properties/index.js';
import type { Plan } from '../plan.js';
import { value } from '../plan.js';
import type { XamlType } from './project.js';
import { typeFor } from './stock-types.js';

const INTEGERS = ['Byte', 'SByte', 'Int16', 'Int32', 'Int64', 'UInt16', 'UInt32', 'UInt64'];

/** What .NET's own types are in TypeScript. */
const SYSTEM_TYPES = new Map<string, PropertyType>([
  ...Object.entries({
    Object,
    String,
    Char: String,
    Guid: String,
    Boolean,
    Double: Number,
    Single: Number,
    Decimal: Number,
  }),
  ...Object.entries({ DateTime: Date, TimeSpan, Uri: uriType, Type: SystemType, ArrayList }),
  ...Object.entries({ Enum: SystemEnum, CultureInfo, SortDescription, ListSortDirection, StringComparison }),
  ...INTEGERS.map((name) => [name, integerType] as const),
]);

export const systemTypeNames: readonly string[] = [...SYSTEM_TYPES.keys()];

export function findSystemType(name: string): XamlType | undefined {
  const loaded = SYSTEM_TYPES.get(name);
  if (name === 'DayOfWeek') return { name, plan: systemStatics(name)!, loaded: SystemStatics.DayOfWeek };
  if (!loaded) return Object.hasOwn(SystemStatics, name) ? { name, plan: systemStatics(name)! } : undefined;
  // As a DataType, a whole number is just a number.
  return { ...typeFor(name, loaded), ...(loaded === integerType && { plan: value(Number) }) };
}

/** The holder of the static members of one of .NET's own types. */
export function systemStatics(name: string): Plan | undefined {
  return Object.hasOwn(SystemStatics, name) ? { kind: 'member', owner: value(SystemStatics), key: name } : undefined;
}
