package org.vaxplan.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * Keeps the open files, their strategies and their unsaved edits on disk after every change, so that
 * the next start finds them however this one ends. It writes on a thread of its own.
 */
final class Autosave {
  private static final String LAST_FILE = "lastFile";
  private static final String OPEN_FILES = "openFiles";
  private static final String STRATEGIES = "strategies";

  /** Followed by a file's path. */
  private static final String STRATEGIES_OF = "strategies of ";

  /** A scenario whose edits were never saved, with its strategies. */
  record Recovered(ScenarioDocument document, List<StrategySelection.Entry> strategies) {}

  private record Snapshot(Map<String, List<String>> settings, List<UnsavedEdits.Copy> edits) {}

  private final SavedSettings savedSettings;
  private final Strategies installed;
  private final UnsavedEdits unsaved;
  private final AtomicReference<Optional<Snapshot>> pending =
      new AtomicReference<>(Optional.empty());
  private final ExecutorService writer = Executors.newSingleThreadExecutor();

  /** Only the writer's thread uses it. */
  private Map<String, List<String>> written = Map.of();

  Autosave(SavedSettings savedSettings, Strategies installed) {
    this.savedSettings = savedSettings;
    this.installed = installed;
    this.unsaved = new UnsavedEdits(savedSettings.folder().resolve("unsaved"));
  }

  /** The edits of windows that ended without a question about them. */
  List<Recovered> recover() {
    return unsaved.recover().stream()
        .map(copy -> new Recovered(
            ScenarioDocument.unsaved(copy.scenario(), copy.file()), entries(copy.strategies())))
        .toList();
  }

  /** The files that were open last time and can still be read, the active one last. */
  List<ScenarioDocument> lastDocuments() {
    List<Path> files = new ArrayList<>(savedSettings.files(OPEN_FILES));
    files.addAll(savedSettings.files(LAST_FILE));
    List<ScenarioDocument> documents = new ArrayList<>();
    for (Path file : files) {
      try {
        documents.add(new ScenarioDocument(ScenarioFiles.read(file), Optional.of(file)));
      } catch (InvalidInputException invalid) {
        System.err.println(
            "Warning: a scenario of last time was not reopened. " + invalid.getMessage());
      }
    }
    return documents;
  }

  /** The first that there is of: its file's strategies, those in use, those of last time, the defaults. */
  List<StrategySelection.Entry> strategiesFor(
      ScenarioDocument document, List<StrategySelection.Entry> inUse) {
    return Stream.of(
            entries(document.file().map(file -> savedSettings.get(key(file))).orElse(List.of())),
            inUse,
            entries(savedSettings.get(STRATEGIES)))
        .filter(entries -> !entries.isEmpty())
        .findFirst()
        .orElse(
            entries(Comparison.DEFAULT_STRATEGIES.stream().map(id -> "+" + id).toList()));
  }

  /** Has the sessions written as they are now. Of changes in quick succession, only the last is written. */
  void keep(List<Session> sessions, Session active) {
    Map<String, List<String>> settings = new HashMap<>();
    List<String> open = new ArrayList<>();
    List<UnsavedEdits.Copy> edits = new ArrayList<>();
    for (Session session : sessions) {
      ScenarioDocument document = session.document();
      document.file().ifPresent(file -> {
        open.add(file.toString());
        settings.put(key(file), lines(session));
      });
      if (document.isDirty()) {
        edits.add(new UnsavedEdits.Copy(document.scenario(), document.file(), lines(session)));
      }
    }
    settings.put(OPEN_FILES, open);
    settings.put(
        LAST_FILE, active.document().file().map(Path::toString).stream().toList());
    settings.put(STRATEGIES, lines(active));
    pending.set(Optional.of(new Snapshot(settings, edits)));
    if (!writer.isShutdown()) {
      writer.execute(() -> pending.getAndSet(Optional.empty()).ifPresent(this::write));
    }
  }

  /** Waits for the last write; only the first call does anything. */
  void close(boolean dropEdits) {
    if (!writer.isShutdown()) {
      CompletableFuture.runAsync(() -> unsaved.close(dropEdits), writer).join();
      writer.shutdown();
    }
  }

  private void write(Snapshot snapshot) {
    unsaved.replace(snapshot.edits());
    if (!snapshot.settings().equals(written)) {
      written = snapshot.settings();
      Set<String> recent =
          savedSettings.recentFiles().stream().map(Autosave::key).collect(Collectors.toSet());
      savedSettings.update(written, key -> key.startsWith(STRATEGIES_OF) && !recent.contains(key));
    }
  }

  private static String key(Path file) {
    return STRATEGIES_OF + file.normalize();
  }

  private static List<String> lines(Session session) {
    return session.selection().entries().stream()
        .map(entry -> (entry.included() ? "+" : "-") + entry.spec())
        .toList();
  }

  /** Leaves out each line that is damaged, or whose strategy is no longer installed. */
  private List<StrategySelection.Entry> entries(List<String> lines) {
    List<StrategySelection.Entry> entries = new ArrayList<>();
    for (String line : lines) {
      try {
        if (line.matches("[+-].+")) {
          entries.add(new StrategySelection.Entry(
              StrategySpec.parse(line.substring(1)), line.startsWith("+")));
        }
      } catch (InvalidInputException damaged) {
        System.err.println("Warning: a remembered strategy was left out. " + damaged.getMessage());
      }
    }
    entries.removeIf(entry -> installed.find(entry.spec().id()).isEmpty());
    return entries;
  }
}
