import { run } from 'xamlet';
import { MainWindow } from './MainWindow.xaml';

await run(new MainWindow());
