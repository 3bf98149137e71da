import { command, inject, Messenger, observable, RequestMessage, ViewModelEvent } from 'xamlet/mvvm';

export class WinningScoreRequest extends RequestMessage<number> {}

export class ScoreMessage {
  constructor(readonly game: GameViewModel) {}
}

export class GameViewModel {
  readonly #messenger = inject(Messenger).channel('cribbage');
  /** Tells the new score. */
  readonly scored = new ViewModelEvent<number>();
  @observable accessor score = 0;
  @observable accessor isWon = false;

  readonly scoreCommand = command((points: number) => this.#add(points), { canExecute: () => !this.isWon });

  constructor(readonly table: string) {}

  #add(points: number): void {
    const winningScore = this.#messenger.request(new WinningScoreRequest());
    this.score = Math.min(this.score + points, winningScore);
    this.isWon = this.score === winningScore;
    this.scored.raise(this.score);
    this.#messenger.send(new ScoreMessage(this));
  }
}

export class ClubViewModel {
  readonly games = [new GameViewModel('Window table'), new GameViewModel('Corner table')] as const;
  @observable accessor shown = this.games[0];
  @observable accessor news = 'Nobody has scored.';

  constructor() {
    // The messenger does not keep its recipients alive, so there is nothing to unregister.
    const messenger = inject(Messenger).channel('cribbage');
    messenger.register(this, WinningScoreRequest, () => 61);
    messenger.register(this, ScoreMessage, ({ game }) => {
      this.news = `${game.table} ${game.isWon ? 'has won' : `is at ${game.score}`}.`;
    });
  }
}
