// Loads and lays out a tree with no text, as `wpf time` does in real WPF. Neither draws it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type FrameworkElement, Rect, Size, XamlReader } from 'xamlet';
import { median, timed } from './harness.js';

const [ROUNDS, WARM_UPS] = [9, 6];

/** Each row has ten elements. */
const ROW = `<Border Padding="2" BorderThickness="1" BorderBrush="Gray"><Grid>
  <Grid.ColumnDefinitions><ColumnDefinition Width="Auto"/><ColumnDefinition/></Grid.ColumnDefinitions>
  <Border Width="40" Height="12" Background="Teal"/>
  <DockPanel Grid.Column="1"><Border DockPanel.Dock="Right" Width="20" Margin="2"/>
    <WrapPanel>${'<Border Width="170" Height="8" Margin="2" Background="Silver"/>'.repeat(4)}</WrapPanel>
  </DockPanel></Grid></Border>`;

export const treeOf = (elements: number): string =>
  `<StackPanel xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation">${ROW.repeat(elements / 10)}</StackPanel>`;

type Times = Record<'load' | 'layout' | 'relayout', number>;

function timeXamlet(xaml: string): Times {
  const runs = Array.from({ length: WARM_UPS + ROUNDS }, () => {
    let root: FrameworkElement;
    const layOut = (width: number): void => {
      root.measure(new Size(width, 600));
      root.arrange(new Rect(0, 0, width, 600));
      root.updateLayout();
    };
    return [timed(() => (root = XamlReader.parse(xaml))), timed(() => layOut(800)), timed(() => layOut(640))];
  }).slice(WARM_UPS);
  const [load, layout, relayout] = [0, 1, 2].map((part) => Math.round(median(runs.map((run) => run[part]!))));
  return { load: load!, layout: layout!, relayout: relayout! };
}

function timeWpf(xaml: string): Times {
  const folder = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
  try {
    writeFileSync(join(folder, 'Tree.xaml'), xaml);
    const wpf = fileURLToPath(new URL('../tools/wpf/wpf', import.meta.url));
    return JSON.parse(execFileSync(wpf, ['time', join(folder, 'Tree.xaml')], { encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Real WPF needs .NET and Wine, and so is timed only when WPF=1 is set. */
export function measureTree(): void {
  const table: Record<string, Times> = { Xamlet: timeXamlet(treeOf(10_000)) };
  if (process.env.WPF) table.WPF = timeWpf(treeOf(10_000));
  console.log(`A tree of 10,000 elements: milliseconds, the median of ${ROUNDS}`);
  console.table(table);
}
