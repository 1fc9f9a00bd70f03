package org.vaxplan.workbench.widgets;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.session.SavedSettings;

/** The real dialogs. File dialogs start where the last one ended. */
public final class SystemPrompts implements Prompts {
  private static final String FOLDER = "folder";

  private final Display display;
  private final SavedSettings savedSettings;

  /** Dialogs over the display's active window. */
  public SystemPrompts(Display display, SavedSettings savedSettings) {
    this.display = display;
    this.savedSettings = savedSettings;
  }

  @Override
  public Optional<Path> fileToOpen(String title, String patterns) {
    FileDialog dialog = fileDialog(title, SWT.OPEN);
    dialog.setFilterExtensions(
        new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
    dialog.setFilterNames(new String[] {patterns.replace(";", ", "), "All files"});
    return chosen(dialog.open());
  }

  @Override
  public Optional<Path> fileToSave(String title, String suggestedName) {
    FileDialog dialog = fileDialog(title, SWT.SAVE);
    dialog.setFileName(suggestedName);
    dialog.setOverwrite(true);
    Optional<Path> file = chosen(dialog.open());
    if (file.isEmpty() || file.get().getFileName().toString().contains(".")) {
      return file;
    }
    Path completed = Path.of(file.get() + suggestedName.substring(suggestedName.lastIndexOf('.')));
    boolean free = Files.notExists(completed)
        || ask(
                title,
                completed.getFileName() + " exists already. Replace it?",
                List.of("Replace", "Cancel"))
            == 0;
    return free ? Optional.of(completed) : Optional.empty();
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(parent());
    dialog.setText(title);
    dialog.setFilterPath(lastFolder());
    return chosen(dialog.open());
  }

  @Override
  public int ask(String title, String question, List<String> answers) {
    return new MessageDialog(
            parent(),
            title,
            null,
            Controls.literal(question),
            MessageDialog.QUESTION,
            0,
            answers.toArray(String[]::new))
        .open();
  }

  @Override
  public Optional<Integer> pick(String title, String verb, List<String> items) {
    return new PickDialog(parent(), title, verb, items).pick();
  }

  @Override
  public void error(String title, String message) {
    MessageDialog.openError(parent(), title, Controls.literal(title + ".\n\n" + message));
  }

  private FileDialog fileDialog(String title, int style) {
    FileDialog dialog = new FileDialog(parent(), style);
    dialog.setText(title);
    dialog.setFilterPath(lastFolder());
    return dialog;
  }

  private String lastFolder() {
    return savedSettings.get(FOLDER).stream()
        .filter(name -> new File(name).isDirectory())
        .findFirst()
        .orElse(System.getProperty("user.dir"));
  }

  private Optional<Path> chosen(@Nullable String name) {
    Optional<Path> path = Optional.ofNullable(name).map(Path::of);
    path.map(Path::getParent)
        .ifPresent(folder -> savedSettings.put(FOLDER, List.of(folder.toString())));
    return path;
  }

  private Shell parent() {
    Shell active = display.getActiveShell();
    return active != null
        ? active
        : Arrays.stream(display.getShells())
            .filter(Shell::isVisible)
            .reduce((lower, upper) -> upper)
            .orElseThrow();
  }
}
