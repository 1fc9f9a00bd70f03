package org.vaxplan.app.plan;

import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/** Where a plan takes its limits from. */
public enum Pace {
  /** From the scenario, and from the doses given so far where the scenario leaves a limit open. */
  RECORD,

  /** From the scenario alone. */
  SCENARIO;

  /**
   * The pace to plan at: the user's choice, or else that of the record if there is one.
   *
   * @throws InvalidInputException if the record's pace is asked for without a record
   */
  static Pace of(Optional<Pace> chosen, boolean hasRecord) {
    if (!hasRecord && chosen.equals(Optional.of(RECORD))) {
      throw new InvalidInputException(
          Setting.of("pace"),
          Message.of(
              "there is no record to take the pace from. Give the doses so far with ",
              Setting.of("doses").to("FILE"),
              "."));
    }
    return chosen.orElse(hasRecord ? RECORD : SCENARIO);
  }
}
