package org.vaxplan.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.inspection.Inspection;
import org.vaxplan.tables.inspection.TableKind;
import picocli.CommandLine.Command;

/** Times the reading of a national table of doses, and of two tables with ten times its rows. */
@Command(name = "tables", description = "Read a table of doses, and tables of ten times its size.")
final class TablesBenchmark implements Callable<Integer> {
  private static final List<String> AGES =
      List.of("0-17", "18-34", "35-44", "45-54", "55-64", "65-74", "75-84", "85+");
  private static final List<String> DOSES = List.of("Pfizer,A", "Pfizer,B", "Moderna,A");
  private static final int DAYS = 183;
  private static final int REGIONS = 5;
  private static final int SAMPLES = 3;

  @Override
  public Integer call() throws IOException {
    Path file = Files.createTempFile("doses", ".csv");
    try {
      write(file, DAYS, REGIONS);
      seconds(file);
      double usual = seconds(file);
      System.out.println("days  regions  rows  CPU seconds  ratio");
      for (int[] size : new int[][] {{DAYS, REGIONS}, {10 * DAYS, REGIONS}, {DAYS, 10 * REGIONS}}) {
        long rows = write(file, size[0], size[1]);
        double seconds = size[0] == DAYS && size[1] == REGIONS ? usual : seconds(file);
        System.out.printf(
            Locale.ROOT,
            "%d  %d  %d  %.2f  %.1f%n",
            size[0],
            size[1],
            rows,
            seconds,
            seconds / usual);
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }

  /** The median CPU time of the reading thread, which other work on the machine hardly moves. */
  private static double seconds(Path file) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Stopwatch.median(DoubleStream.generate(() -> {
          long start = threads.getCurrentThreadCpuTime();
          Inspection.of(TableSource.of(file), Optional.of(TableKind.DOSES), Optional.empty())
              .findings()
              .total()
              .orElseThrow();
          return (threads.getCurrentThreadCpuTime() - start) / 1e9;
        })
        .limit(SAMPLES));
  }

  private static long write(Path file, int days, int regions) throws IOException {
    Random random = new Random(1);
    long rows = (long) days * regions * AGES.size() * 2 * DOSES.size();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("DATE,REGION,AGEGROUP,SEX,BRAND,DOSE,COUNT\n");
      for (int day = 0; day < days; day++) {
        for (int region = 0; region < regions; region++) {
          String start = LocalDate.of(2021, 1, 1).plusDays(day) + ",Region "
              + (char) ('A' + region / 26) + (char) ('a' + region % 26);
          for (String age : AGES) {
            for (String dose : DOSES) {
              out.write(start + "," + age + ",F," + dose + "," + random.nextInt(500) + "\n");
              out.write(start + "," + age + ",M," + dose + "," + random.nextInt(500) + "\n");
            }
          }
        }
      }
    }
    return rows;
  }
}
