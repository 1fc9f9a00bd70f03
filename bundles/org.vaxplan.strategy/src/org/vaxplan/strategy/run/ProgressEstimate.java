package org.vaxplan.strategy.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Turns the shares that a {@link Monitor} is told into what the user is shown. Not thread-safe. */
public final class ProgressEstimate {
  /** Before this, Java is still warming up and quick tasks have not yet shown themselves as such. */
  private static final double SETTLING_SECONDS = 3;

  /** Less progress than this says nothing of the whole. */
  private static final double LEAST_SHARE = 0.02;

  private record Sample(double seconds, double done) {}

  /** The later two thirds of the time so far. */
  private final Deque<Sample> recent = new ArrayDeque<>();

  private Duration elapsed = Duration.ZERO;
  private double done;

  /** Takes the share that is done after so much time. Call it a few times a second. */
  public void update(Duration time, double share) {
    double seconds = time.toMillis() / 1000.0;
    double within = share > 0 ? Math.min(1, share) : 0;
    elapsed = time;
    done = seconds < SETTLING_SECONDS ? within : Math.max(done, within);
    recent.addLast(new Sample(seconds, within));
    while (recent.getFirst().seconds < seconds / 3) {
      recent.removeFirst();
    }
  }

  /** The time so far. */
  public Duration elapsed() {
    return elapsed;
  }

  /** The share to show, which does not fall once the work has settled. */
  public double done() {
    return done;
  }

  /** The time left at the recent pace, once that can be told. */
  public Optional<Duration> left() {
    if (recent.isEmpty()) {
      return Optional.empty();
    }
    Sample first = recent.getFirst();
    Sample last = recent.getLast();
    if (last.seconds < SETTLING_SECONDS || last.done < LEAST_SHARE || last.done >= 1) {
      return Optional.empty();
    }
    // The recent pace disregards a head start, such as resumed work; in a lull it is too gloomy.
    double overall = last.done / last.seconds;
    double pace =
        last.done > first.done ? (last.done - first.done) / (last.seconds - first.seconds) : 0;
    return Optional.of(
        Duration.ofSeconds((long) Math.ceil((1 - last.done) / Math.max(pace, overall / 3))));
  }

  /** As "42%, about 3 min left", or with the time so far while the rest cannot be told. */
  public String text() {
    String percent = (int) (100 * done) + "%";
    if (done >= 1 || elapsed.toSeconds() < SETTLING_SECONDS) {
      return percent;
    }
    return left()
        .map(time -> percent + ", about " + rounded(time.toSeconds()) + " left")
        .orElse(percent + " after " + rounded(elapsed.toSeconds()));
  }

  private static String rounded(long seconds) {
    if (seconds < 90) {
      return (seconds < 10 ? seconds : Math.round(seconds / 5.0) * 5) + " s";
    }
    long minutes = Math.round(seconds / 60.0);
    return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
