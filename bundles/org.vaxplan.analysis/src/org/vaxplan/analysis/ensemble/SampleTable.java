package org.vaxplan.analysis.ensemble;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.InvalidInputException;

/**
 * A table of numbers, filled by rows and read by columns. Exact quantiles need every number, so all
 * but the latest block of rows waits in a temporary file, and the heap does not grow with the rows.
 */
final class SampleTable implements AutoCloseable {
  private static final int BLOCK = 1024;

  /** By column, then row. */
  private final double[][] latest;

  private int rows;
  private @Nullable FileChannel spill;

  SampleTable(int width) {
    latest = new double[width][BLOCK];
  }

  void add(double[] row) {
    for (int column = 0; column < latest.length; column++) {
      latest[column][rows % BLOCK] = row[column];
    }
    rows++;
    if (rows % BLOCK == 0) {
      ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Double.BYTES);
      try {
        for (double[] column : latest) {
          bytes.clear().asDoubleBuffer().put(column);
          while (bytes.hasRemaining()) {
            file().write(bytes);
          }
        }
      } catch (IOException failure) {
        throw fault(failure);
      }
    }
  }

  /** A new array of one column. */
  double[] read(int column) {
    double[] values = new double[rows];
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Double.BYTES);
    int blocks = rows / BLOCK;
    try {
      for (int block = 0; block < blocks; block++) {
        long offset = ((long) block * latest.length + column) * bytes.capacity();
        while (bytes.hasRemaining()) {
          if (file().read(bytes, offset + bytes.position()) < 0) {
            throw new IOException("it was cut short");
          }
        }
        bytes.clear().asDoubleBuffer().get(values, block * BLOCK, BLOCK);
      }
    } catch (IOException failure) {
      throw fault(failure);
    }
    System.arraycopy(latest[column], 0, values, blocks * BLOCK, rows % BLOCK);
    return values;
  }

  @Override
  public void close() {
    FileChannel open = spill;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException failure) {
      throw fault(failure);
    }
  }

  private FileChannel file() throws IOException {
    FileChannel open = spill;
    if (open == null) {
      open = FileChannel.open(
          Files.createTempFile("vaxplan-", ".tmp"),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
      spill = open;
    }
    return open;
  }

  private static RuntimeException fault(IOException failure) {
    if (Thread.currentThread().isInterrupted()) {
      return new CancellationException();
    }
    return new InvalidInputException(
        System.getProperty("java.io.tmpdir", ""),
        "a temporary file cannot be kept there (" + failure.getMessage()
            + "). Choose another folder with VAXPLAN_OPTS=-Djava.io.tmpdir=DIR.");
  }
}
