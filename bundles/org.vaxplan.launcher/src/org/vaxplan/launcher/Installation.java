package org.vaxplan.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** An unpacked product. Nothing is ever written to it. */
final class Installation {
  /** Equinox reads a path as a URL, where these have meanings of their own. */
  private static final Pattern UNUSABLE = Pattern.compile("[#?\\\\]|%\\p{XDigit}{2}");

  private final Path folder;
  private final Properties built = new Properties();

  Installation(Path folder) throws IOException {
    this.folder = folder.toRealPath();
    Optional<String> unusable = unusablePart(this.folder);
    if (unusable.isPresent()) {
      throw new IOException("Vaxplan cannot start from " + this.folder
          + ". Move it to a folder with no " + unusable.get() + " in its path");
    }
    try (InputStream in = Files.newInputStream(configuration())) {
      built.load(in);
    }
  }

  /** The framework's jar. */
  Path equinox() {
    return folder.resolve(built.getProperty("osgi.framework").substring("file:".length()));
  }

  /** Tells this installation from the user's others. */
  String id() {
    return checksum(folder.toString());
  }

  /** Changes whenever a bundle, the configuration or Java does. */
  String fingerprint() {
    List<File> files = new ArrayList<>(List.of(
        Objects.requireNonNullElse(folder.resolve("plugins").toFile().listFiles(), new File[0])));
    files.add(configuration().toFile());
    Collections.sort(files);
    StringBuilder text = new StringBuilder(System.getProperty("java.vm.version"));
    for (File file : files) {
      text.append(file.getName()).append(file.length()).append(file.lastModified());
    }
    return checksum(text.toString());
  }

  /** Where the user's plugins, layout and cache for this installation go. */
  Path home() {
    Optional<Path> chosen = variable("VAXPLAN_HOME");
    if (chosen.isPresent()) {
      return chosen.get().toAbsolutePath();
    }
    String system = System.getProperty("os.name");
    Path user = Path.of(System.getProperty("user.home"));
    Path data;
    if (system.startsWith("Windows")) {
      data = variable("LOCALAPPDATA").orElse(user.resolve("AppData/Local"));
    } else {
      // Java reads the password file, which a container's user is often not in.
      user = variable("HOME").orElse(user.isAbsolute() ? user : Path.of("/"));
      data = variable("XDG_DATA_HOME")
          .orElse(user.resolve(
              system.startsWith("Mac") ? "Library/Application Support" : ".local/share"));
    }
    return data.resolve("vaxplan").resolve(id()).toAbsolutePath();
  }

  /** Equinox's settings, for a process that keeps its state in {@code area}. */
  Map<String, String> properties(Path area) throws IOException {
    Map<String, String> properties = new HashMap<>();
    for (String key :
        List.of("osgi.bundles", "osgi.bundles.defaultStartLevel", "eclipse.application")) {
      properties.put(key, built.getProperty(key));
    }
    properties.put("osgi.install.area", url(folder));
    properties.put("osgi.syspath", folder.resolve("plugins").toString());
    properties.put("osgi.configuration.area", url(area));
    properties.put("osgi.instance.area", "@noDefault");
    properties.put("osgi.user.area", "@none");
    properties.put("osgi.locking", "none");
    properties.put("osgi.framework", url(equinox()));
    // Saves parsing the long manifests of signed jars.
    properties.put("osgi.classloader.define.packages", "noattributes");
    // Lets the plugin manager add stand-ins for a broken plugin's strategies.
    properties.put("eclipse.registry.nulltoken", "true");
    return properties;
  }

  /** What Equinox would misread in a path, if anything. */
  static Optional<String> unusablePart(Path path) {
    Matcher found = UNUSABLE.matcher(path.toUri().getPath());
    return found.find() ? Optional.of(found.group()) : Optional.empty();
  }

  private Path configuration() {
    return folder.resolve("configuration").resolve("config.ini");
  }

  /** Equinox takes a location's path as it is, without percent escapes. */
  private static String url(Path path) throws IOException {
    if (path.toString().contains("#")) {
      throw new IOException(
          "Equinox cannot use " + path + ". Choose a place with no # in its path");
    }
    return url(path.toUri());
  }

  /** A folder on a Windows share has its server as the URI's authority. */
  static String url(URI place) {
    String server = place.getAuthority();
    return "file:" + (server == null ? "" : "//" + server) + place.getPath();
  }

  private static Optional<Path> variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
