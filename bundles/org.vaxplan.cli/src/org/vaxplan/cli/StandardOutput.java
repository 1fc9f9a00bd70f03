package org.vaxplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jdt.annotation.Nullable;

/** Standard output, on which it is no error that the reader has left, as {@code head} does. */
final class StandardOutput extends OutputStream {
  private final FileOutputStream stream = new FileOutputStream(FileDescriptor.out);
  private boolean unread;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte @Nullable [] bytes, int from, int length) throws IOException {
    try {
      if (!unread) {
        stream.write(bytes, from, length);
      }
    } catch (IOException failure) {
      unread = isPipe() || String.valueOf(failure.getMessage()).contains("pipe");
      if (!unread) {
        throw failure;
      }
    }
  }

  /** The system words its errors in the user's language, but only a pipe has no position. */
  private boolean isPipe() {
    try {
      stream.getChannel().position();
      return false;
    } catch (IOException unseekable) {
      return true;
    }
  }
}
