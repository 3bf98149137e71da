import { command, EditSession, HttpStore, inject, observable, RecordStore } from 'xamlet/mvvm';

const NEW_CUSTOMER = { name: 'Quay Stores', address: { city: 'Lima' } };

function editCustomer(store: RecordStore): EditSession<typeof NEW_CUSTOMER> {
  return new EditSession('customers/1', NEW_CUSTOMER, { store });
}

/** Two desks that edit the same record, and know nothing of each other. */
export class OfficeViewModel {
  @observable accessor serverUrl = 'http://127.0.0.1:5190/records';
  @observable accessor store = inject(RecordStore);
  @observable accessor sales = editCustomer(this.store);
  @observable accessor accounts = editCustomer(this.store);

  readonly connectCommand = command(() => this.#use(new HttpStore(this.serverUrl)), {
    canExecute: () => !this.sales.isDirty && !this.accounts.isDirty,
  });

  get connection(): string {
    if (!(this.store instanceof HttpStore)) return '';
    return this.store.isConnected ? 'Live' : 'Connecting…';
  }

  #use(store: RecordStore): void {
    this.sales.dispose();
    this.accounts.dispose();
    [this.store, this.sales, this.accounts] = [store, editCustomer(store), editCustomer(store)];
  }
}
