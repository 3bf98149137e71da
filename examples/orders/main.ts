import { run } from 'xamlet';
import { App } from './App.xaml';

await run(new App());
