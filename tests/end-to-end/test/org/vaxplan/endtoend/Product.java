package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An unpacked archive, as one user sees it.
 *
 * @param folder the installation
 * @param user the user's home and working directory
 */
record Product(Path folder, Path user) {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

  /** Unpacks into a path with characters that trouble shells and URLs. */
  static Product unpack(String kind, Path temporary) throws IOException {
    Path parent = Files.createDirectories(temporary.resolve("my programs é%,"));
    Result.of(new ProcessBuilder(
            "tar", "xzf", archive(kind + ".tar.gz").toString(), "-C", parent.toString()))
        .ok();
    return new Product(
        only(parent, "vaxplan-*"), Files.createDirectories(temporary.resolve("my home é#%")));
  }

  static Path archive(String ending) throws IOException {
    Path built = CHECKOUT.resolve("releng/org.vaxplan.archives/target");
    return only(Path.of(System.getProperty("archives", built.toString())), "vaxplan-*-" + ending);
  }

  static Path only(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      List<Path> found = new ArrayList<>();
      matches.forEach(found::add);
      assertThat(found).as("%s in %s", glob, folder).hasSize(1);
      return found.get(0);
    }
  }

  /** Each file below a folder, with a hash of its content. */
  static Map<Path, Integer> snapshot(Path folder) throws IOException {
    Map<Path, Integer> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        files.put(path, Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
      }
    }
    return files;
  }

  Path script() {
    return folder.resolve("vaxplan");
  }

  /** The folder in which this installation keeps the user's plugins. */
  Path store() throws IOException {
    return only(user.resolve("vaxplan"), "*").resolve("plugins");
  }

  /** A command with no display, the C locale, and nothing inherited that concerns Vaxplan. */
  ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(script().toString()).directory(user.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder
        .environment()
        .putAll(Map.of(
            "PATH", System.getenv("PATH"),
            "JAVA_HOME", System.getProperty("java.home"),
            "XDG_DATA_HOME", user.toString(),
            "LANG", "C"));
    return builder;
  }

  Result run(String... arguments) {
    return Result.of(command(arguments));
  }

  Result install(Path plugin) {
    return run("plugins", "install", plugin.toString());
  }
}
