package org.vaxplan.tables;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.vaxplan.model.InvalidInputException;

/** The zip archive of XML parts that a workbook is stored as. No entity or DTD of a part is read. */
final class XmlArchive {
  private static final int MAX_UNPACKED_MB = 200;

  /** By their names in lower case. */
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  private final ZipFile zip;

  /** Reads an element, at whose start the parser stands. */
  interface ElementReader {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  /** The archive is in memory and needs no closing. Its parts are unpacked only while they are read. */
  XmlArchive(byte[] content) {
    try {
      zip = ZipFile.builder()
          .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
          .get();
    } catch (IOException | IllegalArgumentException broken) {
      throw damaged();
    }
    Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
    checkSize(parts.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum());
  }

  /** Counts a part's real bytes, as an archive can understate them, and its values, before any is stored. */
  private void measure(String part) throws IOException {
    byte[] block = new byte[1 << 16];
    long size = 0;
    long tags = 0;
    int last = 0;
    try (InputStream in = open(part)) {
      for (int length = in.read(block); length >= 0; length = in.read(block)) {
        for (int i = 0; i < length; i++) {
          // The ends of the tags v and is, which open and close a cell's value.
          last = last << 8 | block[i] & 0xFF;
          tags += block[i] == '>'
                  && ((last >> 8 & 0xFF) == 'v' || (last >> 8 & 0xFFFF) == ('i' << 8 | 's'))
              ? 1
              : 0;
        }
        size += length;
        checkSize(size);
        Grid.checkSize(tags / 2);
      }
    }
  }

  private InputStream open(String part) throws IOException {
    return zip.getInputStream(
        Optional.ofNullable(parts.get(key(part))).orElseThrow(XmlArchive::damaged));
  }

  private static void checkSize(double bytes) {
    if (bytes > MAX_UNPACKED_MB << 20) {
      throw new InvalidInputException(
          "",
          "the workbook unpacks to more than the limit of " + MAX_UNPACKED_MB
              + " MB. Save the sheet that you need by itself.");
    }
  }

  static InvalidInputException damaged() {
    return new InvalidInputException(
        "",
        "this archive is damaged, or is not an xlsx workbook. Save the table again as xlsx or CSV.");
  }

  /** The value of an attribute in any namespace; empty if there is none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** The parts that a part refers to, by their {@code Id} or by the last word of their {@code Type}. */
  Map<String, String> related(String part, String by) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, String> targets = new HashMap<>();
    if (has(list)) {
      forEachElement(list, xml -> {
        String target = attribute(xml, "Target");
        targets.put(
            attribute(xml, by).replaceFirst(".*/", ""),
            target.startsWith("/") ? target.substring(1) : folder + target);
      });
    }
    return targets;
  }

  void forEachElement(String part, ElementReader reader) {
    forEachElement(part, () -> {}, reader);
  }

  /** @param prepare what is done first, once the part is known to be within the limits */
  void forEachElement(String part, Runnable prepare, ElementReader reader) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Without a DTD no entity can grow, but these limits also count each escaped character.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try (InputStream in = new BufferedInputStream(open(part))) {
      measure(part);
      prepare.run();
      // Given bytes, the parser would print a fault in their encoding to standard error.
      XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(in, encoding(in)));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          reader.read(xml);
        }
      }
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException broken) {
      throw damaged();
    }
  }

  /** The encoding of the part's byte-order mark or declaration; the stream is left after the mark. */
  private static Charset encoding(InputStream in) throws IOException {
    in.mark(100);
    String start = new String(in.readNBytes(100), StandardCharsets.ISO_8859_1);
    in.reset();
    in.skipNBytes(start.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0);
    if (start.indexOf(0) >= 0) {
      return start.startsWith("<") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
    }
    return start.matches("(?is).*encoding=.(?:iso-8859-1|windows-1252).*")
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  private static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
