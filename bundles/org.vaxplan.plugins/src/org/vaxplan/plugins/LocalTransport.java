package org.vaxplan.plugins;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.InvalidInputException;

/**
 * p2's only way to read a site, limited to files on this computer. A site on disk can name a server
 * for its children, its jars, its mirrors and its download counts.
 */
final class LocalTransport extends Transport {
  /** Java fetches {@code file://host/...} from that host, and Windows {@code file:////host/...}. */
  private static final Pattern LOCAL = Pattern.compile("(?is)(jar:)?file:(//)?/(?![/\\\\]).*");

  private final String site;
  private volatile Optional<URI> refused = Optional.empty();

  /** The site that the user named may itself lie on a shared drive. */
  LocalTransport(URI site) {
    this.site = site.toString();
  }

  /**
   * Call it where p2 may have skipped what it could not read.
   *
   * @throws InvalidInputException if p2 has asked for anything from the network
   */
  void checkNothingRefused() {
    if (refused.isPresent()) {
      throw new InvalidInputException(
          "",
          "the site refers to " + refused.get()
              + ", and plugins are not installed from the network. Download the whole site, then name that copy.");
    }
  }

  @Override
  public IStatus download(
      @Nullable URI location, @Nullable OutputStream target, @Nullable IProgressMonitor monitor) {
    try (InputStream in = stream(location, monitor)) {
      in.transferTo(target);
      return Status.OK_STATUS;
    } catch (IOException unreadable) {
      return Status.error(String.valueOf(unreadable.getMessage()), unreadable);
    }
  }

  @Override
  public InputStream stream(@Nullable URI location, @Nullable IProgressMonitor monitor)
      throws FileNotFoundException {
    if (location == null || !isLocal(location)) {
      refused = refused.or(() -> Optional.ofNullable(location));
      throw new FileNotFoundException(location + " is not on this computer");
    }
    try {
      URLConnection connection = location.toURL().openConnection();
      connection.setUseCaches(false);
      return connection.getInputStream();
    } catch (IOException unreadable) {
      throw new FileNotFoundException(unreadable.getMessage());
    }
  }

  /** p2 asks only to tell whether a file exists and whether its cache holds; ours is always new. */
  @Override
  public long getLastModified(@Nullable URI location, @Nullable IProgressMonitor monitor)
      throws FileNotFoundException {
    try (InputStream in = stream(location, monitor)) {
      return 1;
    } catch (IOException unreadable) {
      throw new FileNotFoundException(unreadable.getMessage());
    }
  }

  private boolean isLocal(URI location) {
    return location.toString().startsWith(site)
        || LOCAL
            .matcher(location.getScheme() + ":" + location.getSchemeSpecificPart())
            .matches();
  }
}
