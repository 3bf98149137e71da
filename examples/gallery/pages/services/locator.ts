import { Container, viewModelLocator } from 'xamlet/mvvm';
import { Drawer, Prices, Safe, ShopViewModel, TillViewModel } from './shop.js';

/** A test calls this too, and then registers its doubles over what is here. */
export function shopServices(): Container {
  return new Container()
    .singleton(Prices, () => ({ ticket: 12.5 }))
    .singleton(Safe)
    .singleton(ShopViewModel)
    .scoped(Drawer)
    .transient(TillViewModel);
}

export class Locator extends viewModelLocator(shopServices(), { shop: ShopViewModel }) {}
