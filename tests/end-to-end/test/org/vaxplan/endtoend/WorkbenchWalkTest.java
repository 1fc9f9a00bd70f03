package org.vaxplan.endtoend;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchWalkTest {
  /** For a longer search, give -Dwalk.seeds=20 -Dwalk.steps=200; -Dwalk.first chooses the first seed. */
  private static final int FIRST = Integer.getInteger("walk.first", 1);

  private static final int SEEDS = Integer.getInteger("walk.seeds", 2);
  private static final int STEPS = Integer.getInteger("walk.steps", 25);

  @Test
  void noFreezeNoFaultAndNoLostEdit(@TempDir Path temporary) throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      try (Screen screen = new Screen();
          WorkbenchWalk walk = new WorkbenchWalk(product, screen, seed)) {
        // Opening a second scenario must leave the shortcuts working, and closing it must not
        // freeze.
        walk.open("Birch");
        walk.edit();
        walk.close("Don't Save");
        walk.walk(STEPS);
        if (seed == FIRST) {
          walk.crashAndRecover();
        }
      }
      System.out.println("Seed " + seed + ": " + STEPS + " steps without a fault.");
    }
  }
}
