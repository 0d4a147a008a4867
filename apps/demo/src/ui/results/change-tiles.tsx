import { formatPercent, numberFormat } from "../../format";
import { TOTAL_LEVEL } from "../../question";
import type { Shown } from "../../state/forecast";
import type { TotalChange } from "../../work/messages";
import { Tiles } from "../controls/tiles";

interface Props {
  label: string;
  /** Of the figure without the change, and of that with it. */
  names: readonly [string, string];
  /** The steps that the figures cover, in words. */
  span: string;
  total: TotalChange;
  shown: Shown;
}

/** A total without and with some change, and the difference. Levels get their mean instead. */
export function ChangeTiles({ label, names, span, total, shown: { addsUp, entry } }: Props) {
  const { steps, without, change, changeLower, changeUpper } = total;
  const [before, difference, lower, upper] = [without, change, changeLower, changeUpper].map(
    (sum) => sum / (addsUp ? 1 : steps),
  );
  const format = numberFormat([before, before + difference], entry.percent);
  const signed = (value: number) => format(value).replace(/^(?=\d)(?=.*[1-9])/, "+");
  const remark = `${addsUp ? "in total" : "on average"} over ${span}`;
  return (
    <Tiles
      label={label}
      tiles={[
        [names[0], format(before), remark],
        [names[1], format(before + difference), remark],
        [
          "The difference",
          signed(difference),
          `${formatPercent(TOTAL_LEVEL)} range: ${signed(lower)} to ${signed(upper)}`,
        ],
      ]}
    />
  );
}
