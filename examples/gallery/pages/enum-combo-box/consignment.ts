import { observable } from 'xamlet/mvvm';

export enum ConsignmentStatus {
  Packed = 'Packed',
  OnHold = 'OnHold',
  Rts = 'Rts',
}

export class Consignment {
  @observable accessor status = ConsignmentStatus.Packed;
  /** A member that has none is shown as words: "On hold". */
  readonly descriptions = { Rts: 'Returned to sender' };
}
