package org.vaxplan.workbench;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The three jobs by which the window is arranged. Each has its own views, and its own layout of them. */
enum Perspective {
  /** Describe the campaign. */
  DESCRIBE("groups"),
  /** Compare strategies. */
  COMPARE("curves"),
  /** Plan this week. */
  PLAN("plan");

  /** The view in front of its large stack at first. */
  final String mainView;

  Perspective(String mainView) {
    this.mainView = mainView;
  }

  /** Names it in the settings and in Application.e4xmi. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Perspective> withId(String id) {
    return Stream.of(values())
        .filter(perspective -> perspective.id().equals(id))
        .findFirst();
  }
}
