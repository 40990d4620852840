import { useEffect, useEffectEvent } from 'react';

/** Calls `tick` every so many milliseconds. It sees the latest props and state. */
export function useInterval(ms: number, tick: () => void): void {
  const onTick = useEffectEvent(tick);
  useEffect(() => {
    const timer = setInterval(() => onTick(), ms);
    return () => clearInterval(timer);
  }, [ms]);
}
