import { whileLoaded } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import View from './PlanView.xaml';
import { type DrawingService, PlanViewModel, type Room } from './studio-view-model.js';

const FRAME = 6;

export class PlanView extends View implements DrawingService {
  @observable accessor zoom = 1;

  constructor() {
    super();
    this.initializeComponent();
    whileLoaded(this, PlanViewModel, ({ drawing }) => drawing.provide(this));
  }

  get selection(): readonly Room[] {
    return [...this.rooms.selectedItems] as Room[];
  }

  get isFitted(): boolean {
    return this.zoom === this.#fittingZoom;
  }

  fit(): void {
    this.zoom = this.#fittingZoom;
  }

  selectAll(): void {
    this.rooms.selectAll();
  }

  get #fittingZoom(): number {
    const { width, height } = this.dataContext as PlanViewModel;
    return Math.min((this.actualWidth - FRAME) / width, (this.actualHeight - FRAME) / height);
  }
}
