import { type Subscription, subscription, untracked } from '../../reactive/index.js';
import { $createStandard } from '../internals.js';

/** The base of a message that asks for something. What a recipient's handler returns is its answer. */
export abstract class RequestMessage<Answer> {
  /** Carries the type of the answer. */
  declare protected readonly answer?: Answer;
}

type MessageClass<Message> = abstract new (...parameters: never[]) => Message;
type AnswerTo<Message> = Message extends RequestMessage<infer Answer> ? Answer | undefined : unknown;

interface Registration {
  readonly type: MessageClass<object>;
  readonly handler: (message: never) => unknown;
}

/** Carries messages between objects that do not know each other. A message is an instance of any class. */
export class Messenger {
  /** @internal */
  static [$createStandard](): Messenger {
    return new Messenger();
  }

  /** Only a recipient keeps its handlers alive, so one that refers to its recipient does not keep that alive. */
  readonly #owned = new WeakMap<object, Set<Registration>>();
  readonly #all = new Set<WeakRef<Registration>>();
  readonly #freed = new FinalizationRegistry<WeakRef<Registration>>((reference) => this.#all.delete(reference));
  readonly #channels = new Map<unknown, Messenger>();

  /** The messenger for one key. What is sent on it reaches only those who registered on it. */
  channel(key: string | symbol): Messenger {
    if (!this.#channels.has(key)) this.#channels.set(key, new Messenger());
    return this.#channels.get(key)!;
  }

  /** Hears messages of a class and its subclasses, until the result is disposed or the recipient is freed. */
  register<Message extends object>(
    recipient: object,
    type: MessageClass<Message>,
    handler: (message: Message) => AnswerTo<Message>,
  ): Subscription {
    const registration = { type, handler };
    const reference = new WeakRef<Registration>(registration);
    this.#owned.set(recipient, (this.#owned.get(recipient) ?? new Set()).add(registration));
    this.#all.add(reference);
    this.#freed.register(registration, reference);
    return this.#ending(new WeakRef(recipient), reference);
  }

  /** Calls every handler, in the order of registration. If one throws, the rest still run, and then its error is thrown. */
  send(message: object): void {
    const errors: unknown[] = [];
    for (const deliver of this.#deliveries(message)) {
      try {
        deliver();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /** The first answer other than undefined. Throws if nobody answers. */
  request<Answer>(message: RequestMessage<Answer>): Answer {
    for (const deliver of this.#deliveries(message)) {
      const answer = deliver();
      if (answer !== undefined) return answer as Answer;
    }
    throw new Error(`Nobody answered the ${message.constructor.name}. Register a recipient for it first.`);
  }

  /** Every answer other than undefined. */
  requestAll<Answer>(message: RequestMessage<Answer>): Answer[] {
    const answers = Array.from(this.#deliveries(message), (deliver) => deliver());
    return answers.filter((answer) => answer !== undefined) as Answer[];
  }

  /** One who registers during a delivery misses that message, and so does one who has just left. */
  *#deliveries(message: object): Generator<() => unknown> {
    for (const reference of Array.from(this.#all)) {
      const registration = reference.deref();
      if (registration && this.#all.has(reference) && message instanceof registration.type)
        yield () => untracked(() => registration.handler(message as never));
    }
  }

  /** Made apart from `register`, so that whoever keeps the subscription keeps neither recipient nor handler alive. */
  #ending(recipient: WeakRef<object>, registration: WeakRef<Registration>): Subscription {
    return subscription(() => {
      this.#all.delete(registration);
      const [owner, ended] = [recipient.deref(), registration.deref()];
      if (owner && ended) this.#owned.get(owner)!.delete(ended);
    });
  }
}
