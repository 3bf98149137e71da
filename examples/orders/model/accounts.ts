import { observable } from 'xamlet/mvvm';

export abstract class Accounts {
  /** The name of whoever is signed in. */
  @observable accessor user: string | null = null;

  abstract signIn(name: string, password: string): Promise<boolean>;

  signOut(): void {
    this.user = null;
  }
}

/** Stands in for a server. A password that is checked in the page protects nothing. */
export class DemoAccounts extends Accounts {
  override async signIn(name: string, password: string): Promise<boolean> {
    if (password === 'espresso') this.user = name;
    return this.user !== null;
  }
}
