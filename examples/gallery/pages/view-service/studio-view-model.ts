import { command, observable, ViewService } from 'xamlet/mvvm';

export interface Room {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** What only a view can know and do. */
export interface DrawingService {
  readonly selection: readonly Room[];
  readonly isFitted: boolean;
  fit(): void;
  selectAll(): void;
}

export class PlanViewModel {
  readonly drawing = new ViewService<DrawingService>();
  readonly width = 600;
  readonly height = 260;
  readonly rooms: readonly Room[] = [
    { name: 'Office', x: 10, y: 10 },
    { name: 'Store', x: 200, y: 70 },
    { name: 'Workshop', x: 400, y: 140 },
  ];
}

export class StudioViewModel {
  readonly plan = new PlanViewModel();
  @observable accessor isShown = true;

  readonly fitCommand = command(() => this.#drawing!.fit(), { canExecute: () => this.#drawing?.isFitted === false });
  readonly selectAllCommand = command(() => this.#drawing!.selectAll(), {
    canExecute: () => !!this.#drawing && this.#drawing.selection.length < this.plan.rooms.length,
  });

  get shownPlan(): PlanViewModel | null {
    return this.isShown ? this.plan : null;
  }

  get status(): string {
    if (!this.#drawing) return 'No drawing is shown.';
    return `Selected: ${this.#drawing.selection.map(({ name }) => name).join(', ') || 'nothing'}`;
  }

  get #drawing(): DrawingService | null {
    return this.plan.drawing.current;
  }
}
