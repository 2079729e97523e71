import { useCallback, useState, type RefCallback } from "react";

/** The width of the element given the ref, so that a picture is drawn to fit and its text is never scaled. */
export function useWidth(): [number, RefCallback<HTMLElement>] {
  const [width, setWidth] = useState(260);
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => setWidth(Math.max(element.clientWidth, 120)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [width, ref];
}
