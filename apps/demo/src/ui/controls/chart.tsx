import { useLayoutEffect, useRef, useState } from "preact/hooks";

const MIN_WIDTH = 240;

export type Draw = (frame: { width: number; background: false; as: "element" }) => SVGSVGElement;

/** Holds a chart, which is drawn again whenever its room or `draw` changes. */
export function Chart({ draw }: { draw: Draw }) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    // A hidden tab has no width, and keeps the chart that it had.
    const measure = () => element.clientWidth > 0 && setWidth(element.clientWidth);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (width === 0) return;
    holder.current?.replaceChildren(
      draw({ width: Math.max(MIN_WIDTH, width), background: false, as: "element" }),
    );
  }, [draw, width]);

  return <div class="chart" ref={holder} />;
}
