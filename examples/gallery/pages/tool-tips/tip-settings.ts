import { type CustomPopupPlacementCallback, type PlacementMode, Point, Rect } from 'xamlet';
import { computed, observable } from 'xamlet/mvvm';

export class TipSettings {
  @observable accessor placement: PlacementMode = 'Mouse';
  @observable accessor offsetX = 0;
  @observable accessor offsetY = 0;
  @observable accessor delay = 400;
  @observable accessor duration = 5000;
  @observable accessor between = 100;
  @observable accessor usesTarget = false;
  @observable accessor usesRectangle = false;
  @observable accessor hasShadow = true;
  @observable accessor showsOnFocus = true;
  @observable accessor showsOnDisabled = false;
  @observable accessor isEnabled = true;

  @computed get rectangle(): Rect {
    return this.usesRectangle ? new Rect(0, 0, 100, 60) : Rect.empty;
  }

  readonly placeDiagonally: CustomPopupPlacementCallback = (_tip, target) => [new Point(target.width, target.height)];
}
