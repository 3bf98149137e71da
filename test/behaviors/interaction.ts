import { showXaml } from '../support/xaml.js';

export const triggers = (inner) => `<b:Interaction.Triggers>${inner}</b:Interaction.Triggers>`;
export const behaviors = (inner) => `<b:Interaction.Behaviors>${inner}</b:Interaction.Behaviors>`;
export const onEvent = (name, actions) => triggers(`<b:EventTrigger EventName="${name}">${actions}</b:EventTrigger>`);

export const withBehaviors = (xaml) =>
  xaml.trim().replace(/^<\w+/, '$& xmlns:b="http://schemas.microsoft.com/xaml/behaviors"');

export const showInteractive = (xaml, options) => showXaml(withBehaviors(xaml), options);

/** A command that keeps the parameters that it has run with. */
export function recorder(canExecute = () => true) {
  const runs = [];
  return { runs, canExecute, execute: (parameter) => runs.push(parameter) };
}
