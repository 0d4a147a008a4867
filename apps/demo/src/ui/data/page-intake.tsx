import { useEffect, useState } from "preact/hooks";
import { fileSource } from "../../source";
import { openPasted, openSource } from "../../state/data";

/** Takes a file that is dropped, or a file or table that is pasted, anywhere on the page. */
export function PageIntake() {
  // Every element that a drag crosses reports entering and leaving, so they are counted.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onFiles = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      react?: (file?: File) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        react?.(event.dataTransfer.files[0]);
      };
      window.addEventListener(type, listener, { signal });
    };
    onFiles("dragenter", () => setDepth((depth) => depth + 1));
    onFiles("dragleave", () => setDepth((depth) => Math.max(0, depth - 1)));
    onFiles("dragover");
    onFiles("drop", (file) => {
      setDepth(0);
      if (file) openSource(fileSource(file));
    });
    window.addEventListener("paste", paste, { signal });
    return () => listening.abort();
  }, []);

  return depth > 0 ? <div class="drop-cover">Drop the file to forecast it</div> : null;
}

function paste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  // Beside the text of copied cells, a spreadsheet puts a picture of them.
  const file = [...(clipboardData?.files ?? [])].find(({ type }) => !type.startsWith("image/"));
  const text = clipboardData?.getData("text/plain") ?? "";
  const typing = target instanceof Element && target.matches("textarea, [type=text]");
  if (!file && (typing || !text.trim())) return;
  event.preventDefault();
  if (file) openSource(fileSource(file));
  else openPasted(text);
}
