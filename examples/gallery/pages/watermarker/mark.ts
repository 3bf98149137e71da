import { observable } from 'xamlet/mvvm';

/** Its size and place are parts of the picture's, so that it suits a picture of any size. */
export class Mark {
  readonly fonts = ['Segoe UI', 'Arial', 'Times New Roman', 'Courier New'];
  readonly colours = ['White', 'Black', 'Red', 'Gold'];
  @observable accessor text = 'Draft';
  @observable accessor font = 'Segoe UI';
  @observable accessor colour = 'White';
  @observable accessor opacity = 0.7;
  @observable accessor size = 0.16;
  @observable accessor x = 0.5;
  @observable accessor y = 0.5;

  moveBy(across: number, down: number): void {
    this.x = Math.min(Math.max(this.x + across, 0), 1);
    this.y = Math.min(Math.max(this.y + down, 0), 1);
  }
}
