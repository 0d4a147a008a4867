import { useEffect, useRef, useState } from "preact/hooks";
import { fileSource } from "../../source";
import { openPasted, openSource } from "../../state/data";
import { Field } from "../controls/field";
import { Icon } from "../controls/icon";

export function FileIntake() {
  const [pasting, setPasting] = useState(false);
  return (
    <div class="intake">
      <div class="buttons">
        <label class="button">
          <Icon name="upload" />
          Choose a file
          <input
            type="file"
            onChange={({ currentTarget }) => {
              const file = currentTarget.files?.[0];
              if (file) openSource(fileSource(file));
              // Or choosing the same file again, once it is mended, would do nothing.
              currentTarget.value = "";
            }}
          />
        </label>
        <button type="button" class="button" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          Paste
        </button>
      </div>
      {pasting ? <PasteBox /> : <p class="hint">Or drop CSV, Excel, Parquet or JSON.</p>}
    </div>
  );
}

function PasteBox() {
  const [text, setText] = useState("");
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => box.current?.focus(), []);
  return (
    <>
      <Field label="Rows to read">
        {(control) => (
          <textarea
            {...control}
            ref={box}
            rows={5}
            wrap="off"
            spellcheck={false}
            placeholder={"month,sales\n2025-01,120\n2025-02,135"}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        )}
      </Field>
      <button type="button" class="button primary" disabled={!text.trim()} onClick={() => openPasted(text)}>
        Read these rows
      </button>
    </>
  );
}
