import { command, observable, ObservableCollection } from 'xamlet/mvvm';

export class Alert {
  @observable accessor isUrgent: boolean;

  constructor(
    readonly text: string,
    isUrgent = true,
  ) {
    this.isUrgent = isUrgent;
  }
}

export class AlertsViewModel {
  readonly alerts = new ObservableCollection([new Alert('Pump 1 has stopped', false)]);
  readonly raiseCommand = command(() => this.alerts.add(new Alert(`Pump ${this.alerts.length + 1} has stopped`)));
}
