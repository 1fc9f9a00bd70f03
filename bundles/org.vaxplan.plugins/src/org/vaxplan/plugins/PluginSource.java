package org.vaxplan.plugins;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.vaxplan.model.InvalidInputException;

/** What the user asked to install: a p2 site, zipped or not, or one bundle. */
final class PluginSource implements AutoCloseable {
  private static final List<String> SITE_INDEXES = List.of(
      "content.jar",
      "content.xml",
      "content.xml.xz",
      "compositeContent.jar",
      "compositeContent.xml");

  private final Path path;
  private final Path scratch;

  PluginSource(Path path) throws IOException {
    this.path = path;
    // The process's own folder never has a # in its path.
    this.scratch =
        Files.createTempDirectory(Framework.context().getDataFile("").toPath(), "install-");
  }

  /**
   * The plugins in it; their files last until it is closed.
   *
   * @throws InvalidInputException if there is none
   */
  List<PluginFiles> plugins() throws IOException {
    if (!Files.exists(path)) {
      throw new InvalidInputException(
          "",
          path.toString().matches("(?i)https?:.*")
              ? "plugins are not installed from the network. Download the file, then name it."
              : "there is no such file or folder. Check the path.");
    }
    List<PluginFiles> found = Files.isDirectory(path) ? fromFolder() : fromArchive();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "",
          "it holds no strategy or view to install. A plugin's jar needs a plugin.xml that extends "
              + BundleJar.STRATEGIES + " or " + BundleJar.VIEWS
              + "; check that build.properties includes that file.");
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      // Windows refuses to delete what is still open, which must not fail a finished install.
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private List<PluginFiles> fromFolder() throws IOException {
    Path site = siteIn(path.toRealPath())
        .orElseThrow(
            () -> new InvalidInputException(
                "",
                "this folder is not a p2 site: it has no content.jar or content.xml. Name the site's folder, its zip, or a bundle's jar; a Tycho build leaves them in a target folder."));
    // p2 would cut the path at a #.
    return P2Site.plugins(site.toString().contains("#") ? copy(site) : site, scratch);
  }

  private List<PluginFiles> fromArchive() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(path)) {
      Optional<Path> site = siteIn(zip.getPath("/"));
      if (site.isPresent()) {
        return P2Site.plugins(copy(site.get()), scratch);
      }
    } catch (ZipException | ProviderNotFoundException notZip) {
      throw new InvalidInputException(
          "",
          "this is not a zip or a jar, or it is damaged. Name a p2 site or a bundle's jar, or fetch it again.");
    }
    PluginFiles plugin = BundleJar.read(path);
    return plugin.contributes() ? List.of(plugin) : List.of();
  }

  /** People also zip the folder that holds a site, so a lone site one level down counts too. */
  private static Optional<Path> siteIn(Path folder) throws IOException {
    if (isSite(folder)) {
      return Optional.of(folder);
    }
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> sites = children.filter(PluginSource::isSite).toList();
      return sites.size() == 1 ? Optional.of(sites.get(0)) : Optional.empty();
    }
  }

  private static boolean isSite(Path folder) {
    return SITE_INDEXES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  private Path copy(Path site) throws IOException {
    Path folder = scratch.resolve("site");
    try (Stream<Path> entries = Files.walk(site)) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path target = folder.resolve(site.relativize(entry).toString()).normalize();
        if (!target.startsWith(folder)) {
          throw new ZipException(entry + " lies outside the site");
        }
        Files.createDirectories(target.getParent());
        Files.copy(entry, target);
      }
    }
    return folder;
  }
}
