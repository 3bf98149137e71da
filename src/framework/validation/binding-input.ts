import { announceInput, type PendingInput, signalsReadBy, type Subscription, untracked } from '../../reactive/index.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import { readStep, writeStep } from '../binding/path-access.js';
import { guarded } from '../dispatch/problems.js';
import { $slots, $treeParent } from '../internals.js';
import { contextElement } from '../tree/context-element.js';

/** Text that a control holds and has not yet made its value, as a DatePicker does until its text box is left. */
export interface TypedText {
  /** Tracked. */
  readonly text: string;
  /** The value that the text stands for. Throws the reason if there is none. */
  parse(): unknown;
  /** Makes that the control's value, or refuses the text. */
  commit(): void;
  /** Shows the control's value in its place. */
  drop(): void;
}

/** What a binding's target holds and its source does not have yet, as view models and edit sessions see it. */
export class BindingInput implements PendingInput {
  #announcement: Subscription | undefined;
  /** Whether it has ended with no write. */
  #isLost = false;

  constructor(private readonly expression: BindingExpression) {}

  get value(): unknown {
    const { target, property, validation } = this.expression;
    return validation.typed ? validation.typed.text : target.getValue(property);
  }

  get refusal(): string | undefined {
    return this.expression.validation.refusalOf(this.value);
  }

  get isHeldBack(): boolean {
    return this.expression.isHeldBack;
  }

  commit(): void {
    this.expression.writeEntered();
  }

  drop(): void {
    this.expression.updateTarget();
  }

  insure(): () => void {
    const writes = untracked(() => this.expression.validation.plannedWrites());
    return () => {
      if (!this.#isLost) return;
      for (const [{ holder, step }, value] of writes) guarded(() => writeStep(holder, step, value));
    };
  }

  /** Tells the objects on the binding's path, the data contexts around its target, and the signals of its member. */
  start(): void {
    const { source, target, property } = this.expression;
    const subjects: unknown[] = [];
    const site = {
      target,
      property,
      fail() {},
      set holder(holder: unknown) {
        subjects.push(holder);
      },
    };
    untracked(() => {
      for (let element = contextElement(target); element; element = element[$treeParent])
        subjects.push(element.dataContext);
      try {
        for (const { holder, step } of source[$slots](site))
          subjects.push(holder, ...signalsReadBy(() => readStep(holder, step)));
      } catch {
        // The binding has reported a getter that throws.
      }
    });
    this.#announcement = announceInput(
      this,
      subjects.filter((subject): subject is object => Object(subject) === subject),
    );
  }

  end(isLost: boolean): void {
    this.#isLost = isLost;
    this.#announcement?.dispose();
  }
}
