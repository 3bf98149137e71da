import { Button, ContentControl, Popup, RoutedEvent, RoutedEventArgs } from 'xamlet';

export class HelpButton extends ContentControl {
  static readonly isOpenProperty = Popup.isOpenProperty.addOwner(this);
  static readonly placementProperty = Popup.placementProperty.addOwner(this);
  static readonly askedEvent = new RoutedEvent('Asked', 'Bubble');

  declare isOpen: boolean;

  protected override onApplyTemplate(): void {
    this.getTemplateChild<Button>('PART_Button')?.addHandler(Button.clickEvent, () => {
      this.isOpen = !this.isOpen;
      if (this.isOpen) this.raiseEvent(new RoutedEventArgs(HelpButton.askedEvent));
    });
  }

  static {
    this.keyDownEvent.addClassHandler(this, (help, args) => {
      if (args.key !== 'Escape' || !help.isOpen) return;
      help.isOpen = false;
      args.handled = true;
    });
    this.lostKeyboardFocusEvent.addClassHandler(this, (help) => (help.isOpen &&= help.isKeyboardFocusWithin));
  }
}
