package org.vaxplan.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Loads Equinox from its jar as Equinox loads bundles: without checking the signature. The check
 * would slow every start, and Java keeps no signed class in a class-data archive.
 */
final class EquinoxLoader extends SecureClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final CodeSource source;

  EquinoxLoader(Path file) throws IOException {
    this.jar = new ZipFile(file.toFile());
    this.source = new CodeSource(file.toUri().toURL(), (CodeSigner[]) null);
  }

  @Override
  protected Class<?> findClass(@Nullable String name) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(String.valueOf(name).replace('.', '/').concat(".class"));
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length, source);
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }

  @Override
  protected @Nullable URL findResource(@Nullable String name) {
    ZipEntry entry = jar.getEntry(name);
    try {
      return entry == null ? null : new URL("equinox", "", -1, name, new EntryHandler(entry));
    } catch (MalformedURLException impossibleWithAHandler) {
      throw new IllegalStateException(impossibleWithAHandler);
    }
  }

  @Override
  @NonNullByDefault({})
  protected Enumeration<URL> findResources(String name) {
    URL found = findResource(name);
    return Collections.enumeration(found == null ? List.of() : List.of(found));
  }

  private final class EntryHandler extends URLStreamHandler {
    private final ZipEntry entry;

    EntryHandler(ZipEntry entry) {
      this.entry = entry;
    }

    @Override
    protected URLConnection openConnection(@Nullable URL location) {
      return new URLConnection(location) {
        @Override
        public void connect() {
          connected = true;
        }

        @Override
        public InputStream getInputStream() throws IOException {
          return jar.getInputStream(entry);
        }
      };
    }
  }
}
