package org.implang.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.implang.ast.Faults;
import org.implang.interpret.Limits;
import org.implang.interpret.RunFailure;
import org.implang.source.Code;
import org.implang.source.Diagnostic;
import org.implang.source.Source;
import org.implang.source.Span;
import org.implang.value.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Does work on a program on a thread of its own, and waits for it. That thread has a stack deep
 * enough for any program within the limits, and is interrupted when the time is up or the waiting
 * thread is interrupted. Every way in which the work can be cut short becomes a {@link Stopped}.
 */
public final class Supervisor {
  /** For work that has no time limit and the default limit on calls. */
  public static final Supervisor DEFAULT = new Supervisor(Limits.DEFAULT.maxDepth(), null);

  // A stack takes memory only as far as it is used.
  private static final long BASE_STACK = 512L << 20;
  private static final long STACK_PER_CALL = 4L << 10;
  private static final long LARGEST_STACK = 2L << 30;
  private static final long SMALLEST_STACK = 8L << 20;

  private final int maxDepth;
  private final @Nullable Duration timeout;
  private final long spentNanos;

  /** What a supervisor runs. */
  public interface Work<T> {
    T run() throws IOException, Stopped;
  }

  public Supervisor(int maxDepth, @Nullable Duration timeout) {
    this(maxDepth, timeout, 0);
  }

  private Supervisor(int maxDepth, @Nullable Duration timeout, long spentNanos) {
    this.maxDepth = maxDepth;
    this.timeout = timeout;
    this.spentNanos = spentNanos;
  }

  /** A supervisor for the rest of a job that has already used some of its time. */
  public Supervisor after(long nanos) {
    return new Supervisor(maxDepth, timeout, spentNanos + nanos);
  }

  /**
   * Returns when the work has ended. A caller that was interrupted stays so.
   *
   * @param source whose start is the place of a failure that has no better one
   * @throws UncheckedIOException if the work could not read or write
   */
  public <T> T run(Source source, Work<T> work) throws Stopped {
    Job<T> job = new Job<>(work);
    boolean timedOut = await(start(job));
    if (job.failure == null) {
      return Objects.requireNonNull(job.result);
    }
    Diagnostic failure = diagnose(job.failure, source.span(0, 0));
    boolean ranOut = timedOut && failure.code() == Code.INTERRUPTED;
    throw new Stopped(ranOut ? asTimeout(failure) : failure);
  }

  /** Where address space is capped, as by {@code ulimit -v}, a smaller stack has to do. */
  private Thread start(Runnable job) {
    long stack = Math.min(BASE_STACK + STACK_PER_CALL * maxDepth, LARGEST_STACK);
    while (true) {
      Thread worker = new Thread(null, job, "imp", stack);
      worker.setDaemon(true);
      try {
        worker.start();
        return worker;
      } catch (OutOfMemoryError noRoom) {
        stack /= 2;
        if (stack < SMALLEST_STACK) {
          throw noRoom;
        }
      }
    }
  }

  /** Waits for the worker to end, and tells whether that was because its time was up. */
  private boolean await(Thread worker) {
    boolean timedOut = false;
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      worker.interrupt();
    }
    while (worker.isAlive()) {
      try {
        if (timeout == null || timedOut || interrupted) {
          worker.join();
        } else {
          TimeUnit.NANOSECONDS.timedJoin(
              worker, TimeUnit.NANOSECONDS.convert(timeout) - spentNanos);
          timedOut = true;
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
      worker.interrupt();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return timedOut;
  }

  private static Diagnostic diagnose(Throwable failure, Span start) {
    if (failure instanceof RunFailure run) {
      return run.diagnostic();
    }
    if (failure instanceof Stopped stopped) {
      return stopped.diagnostic();
    }
    if (failure instanceof Fault fault) {
      return Faults.at(start, fault);
    }
    if (failure instanceof OutOfMemoryError) {
      return Diagnostic.of(Code.LIMIT_EXCEEDED, start, "this program does not fit in memory")
          .withHelp("to allow more, set IMP_JAVA_OPTS=-Xmx4g");
    }
    if (failure instanceof StackOverflowError) {
      return Diagnostic.of(Code.LIMIT_EXCEEDED, start, "this program is nested too deeply")
          .withHelp("give the inner parts names of their own");
    }
    if (failure instanceof IOException io) {
      throw new UncheckedIOException(io);
    }
    if (failure instanceof Error bug) {
      throw bug;
    }
    throw (RuntimeException) failure;
  }

  /** Keeps the place and the calls that led there. */
  private Diagnostic asTimeout(Diagnostic interrupt) {
    long nanos = TimeUnit.NANOSECONDS.convert(Objects.requireNonNull(timeout));
    String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    String unit = seconds.equals("1") ? " second" : " seconds";
    return new Diagnostic(
        Code.LIMIT_EXCEEDED,
        interrupt.span(),
        "the program ran for longer than the time limit of " + seconds + unit,
        interrupt.label(),
        interrupt.related(),
        interrupt.notes(),
        "if it is meant to take longer, raise --timeout",
        List.of());
  }

  /** Its fields are read only after its thread has ended. */
  private static final class Job<T> implements Runnable {
    private final Work<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Job(Work<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      try {
        result = work.run();
      } catch (IOException | Stopped | RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
