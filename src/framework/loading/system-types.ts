import { enumeration, type XamlDescription } from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';

/** A list written in XAML. */
export class ArrayList extends ObservableCollection<unknown> {
  static readonly xaml: XamlDescription = {};
}

/** What `sys:Type` stands for, as the type of an array's items or of data. */
export class SystemType {}

/** The static members of .NET's own types that x:Static is used on. */
export const SystemStatics = {
  Double: {
    NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
    MaxValue: Number.MAX_VALUE,
    MinValue: -Number.MAX_VALUE,
  },
  Int32: { MaxValue: 2 ** 31 - 1, MinValue: -(2 ** 31) },
  String: { Empty: '' },
  Boolean: { TrueString: 'True', FalseString: 'False' },
  DayOfWeek: /* @__PURE__ */ enumeration('Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'),
  Environment: { NewLine: '\r\n' },
  Math: { PI: Math.PI, E: Math.E },
  DateTime: {
    get Now(): Date {
      return new Date();
    },
    get Today(): Date {
      return new Date(new Date().setHours(0, 0, 0, 0));
    },
  },
};
