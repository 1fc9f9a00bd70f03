package org.vaxplan.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaxplan.report.Runs;

class PaletteTest {
  private static final List<String> BUILT_IN =
      List.of("none", "oldest-first", "mpc", "optimal", "proportional", "most-contacts-first");

  /** Machado, Oliveira and Fernandes (2009): normal sight, protanopia, deuteranopia, tritanopia. */
  private static final double[][] SIGHTS = {
    {1, 0, 0, 0, 1, 0, 0, 0, 1},
    {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
    {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
    {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}
  };

  private static final double[] TO_XYZ = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728
  };

  /** In CIE76 units, of which about 2.3 can just be noticed. */
  private static final double CLEAR = 12;

  private static List<String> variants(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "optimal:within=" + (30 + 4 * i))
        .toList();
  }

  @Test
  void aStrategyKeepsItsPenWhileOthersComeAndGo() {
    Random random = new Random(1);
    List<String> all = Stream.concat(BUILT_IN.stream(), variants(12).stream()).toList();
    List<String> before = List.of();
    Palette palette = Palette.EMPTY;
    for (int step = 0; step < 200; step++) {
      List<String> now = all.stream().filter(name -> random.nextBoolean()).toList();
      Palette next = palette.with(now);
      for (String name : now.stream().filter(before::contains).toList()) {
        assertThat(next.pen(name)).isEqualTo(palette.pen(name));
      }
      assertThat(now.stream().map(next::pen)).doesNotHaveDuplicates();
      palette = next;
      before = now;
    }
  }

  @Test
  void aStrategyKeepsItsPenWhenAnOptionChanges() {
    Palette plain = Palette.of(List.of("none", "mpc"));
    Palette renamed = plain.renamed("mpc", "mpc:horizon=20");
    Palette changed = renamed.with(List.of("none", "mpc:horizon=20"));
    assertThat(changed.pen("mpc:horizon=20")).isEqualTo(plain.pen("mpc"));
    List<String> both = List.of("mpc", "mpc:horizon=20");
    assertThat(changed.with(both).pen("mpc")).isNotEqualTo(plain.pen("mpc"));
    assertThat(renamed.with(both).pen("mpc")).isEqualTo(plain.pen("mpc"));
    assertThat(renamed.with(both).pen("mpc:horizon=20")).isNotEqualTo(plain.pen("mpc"));
  }

  @Test
  void theOrderOfStrategiesDoesNotMatter() {
    List<String> reversed = new ArrayList<>(variants(5));
    Collections.reverse(reversed);
    assertThat(reversed)
        .allMatch(name ->
            Palette.of(reversed).pen(name).equals(Palette.of(variants(5)).pen(name)));
  }

  @Test
  void fourteenStrategiesDifferForEveryKindOfSight() {
    List<String> names = Stream.concat(BUILT_IN.stream(), variants(8).stream()).toList();
    List<Pen> pens = names.stream().map(Palette.of(names)::pen).toList();
    assertThat(pens.stream().map(Pen::colour)).doesNotHaveDuplicates();
    for (Pen one : pens) {
      for (Pen other : pens) {
        if (one != other && one.dash() == other.dash()) {
          assertThat(leastDistance(one.colour(), other.colour()))
              .as(one.colour().hex() + other.colour().hex())
              .isGreaterThan(CLEAR);
        }
      }
    }
  }

  @Test
  void groupsDarkenWithAgeAndDifferForEveryKindOfSight() {
    for (int k = 1; k < Runs.WALLONIA.size(); k++) {
      Colour younger = Palette.group(Runs.WALLONIA, k - 1);
      Colour older = Palette.group(Runs.WALLONIA, k);
      assertThat(leastDistance(younger, older)).isGreaterThan(CLEAR);
      assertThat(lab(older, SIGHTS[0])[0]).isLessThan(lab(younger, SIGHTS[0])[0]);
    }
  }

  @Test
  void textStandsOutFromItsCell() {
    assertThat(Palette.magnitude(0).textOnIt()).isEqualTo(Colour.INK);
    assertThat(Palette.magnitude(7).textOnIt()).isEqualTo(Colour.PAPER);
  }

  private static double leastDistance(Colour one, Colour other) {
    return Arrays.stream(SIGHTS)
        .mapToDouble(sight -> {
          double[] a = lab(one, sight);
          double[] b = lab(other, sight);
          return Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]));
        })
        .min()
        .orElseThrow();
  }

  private static double[] lab(Colour colour, double[] sight) {
    double[] linear = IntStream.of(colour.red(), colour.green(), colour.blue())
        .mapToDouble(value -> Math.pow(value / 255.0, 2.2))
        .toArray();
    double[] f =
        Arrays.stream(times(TO_XYZ, times(sight, linear))).map(Math::cbrt).toArray();
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static double[] times(double[] matrix, double[] v) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(row -> matrix[row] * v[0] + matrix[row + 1] * v[1] + matrix[row + 2] * v[2])
        .map(value -> Math.max(0, Math.min(1, value)))
        .toArray();
  }
}
