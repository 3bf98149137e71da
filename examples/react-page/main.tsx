// Run it with: npx vite examples/react-page
import { type ReactNode, StrictMode, useEffect, useRef, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { mount, type UIElement } from 'xamlet';
import { watch } from 'xamlet/mvvm';
import { Tank } from './tank.js';
import { TankView } from './TankView.xaml';

/** Shows a XAML view for as long as the component is mounted. */
function Xaml({ view: View, data }: { view: new () => UIElement; data: unknown }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const shown = mount(Object.assign(new View(), { dataContext: data }), container.current!);
    return () => void shown.then((view) => view.dispose());
  }, [View, data]);
  return <div ref={container} />;
}

/** Renders the component again when observable state that `read` reads changes. */
function useObserved<T>(read: () => T): T {
  return useSyncExternalStore((changed) => {
    const watching = watch(read, changed);
    return () => watching.dispose();
  }, read);
}

function Page({ tank }: { tank: Tank }): ReactNode {
  const litres = useObserved(() => tank.litres);
  return (
    <>
      <h1>One view model, two libraries</h1>
      <p>
        React sees {litres} litres. <button onClick={() => (tank.litres = 0)}>Drain</button>
      </p>
      <Xaml view={TankView} data={tank} />
    </>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Page tank={new Tank()} />
  </StrictMode>,
);
