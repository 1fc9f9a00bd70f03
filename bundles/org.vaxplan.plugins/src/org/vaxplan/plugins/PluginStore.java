package org.vaxplan.plugins;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.InputFiles;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.InvalidInputException;

/**
 * The installed plugins on disk: jars, and an index that names them. A jar's name holds its hash,
 * so no jar ever changes, and writing the index switches from one state to the next at once.
 */
final class PluginStore {
  private static final int FORMAT = 1;
  private static final int HASH_BYTES = 6;

  private final Path folder;
  private final Path index;

  PluginStore(Path folder) {
    this.folder = folder;
    this.index = folder.resolve("installed.json");
  }

  Path folder() {
    return folder;
  }

  /**
   * The plugins, in the order of their installation.
   *
   * @throws InvalidInputException if the index is damaged or too new
   */
  List<PluginFiles> read() {
    if (!Files.exists(index)) {
      return List.of();
    }
    try {
      JsonElement root = JsonParser.parseString(InputFiles.decode(InputFiles.bytes(index)));
      if (member(root, "format").getAsInt() > FORMAT) {
        throw new InvalidInputException(
            index.toString(),
            "a newer Vaxplan wrote this file. Use that one, or set VAXPLAN_HOME to another folder.");
      }
      return items(root, "plugins").map(this::plugin).toList();
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException damaged) {
      throw new InvalidInputException(
          index.toString(),
          "the list of plugins is damaged. Delete this file, and install the plugins again.");
    }
  }

  void write(List<PluginFiles> plugins) {
    JsonArray entries = new JsonArray();
    for (PluginFiles plugin : plugins) {
      JsonObject entry = json(plugin.bundle());
      entry.addProperty("name", plugin.name());
      entry.add("strategies", JsonText.strings(plugin.strategies()));
      if (plugin.hasViews()) {
        entry.addProperty("views", true);
      }
      JsonArray libraries = new JsonArray();
      plugin.libraries().forEach(library -> libraries.add(json(library)));
      entry.add("libraries", libraries);
      entries.add(entry);
    }
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.add("plugins", entries);
    AtomicFiles.write(index, JsonText.pretty(root));
  }

  /** Waits until no other process is changing the store; closing the channel lets the next in. */
  FileChannel lock() throws IOException {
    Files.createDirectories(folder);
    FileChannel channel = FileChannel.open(
        folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      channel.lock();
      return channel;
    } catch (IOException refused) {
      channel.close();
      throw refused;
    }
  }

  /** Copies a plugin's jars in; they count for nothing until the index names them. */
  PluginFiles copy(PluginFiles plugin) throws IOException {
    List<BundleFile> libraries = new ArrayList<>();
    for (BundleFile library : plugin.libraries()) {
      libraries.add(copy(library));
    }
    return new PluginFiles(
        copy(plugin.bundle()), plugin.name(), plugin.strategies(), plugin.hasViews(), libraries);
  }

  /** Deletes the jars that the index does not name. */
  void sweep() throws IOException {
    List<Path> kept = read().stream()
        .flatMap(plugin -> plugin.bundles().stream())
        .map(BundleFile::file)
        .toList();
    try (Stream<Path> files = Files.list(folder)) {
      // Anything else here is not ours. A jar that cannot be deleted now goes at the next change.
      files
          .filter(file -> file.toString().matches(".*_[0-9a-f]{" + 2 * HASH_BYTES + "}\\.jar")
              && !kept.contains(file))
          .forEach(file -> file.toFile().delete());
    }
  }

  private BundleFile copy(BundleFile bundle) throws IOException {
    Path target = folder.resolve(bundle.key() + "_" + hash(bundle.file()) + ".jar");
    AtomicFiles.writeBytes(target, out -> Files.copy(bundle.file(), out));
    return new BundleFile(bundle.id(), bundle.version(), target);
  }

  private static String hash(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  private PluginFiles plugin(JsonElement json) {
    return new PluginFiles(
        bundle(json),
        member(json, "name").getAsString(),
        items(json, "strategies").map(JsonElement::getAsString).toList(),
        json.getAsJsonObject().has("views"),
        items(json, "libraries").map(this::bundle).toList());
  }

  private BundleFile bundle(JsonElement json) {
    return new BundleFile(
        member(json, "id").getAsString(),
        Version.parseVersion(member(json, "version").getAsString()),
        folder.resolve(member(json, "file").getAsString()));
  }

  private static JsonObject json(BundleFile bundle) {
    JsonObject json = new JsonObject();
    json.addProperty("id", bundle.id());
    json.addProperty("version", bundle.version().toString());
    json.addProperty("file", bundle.file().getFileName().toString());
    return json;
  }

  private static Stream<JsonElement> items(JsonElement json, String key) {
    return member(json, key).getAsJsonArray().asList().stream();
  }

  private static JsonElement member(JsonElement json, String key) {
    JsonElement value = json.getAsJsonObject().get(key);
    if (value == null) {
      throw new JsonParseException(key);
    }
    return value;
  }
}
