package org.vaxplan.workbench.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Latest;

/** Imports on another thread, and words the outcome for the wizard. */
final class Importing {
  private final Latest latest;

  Importing(Jobs jobs) {
    latest = new Latest(jobs);
  }

  /** Drops any import under way, and starts on the request unless making it fails. */
  void start(Supplier<ImportRequest> maker, Consumer<Imported> done, Consumer<String> failed) {
    latest.discard();
    try {
      ImportRequest request = maker.get();
      latest.start(
          "Importing",
          () -> withFieldNames(() -> Imported.from(request)),
          done,
          message -> failed.accept(withoutFolders(request, message)));
    } catch (InvalidInputException invalid) {
      failed.accept(FieldNames.in(invalid.message()));
    }
  }

  void discard() {
    latest.discard();
  }

  static List<String> texts(List<Message> messages) {
    return messages.stream().map(FieldNames::in).toList();
  }

  static <T> T withFieldNames(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException invalid) {
      throw invalid.named(FieldNames::of);
    }
  }

  /** The user has just chosen the files, so their names say enough. */
  private static String withoutFolders(ImportRequest request, String message) {
    String text = message;
    for (Optional<TableSource> source : List.of(
        Optional.of(request.contacts()),
        Optional.of(request.population()),
        request.fatality(),
        request.icuRisk(),
        request.lifeExpectancy())) {
      if (source.isPresent()) {
        text = text.replace(
            source.get().file().toString(), String.valueOf(source.get().file().getFileName()));
      }
    }
    return text;
  }
}
