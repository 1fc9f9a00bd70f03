package org.vaxplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;

/**
 * Refuses a task that would write over a file that it reads, or write one file twice. Two names count
 * as one file if links, {@code ..} or the file system's disregard of case make them so. Name all the
 * task's files, and call {@link #check} before any work. Not thread-safe.
 */
public final class FileGuard {
  /** Where systems give up on links that lead to each other. */
  private static final int MOST_LINKS = 40;

  private static final boolean FOLDS_CASE = System.getProperty("os.name", "").startsWith("Mac");

  private record Use(Message role, Path file, boolean scenario) {}

  private final List<Use> inputs = new ArrayList<>();
  private final List<Use> outputs = new ArrayList<>();

  /**
   * A file that is read.
   *
   * @param role the setting or the words by which the user knows it
   */
  public FileGuard reads(Object role, Path file) {
    inputs.add(new Use(Message.of(role), file, false));
    return this;
  }

  /** The scenario's file, which only a scenario may replace. */
  public FileGuard readsScenario(Path file) {
    inputs.add(new Use(Message.of("the scenario"), file, true));
    return this;
  }

  /** A file that is written. */
  public FileGuard writes(Object role, Path file) {
    outputs.add(new Use(Message.of(role), file, false));
    return this;
  }

  /** A scenario that is written. */
  public FileGuard writesScenario(Object role, Path file) {
    outputs.add(new Use(Message.of(role), file, true));
    return this;
  }

  /** A folder that gets files of these names. */
  public FileGuard writesFolder(Object role, Path folder, List<String> names) {
    names.forEach(name -> writes(role, folder.resolve(name)));
    return writes(role, folder);
  }

  /**
   * Compares the files, and touches none.
   *
   * @throws InvalidInputException if one would be lost
   */
  public void check() {
    for (int i = 0; i < outputs.size(); i++) {
      Use output = outputs.get(i);
      for (Use input : inputs) {
        if (!(input.scenario && output.scenario)
            && Files.isRegularFile(input.file)
            && isSame(input.file, output.file)) {
          throw clash(output, input, "which is read as ");
        }
      }
      for (Use earlier : outputs.subList(0, i)) {
        if (!isDevice(output.file) && isSame(earlier.file, output.file)) {
          throw clash(output, earlier, "which is also written by ");
        }
      }
    }
  }

  private static InvalidInputException clash(Use output, Use other, String how) {
    return new InvalidInputException(
            "",
            Message.of(
                output.role,
                " would replace ",
                output.file.normalize().equals(other.file.normalize()) ? "this file" : other.file,
                ", " + how,
                other.role,
                ". Nothing was written. Give ",
                output.role,
                " another place."))
        .in(output.file.toString());
  }

  /** Writing to a device or a pipe replaces nothing. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      Path first = resolved(one.toAbsolutePath(), MOST_LINKS);
      Path second = resolved(other.toAbsolutePath(), MOST_LINKS);
      if (Files.exists(first) && Files.exists(second)) {
        return Files.isSameFile(first, second);
      }
      return first.equals(second)
          || (FOLDS_CASE && first.toString().equalsIgnoreCase(second.toString()));
    } catch (IOException unreachable) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** As {@link Path#toRealPath}, for a file that need not exist yet. */
  private static Path resolved(Path file, int links) throws IOException {
    Path parent = file.getParent();
    if (parent == null) {
      return file;
    }
    Path whole = resolved(parent, links).resolve(file.getFileName()).normalize();
    return links > 0 && Files.isSymbolicLink(whole)
        ? resolved(whole.resolveSibling(Files.readSymbolicLink(whole)), links - 1)
        : whole;
  }
}
