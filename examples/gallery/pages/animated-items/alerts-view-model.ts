import { command, observable, ObservableCollection } from 'xamlet/mvvm';

export class Alert {
  @observable accessor isUrgent = true;

  constructor(readonly text: string) {}
}

export class AlertsViewModel {
  readonly alerts = new ObservableCollection<Alert>();
  readonly raiseCommand = command(() => this.alerts.add(new Alert(`Pump ${this.alerts.length + 1} has stopped`)));
}
