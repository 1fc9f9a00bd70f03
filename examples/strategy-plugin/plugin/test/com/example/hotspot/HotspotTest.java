package com.example.hotspot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.vaxplan.model.Trajectory;
import org.vaxplan.testkit.StrategyContract;

class HotspotTest {
  private final StrategyContract contract = StrategyContract.of(new Hotspot());
  private final int firstDay = contract.scenario().vaccination().startDay();

  @Test
  void meetsTheContract() {
    contract.verify();
    contract.withOption("focus", "10").verify();
  }

  @Test
  void theGroupWithMostDeathsGetsMostDoses() {
    Trajectory course = contract.run();
    assertTrue(course.doses(firstDay, 2) > course.doses(firstDay, 1));
    assertTrue(course.doses(firstDay, 1) > course.doses(firstDay, 0));
  }

  @Test
  void noFocusSharesEqually() {
    Trajectory course = contract.withOption("focus", "0").run();
    assertEquals(course.doses(firstDay, 0), course.doses(firstDay, 2), 1e-9);
  }
}
