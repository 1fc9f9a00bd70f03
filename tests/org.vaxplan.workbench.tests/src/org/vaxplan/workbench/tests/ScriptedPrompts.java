package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.vaxplan.workbench.widgets.Prompts;

/** Gives the answers that a test has lined up, and keeps what it was told. */
final class ScriptedPrompts implements Prompts {
  final Deque<Path> files = new ArrayDeque<>();
  final Deque<String> answers = new ArrayDeque<>();
  final List<String> errors = new ArrayList<>();

  @Override
  public Optional<Path> fileToOpen(String title, String patterns) {
    return Optional.of(files.remove());
  }

  @Override
  public Optional<Path> fileToSave(String title, String suggestedName) {
    return Optional.of(files.remove());
  }

  @Override
  public Optional<Path> folder(String title) {
    return Optional.of(files.remove());
  }

  @Override
  public int ask(String title, String question, List<String> offered) {
    String answer = answers.remove();
    assertTrue(offered.contains(answer), answer + " is not among " + offered);
    return offered.indexOf(answer);
  }

  @Override
  public Optional<Integer> pick(String title, String verb, List<String> items) {
    return Optional.of(ask(title, verb, items));
  }

  @Override
  public void error(String title, String message) {
    errors.add(title + ": " + message);
  }
}
