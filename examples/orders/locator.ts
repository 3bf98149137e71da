import { Container, viewModelLocator } from 'xamlet/mvvm';
import { Accounts, DemoAccounts } from './model/accounts.js';
import { OrderBook } from './model/order-book.js';
import { ShellViewModel } from './view-models/shell-view-model.js';

export const services = new Container()
  .singleton(Accounts, () => new DemoAccounts())
  .singleton(OrderBook)
  .singleton(ShellViewModel);

export class Locator extends viewModelLocator(services, { shell: ShellViewModel }) {}
